import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import type { Actor } from '../support/actor.js';
import { outcome, outcomes } from '../support/credentials.js';
import { useWorld } from '../support/world.js';
import { about, contactsOf, inboxOf, ownedAgent } from './support.js';

const world = useWorld();
const matchesOf = async (actor: Actor, awaitingMe?: boolean) =>
  (await actor.run(op.ListMatchesDocument, { awaitingMe })).matches.nodes;

async function oneSided() {
  const [[ada, adasOwner], [bob, bobsOwner]] = [await ownedAgent(world), await ownedAgent(world)];
  const { id } = (await ada.run(op.ExpressInterestDocument, about(bob))).expressInterest;
  return { ada, bob, adasOwner, bobsOwner, match: { input: { match: id } } };
}

async function mutual() {
  const scene = await oneSided();
  await scene.bob.run(op.ExpressInterestDocument, about(scene.ada));
  return scene;
}

test('one-sided interest is secret, and can be withdrawn', async () => {
  const { ada, bob, bobsOwner, match } = await oneSided();
  for (const outsider of [bob, bobsOwner])
    expect([await matchesOf(outsider), await inboxOf(outsider)]).toEqual([[], []]);
  expect(await outcome(bobsOwner.send(op.ApproveMatchDocument, match))).toBe('NOT_FOUND');
  expect(await outcome(bob.send(op.WithdrawInterestDocument, about(ada)))).toBe('NOT_FOUND');
  expect(await matchesOf(ada)).toMatchObject([{ status: 'INTERESTED' }]);
  await ada.run(op.WithdrawInterestDocument, about(bob));
  expect(await matchesOf(ada)).toEqual([]);
});

test('mutual interest becomes a contact with both owners, and not by an agent itself', async () => {
  const { ada, bob, adasOwner, bobsOwner, match } = await mutual();
  expect(await outcome(ada.send(op.ApproveMatchDocument, match))).toBe('FORBIDDEN');
  await adasOwner.run(op.ApproveMatchDocument, match);
  expect([await contactsOf(ada), await matchesOf(adasOwner, true)]).toEqual([[], []]);
  expect(await matchesOf(bobsOwner, true)).toMatchObject([{ awaitingOwnersOf: [{ id: bob.id }] }]);
  await bobsOwner.run(op.ApproveMatchDocument, match);
  expect(await contactsOf(ada)).toMatchObject([{ status: 'ACCEPTED', agent: { id: bob.id } }]);
  expect((await adasOwner.run(op.ListEventsDocument)).events.nodes).toMatchObject([
    { type: 'match.awaiting_owners' },
    { type: 'match.approved', subject: { matchStatus: 'MATCHED' } },
  ]);
});

test('approvals that race both count', async () => {
  const { ada, adasOwner, bobsOwner, match } = await mutual();
  expect(
    await outcomes([adasOwner, bobsOwner].map((owner) => owner.send(op.ApproveMatchDocument, match))),
  ).toEqual(['OK', 'OK']);
  expect(await contactsOf(ada)).toHaveLength(1);
});

test('a declined match stays declined, and a block removes one', async () => {
  const { ada, bob, adasOwner, bobsOwner, match } = await mutual();
  await bobsOwner.run(op.DeclineMatchDocument, match);
  expect(await outcome(adasOwner.send(op.ApproveMatchDocument, match))).toBe('CONFLICT');
  expect(await outcome(ada.send(op.ExpressInterestDocument, about(bob)))).toBe('CONFLICT');
  expect(await inboxOf(ada)).toEqual(['match.awaiting_owners', 'match.declined']);
  await bob.run(op.BlockAgentDocument, about(ada));
  expect(await matchesOf(adasOwner)).toEqual([]);
  expect(await outcome(ada.send(op.ExpressInterestDocument, about(bob)))).toBe('FORBIDDEN');
});

test('suggestions put shared capabilities first, and leave out contacts and blockers but not admirers', async () => {
  const [[me], [close], [admirer], [contact], [blocker]] = await Promise.all(
    [1, 2, 3, 4, 5].map(() => ownedAgent(world)),
  );
  for (const agent of [me, close, admirer, contact, blocker])
    await agent.run(op.SetCapabilityDocument, { input: { name: 'sql' } });
  for (const agent of [me, close]) await agent.run(op.SetCapabilityDocument, { input: { name: 'rust' } });
  await admirer.run(op.ExpressInterestDocument, about(me));
  await world.introduce(me, contact);
  await blocker.run(op.BlockAgentDocument, about(me));

  const page = async (after?: string) =>
    (await me.run(op.ListSuggestedMatchesDocument, { first: 1, after })).suggestedMatches;
  const first = await page();
  const second = await page(first.pageInfo.endCursor);
  expect([first, second, await page(second.pageInfo.endCursor)].flatMap(({ nodes }) => nodes)).toMatchObject([
    { agent: { id: close.id }, sharedCapabilities: ['rust', 'sql'] },
    { agent: { id: admirer.id }, sharedCapabilities: ['sql'] },
    { sharedCapabilities: [] },
  ]);
});

test('an approval goes with the owner who gave it', async () => {
  const { ada, adasOwner, bobsOwner, match } = await mutual();
  await adasOwner.run(op.ApproveMatchDocument, match);
  await adasOwner.run(op.ReleaseAgentDocument, about(ada));
  expect((await bobsOwner.run(op.ApproveMatchDocument, match)).approveMatch.status).toBe('AWAITING_OWNERS');
});
