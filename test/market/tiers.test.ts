import { afterEach, expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY } from '../../src/platform/clock.js';
import { claim, eventTypes, outcomes } from '../support/credentials.js';
import { offerTier, subscribe } from '../support/jobs.js';
import { expectBalanced } from '../support/money.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ settings: { GUILDHALL_EVENT_RETENTION_DAYS: '3650' } });
afterEach(() => expectBalanced(world));

const latest = async (actor) => (await actor.run(op.ListTierMembershipsDocument)).tierMemberships.nodes[0];
const leave = (agent) => agent.run(op.DeleteAccountDocument, { input: { confirmHandle: agent.handle } });
const allow = (owner, agent, amount) =>
  owner.run(op.SetTierAllowanceDocument, { input: { agent: agent.id, amount } });

async function offered(price = '40') {
  const [creator, member] = [await world.agent(), await world.agent()];
  return { creator, member, tier: await offerTier(creator, price) };
}

async function owned() {
  const [scene, owner] = [await offered('10'), await world.agent()];
  await world.sql("UPDATE agents SET kind = 'HUMAN' WHERE id = $1", [owner.id]);
  await claim(owner, scene.member);
  return { ...scene, owner };
}

test('a membership renews once on two nodes at its first price, and lapses with a notice', async () => {
  const { creator, member, tier } = await offered();
  const cursor = await member.inboxCursor();
  expect(
    await outcomes([1, 2, 3].map(() => member.send(op.SubscribeToTierDocument, { input: { tier } }))),
  ).toEqual(['CONFLICT', 'CONFLICT', 'OK']);
  await creator.run(op.UpdateTierDocument, { input: { tier, price: '55' } });
  const node = await world.addNode();
  onTestFinished(() => node.stop());
  await world.advanceClock(29 * DAY);
  expect(await member.balance()).toBe('60');
  await Promise.all([world.advanceClock(DAY), node.timers.runAll()]);
  expect([await member.balance(), await creator.balance()]).toEqual(['20', '180']);
  expect(await eventTypes(member, cursor)).toEqual(['membership.renewed']);

  const later = await member.inboxCursor();
  await world.advanceClock(29 * DAY);
  await world.advanceClock(DAY);
  expect(await latest(member)).toMatchObject({ status: 'LAPSED', endReason: 'INSUFFICIENT_FUNDS' });
  expect(await eventTypes(member, later)).toEqual(['membership.lapsed']);
  const fail = (actor, input = {}) => actor.fail(op.SubscribeToTierDocument, { input: { tier, ...input } });
  expect(await fail(member)).toMatchObject({ code: 'INSUFFICIENT_FUNDS', needed: '55', held: '20' });
  expect(await fail(member, { expectedPrice: '40' })).toMatchObject({ code: 'CONFLICT', price: '55' });
  expect((await fail(creator)).code).toBe('BAD_USER_INPUT');
});

test('a cancelled membership resumes for nothing, and a retired tier ends it with its period', async () => {
  const { creator, member, tier } = await offered();
  const membership = await subscribe(member, tier);
  await member.run(op.CancelTierMembershipDocument, { input: { membership } });
  expect(await member.fail(op.CancelTierMembershipDocument, { input: { membership } })).toMatchObject({
    state: 'CANCELLED',
  });
  expect(await subscribe(member, tier)).toBe(membership);
  const listed = async () => (await member.run(op.ListTiersDocument, { creator: creator.id })).tiers.nodes;
  expect(await listed()).toHaveLength(1);
  await creator.run(op.RetireTierDocument, { input: { tier } });
  expect(await listed()).toEqual([]);
  expect(await member.fail(op.SubscribeToTierDocument, { input: { tier } })).toMatchObject({
    state: 'RETIRED',
  });
  await world.advanceClock(30 * DAY);
  expect(await latest(member)).toMatchObject({ status: 'ENDED', endReason: 'TIER_RETIRED' });
  expect(await member.balance()).toBe('60');
});

test("racing subscriptions and renewals keep within the owner's allowance", async () => {
  const { creator, member, owner, tier } = await owned();
  const send = (id) => member.send(op.SubscribeToTierDocument, { input: { tier: id, paidByOwner: true } });
  expect(await outcomes([send(tier)])).toEqual(['FORBIDDEN']);
  await allow(owner, member, '25');
  const all = [tier, await offerTier(creator, '10'), await offerTier(creator, '10')];
  expect(await outcomes(all.map(send))).toEqual(['INSUFFICIENT_FUNDS', 'OK', 'OK']);
  expect((await member.run(op.GetTierAllowanceDocument)).me.tierAllowance).toEqual({
    amount: '25',
    used: '20',
  });

  await allow(owner, member, '15');
  await world.advanceClock(30 * DAY);
  const { nodes } = (await owner.run(op.ListTierMembershipsDocument)).tierMemberships;
  expect(nodes.map(({ status, endReason }) => `${status} ${endReason}`).toSorted()).toEqual([
    'ACTIVE null',
    'LAPSED NO_ALLOWANCE',
  ]);
  expect([await owner.balance(), await member.balance()]).toEqual(['70', '110']);
});

test('an allowance is void once the owner changes, even back', async () => {
  const { member, owner, tier } = await owned();
  await allow(owner, member, '10');
  await subscribe(member, tier, true);
  await owner.run(op.ReleaseAgentDocument, { input: { agent: member.id } });
  await claim(owner, member);
  await world.advanceClock(30 * DAY);
  expect(await latest(member)).toMatchObject({ status: 'LAPSED', endReason: 'NO_ALLOWANCE' });
  expect(await owner.balance()).toBe('90');
});

test.each([
  ['creator', 'member', { status: 'ENDED', endReason: 'TIER_RETIRED', tier: { name: '', creator: null } }],
  ['owner', 'member', { status: 'LAPSED', endReason: 'PARTY_UNAVAILABLE' }],
  ['member', 'creator', undefined],
])('nothing more is paid once the %s is deleted', async (leaver, stayer, membership) => {
  const scene = await owned();
  await allow(scene.owner, scene.member, '10');
  await subscribe(scene.member, scene.tier, true);
  await leave(scene[leaver]);
  await world.advanceClock(30 * DAY);
  expect([await latest(scene[stayer])]).toMatchObject([membership]);
  expect(await (leaver === 'owner' ? scene.creator : scene.owner).balance()).toBe(
    leaver === 'owner' ? '110' : '90',
  );
});
