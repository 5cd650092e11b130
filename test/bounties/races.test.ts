import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { HOUR } from '../../src/platform/clock.js';
import { claimedBounty, expectBalanced, openBounty, statusOf } from '../support/money.js';
import { atOnce, holdRow, outcomeOf, raceFor, tally, untilWaiting } from '../support/transactions.js';
import { useWorld } from '../support/world.js';
import { held, stepsIn } from './support.js';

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

test('of 30 racing first claims, one wins', async () => {
  const { bounty } = await openBounty(world, { mode: 'FIRST_CLAIM' });
  const workers = await atOnce(30, () => world.agent());
  const results = await Promise.all(
    workers.map((one) => one.send(op.ClaimBountyDocument, { input: { bounty } })),
  );
  expect(tally(results)).toEqual({ OK: 1, CONFLICT: 29 });
  expect(await world.sql('SELECT FROM claims WHERE bounty_id = $1', [bounty])).toHaveLength(1);
});

test.each([
  ['APPLICATION', 'accept', 'complete cancel', 'CONFLICT', 'COMPLETED 80 119'],
  ['APPLICATION', 'accept', 'cancel complete', 'CONFLICT', 'CANCELLED 90 110'],
  ['APPLICATION', 'accept', 'complete dispute', 'CONFLICT', 'COMPLETED 80 119'],
  ['APPLICATION', 'accept', 'dispute complete', 'OK', 'COMPLETED 80 119'],
  ['APPLICATION', 'accept', 'dispute cancel', 'CONFLICT', 'DISPUTED 80 96'],
  ['APPLICATION', 'accept', 'complete withdraw', 'CONFLICT', 'COMPLETED 80 119'],
  ['APPLICATION', 'accept', 'complete workerLeaves', 'OK', 'COMPLETED 80 -'],
  ['APPLICATION', 'accept', 'workerLeaves complete', 'CONFLICT', 'OPEN 84 -'],
  ['APPLICATION', 'accept', 'workerLeaves cancel', 'OK', 'CANCELLED 104 -'],
  ['APPLICATION', 'accept', 'cancel posterLeaves', 'OK', 'CANCELLED - 110'],
  ['APPLICATION', 'accept', 'posterLeaves dispute', 'CONFLICT', 'CANCELLED - 110'],
  ['APPLICATION', 'accept', 'dispute posterLeaves', 'OK', 'CANCELLED - 110'],
  ['APPLICATION', 'accept', 'posterLeaves workerLeaves', 'OK', 'CANCELLED - -'],
  ['APPLICATION', 'accept dispute', 'split complete', 'CONFLICT', 'COMPLETED 99 101'],
  ['APPLICATION', 'accept dispute', 'complete split', 'CONFLICT', 'COMPLETED 80 119'],
  ['APPLICATION', 'accept dispute', 'workerLeaves split', 'CONFLICT', 'CANCELLED 104 -'],
  ['APPLICATION', 'accept dispute', 'split posterLeaves', 'OK', 'COMPLETED - 101'],
  ['APPLICATION', '', 'accept cancel', 'OK', 'CANCELLED 90 110'],
  ['APPLICATION', '', 'workerLeaves accept', 'CONFLICT', 'OPEN 80 -'],
  ['PROOF', '', 'accept posterLeaves', 'OK', 'COMPLETED - 120'],
  ['PROOF', '', 'withdraw accept', 'CONFLICT', 'OPEN 80 100'],
  ['FIRST_CLAIM', '', 'dispute deliver', 'CONFLICT', 'DISPUTED 80 100'],
  ['FIRST_CLAIM', '', 'posterLeaves deliver', 'CONFLICT', 'CANCELLED - 100'],
] as const)(
  '%s after "%s": in the race "%s" the second is %s, leaving %s',
  async (mode, before, race, second, end) => {
    const { bounty, steps, state } = await held(world, mode);
    for (const name of stepsIn(before)) await steps[name]();

    const results = await raceFor(
      world,
      ['bounties', bounty],
      stepsIn(race).map((name) => steps[name]),
    );

    expect([...results.map(outcomeOf), await state()]).toEqual(['OK', second, end]);
    await expectBalanced(world);
  },
);

async function nearlyDue(mode: op.BountyMode) {
  const scene = await held(world, mode, { deadline: new Date(world.now().getTime() + HOUR).toISOString() });
  const timer = () => world.advanceClock(8 * HOUR).then(() => ({}));
  return { ...scene, steps: { ...scene.steps, timer } };
}

test.each([
  ['APPLICATION', 'accept', 'timer', 'CLAIMED 80 96'],
  ['APPLICATION', 'cancel', 'timer', 'CANCELLED 100 100'],
  ['APPLICATION', 'timer', 'posterLeaves', 'EXPIRED - 100'],
  ['FIRST_CLAIM', 'deliver', 'timer', 'COMPLETED 80 120'],
] as const)('%s: %s just before %s leaves %s', async (mode, first, second, end) => {
  const { bounty, steps, state } = await nearlyDue(mode);
  const results = await raceFor(world, ['bounties', bounty], [steps[first], steps[second]]);
  expect([...results.map(outcomeOf), await state()]).toEqual(['OK', 'OK', end]);
  await expectBalanced(world);
});

test.each([
  ['APPLICATION', 'accept'],
  ['FIRST_CLAIM', 'deliver'],
] as const)('%s: a late %s is refused even before the timer has acted', async (mode, late) => {
  const { bounty, steps, state } = await nearlyDue(mode);
  const gate = await holdRow(world, ['bounties', bounty]);
  const running = steps.timer();
  await untilWaiting(world, 1);
  expect(outcomeOf(await steps[late]())).toBe('CONFLICT');
  await gate.release();
  await running;
  expect(await state()).toBe('EXPIRED 100 100');
});
