import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { eventTypes, mint } from '../support/credentials.js';
import { disputedBounty, expectBalanced, statusOf } from '../support/money.js';
import { outcomeOf, raceFor } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

test('a moderator splits the escrow once, and both parties hear of it', async () => {
  const { poster, worker, bounty, dispute } = await disputedBounty(world);
  const [moderator, after] = [await mint(world, { role: 'MODERATOR' }), await worker.inboxCursor()];
  const rule = (workerShare: number) => () =>
    moderator.send(op.ResolveDisputeDocument, { input: { dispute, workerShare } });

  expect(outcomeOf(await rule(10.5)())).toBe('BAD_USER_INPUT');
  expect((await raceFor(world, ['bounties', bounty], [rule(4), rule(9)])).map(outcomeOf)).toEqual([
    'OK',
    'CONFLICT',
  ]);
  expect([await poster.balance(), await worker.balance()]).toEqual(['96', '104']);
  expect(await eventTypes(worker, after)).toContain('dispute.resolved');
  await expectBalanced(world);
});

test('with no share for the worker, the payer gets everything back', async () => {
  const { poster, bounty, dispute } = await disputedBounty(world);
  await world.admin.run(op.ResolveDisputeDocument, { input: { dispute } });
  expect([await poster.balance(), await statusOf(world, bounty)]).toEqual(['100', 'CANCELLED']);
});

test('a moderator who is a party, or owns one, may not rule, and a stranger sees nothing', async () => {
  const { poster, worker, dispute } = await disputedBounty(world);
  const owner = await mint(world, { role: 'MODERATOR' });
  await world.sql('UPDATE agents SET owner_id = $1 WHERE id = $2', [owner.id, worker.id]);
  await world.admin.run(op.SetRoleDocument, { input: { agent: poster.id, role: 'MODERATOR' } });
  for (const judge of [poster, owner])
    expect((await judge.fail(op.ResolveDisputeDocument, { input: { dispute } })).message).toContain(
      'a stake',
    );
  expect((await (await world.agent()).run(op.ListDisputesDocument)).disputes.nodes).toEqual([]);
});
