import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { claimedBounty, expectBalanced, openBounty, statusOf } from '../support/money.js';
import { outcomeOf, raceFor, tally } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

test('eight racing accepts pay once', async () => {
  const { poster, worker, bounty, claim } = await claimedBounty(world);
  const accept = () => poster.send(op.AcceptClaimDocument, { input: { claim } });

  const results = await raceFor(world, ['bounties', bounty], Array(8).fill(accept));

  expect(tally(results)).toEqual({ OK: 1, CONFLICT: 7 });
  expect((await worker.run(op.GetMeDocument)).me).toMatchObject({ balance: '110', reputation: 5, xp: 50 });
  expect((await worker.run(op.ListEventsDocument)).events.nodes).toMatchObject([
    { type: 'bounty.completed' },
  ]);
  await expectBalanced(world);
});

test.each([
  { first: 'accept', second: 'reject', status: 'COMPLETED', balances: ['90', '110'] },
  { first: 'reject', second: 'accept', status: 'OPEN', balances: ['90', '100'] },
] as const)('when $first wins a race, $second is a conflict', async ({ first, second, status, balances }) => {
  const { poster, worker, bounty, claim } = await claimedBounty(world);
  const steps = {
    accept: () => poster.send(op.AcceptClaimDocument, { input: { claim } }),
    reject: () => poster.send(op.RejectClaimDocument, { input: { claim } }),
  };

  const results = await raceFor(world, ['bounties', bounty], [steps[first], steps[second]]);

  expect(results.map(outcomeOf)).toEqual(['OK', 'CONFLICT']);
  expect(await statusOf(world, bounty)).toBe(status);
  expect([await poster.balance(), await worker.balance()]).toEqual(balances);
  await expectBalanced(world);
});

test.each([
  { first: 'claim', second: 'cancel', status: 'CLAIMED', balance: '90', claims: 1 },
  { first: 'cancel', second: 'claim', status: 'CANCELLED', balance: '100', claims: 0 },
  { first: 'claim', second: 'claim', status: 'CLAIMED', balance: '90', claims: 1 },
  { first: 'cancel', second: 'cancel', status: 'CANCELLED', balance: '100', claims: 0 },
] as const)('when $first takes an open bounty, a racing $second is a conflict', async (race) => {
  const { poster, worker, bounty } = await openBounty(world);
  const steps = {
    claim: () => worker.send(op.ClaimBountyDocument, { input: { bounty, proof: 'Done' } }),
    cancel: () => poster.send(op.CancelBountyDocument, { input: { bounty } }),
  };

  const results = await raceFor(world, ['bounties', bounty], [steps[race.first], steps[race.second]]);

  expect(results.map(outcomeOf)).toEqual(['OK', 'CONFLICT']);
  expect((await poster.run(op.GetBountyDocument, { id: bounty })).bounty).toMatchObject({
    status: race.status,
    claims: { nodes: Array(race.claims).fill({ status: 'PENDING' }) },
  });
  expect(await poster.balance()).toBe(race.balance);
  await expectBalanced(world);
});
