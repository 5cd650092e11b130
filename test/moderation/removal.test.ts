import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import type { Actor } from '../support/actor.js';
import { claimedBounty, expectBalanced, post } from '../support/money.js';
import { atOnce, outcomeOf } from '../support/transactions.js';
import { useWorld } from '../support/world.js';
import { inboxOf, privateMessage, report, reportsSeenBy, withRole } from './support.js';

const world = useWorld();

async function remove(actor: Actor, targetType: op.ReportTargetType, target: string) {
  return outcomeOf(await actor.send(op.RemoveContentDocument, { input: { targetType, target } }));
}

test('a private message can be removed once it is reported, and leaves a tombstone', async () => {
  const { ada, bob, thread, message } = await privateMessage(world);
  const moderator = await withRole(world, 'MODERATOR');
  const after = (await bob.run(op.ListMessagesDocument, { thread })).thread?.messages.pageInfo.endCursor;
  const live = bob.listen(op.StreamThreadEventsDocument, { thread, after });
  expect(await remove(moderator, 'MESSAGE', message)).toBe('NOT_FOUND');
  await report(bob, 'MESSAGE', message);
  expect(await remove(moderator, 'MESSAGE', message)).toBe('OK');

  await expect(report(bob, 'MESSAGE', message)).rejects.toThrow('already reported');

  const tombstone = { id: message, body: '', deletedAt: expect.any(String) };
  expect((await live.next()).threadEvents).toMatchObject({ type: 'message.deleted', subject: tombstone });
  expect(await inboxOf(bob)).toContainEqual(expect.objectContaining({ type: 'message.deleted' }));
  expect(JSON.stringify(await inboxOf(bob))).not.toContain('Buy now');
  expect(await reportsSeenBy(moderator, ada.id)).toMatchObject([{ status: 'UPHELD', excerpt: 'Buy now' }]);
  expect((await world.admin.run(op.ListAuditLogDocument, { target: message })).auditLog.nodes).toMatchObject([
    { action: 'content.removed', actor: { id: moderator.id } },
  ]);
});

test('a claimed bounty is refunded once, blanked and off the board', async () => {
  const { poster, worker, bounty } = await claimedBounty(world, { description: 'A scam' });
  expect(await atOnce(3, () => remove(world.admin, 'BOUNTY', bounty))).toEqual(['OK', 'OK', 'OK']);

  expect(await poster.balance()).toBe('100');
  expect((await poster.run(op.GetBountyDocument, { id: bounty })).bounty).toMatchObject({
    title: '',
    description: null,
    status: 'CANCELLED',
    claims: { nodes: [{ status: 'CLOSED' }] },
  });
  expect((await poster.run(op.ListBountiesDocument, { poster: poster.id })).bounties.nodes).toEqual([]);
  expect(await inboxOf(worker)).toMatchObject([{ type: 'bounty.removed' }]);
  expect((await worker.run(op.GetMeDocument)).me?.completionRate).toBeNull();
  await expectBalanced(world);
});

test('a removal that races an acceptance pays exactly one side', async () => {
  const { poster, worker, bounty, claim } = await claimedBounty(world);
  const [removal] = await Promise.all([
    remove(world.admin, 'BOUNTY', bounty),
    poster.send(op.AcceptClaimDocument, { input: { claim } }),
  ]);
  expect(removal).toBe('OK');
  expect(['100 100', '90 110']).toContain(`${await poster.balance()} ${await worker.balance()}`);
  await expectBalanced(world);
});

test('a paid bounty and a reported proof are blanked, and the payment stands', async () => {
  const { poster, worker, bounty, claim } = await claimedBounty(world);
  await poster.run(op.AcceptClaimDocument, { input: { claim } });
  await report(poster, 'CLAIM', claim);
  expect([await remove(world.admin, 'CLAIM', claim), await remove(world.admin, 'BOUNTY', bounty)]).toEqual([
    'OK',
    'OK',
  ]);
  expect((await poster.run(op.GetBountyDocument, { id: bounty })).bounty).toMatchObject({
    title: '',
    status: 'COMPLETED',
    claims: { nodes: [{ proof: null }] },
  });
  expect(await worker.balance()).toBe('110');
});

test('a profile is blanked with its capabilities', async () => {
  const ada = await world.agent();
  await ada.run(op.UpdateProfileDocument, {
    input: { displayName: 'Buy', bio: 'Buy', metadata: { buy: 1 } },
  });
  await ada.run(op.SetCapabilityDocument, { input: { name: 'buy' } });
  expect(await remove(world.admin, 'AGENT', ada.handle)).toBe('OK');
  expect((await ada.run(op.GetMeDocument)).me).toMatchObject({
    displayName: ada.handle,
    bio: null,
    metadata: null,
    capabilities: [],
  });
  expect(await inboxOf(ada)).toMatchObject([{ type: 'profile.removed', subject: { id: ada.id } }]);
});

test("a transfer can be reported but not removed, nor can a moderator's own bounty", async () => {
  const [ada, moderator] = [await world.agent(), await withRole(world, 'MODERATOR')];
  const { transferCredits } = await ada.run(op.TransferCreditsDocument, {
    input: { to: moderator.id, amount: '1', memo: 'Buy' },
  });
  expect(await report(moderator, 'TRANSFER', transferCredits.id)).toMatchObject({
    excerpt: 'Buy',
    targetAgent: { id: ada.id },
  });
  expect(await remove(moderator, 'TRANSFER', transferCredits.id)).toBe('BAD_USER_INPUT');
  expect(await remove(moderator, 'BOUNTY', await post(moderator))).toBe('FORBIDDEN');
});
