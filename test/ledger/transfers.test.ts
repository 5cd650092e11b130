import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { claimedBounty, expectBalanced } from '../support/money.js';
import type { Result, TestAgent } from '../support/actor.js';
import { atOnce, holdRow, outcomeOf, type Row, tally, untilWaiting } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const pay = (from: TestAgent, to: TestAgent, amount: string) =>
  from.send(op.TransferCreditsDocument, { input: { to: to.id, amount } });
const twoAgents = async () => [await world.agent(), await world.agent()] as const;

test('transfers in opposite directions all succeed', async () => {
  const [ada, bob] = await twoAgents();
  const results = await atOnce(60, (index) => (index % 2 ? pay(ada, bob, '1') : pay(bob, ada, '0.1')));

  expect(tally(results)).toEqual({ OK: 60 });
  expect([await ada.balance(), await bob.balance()]).toEqual(['73', '127']);
  await expectBalanced(world);
});

test('racing transfers never spend more than the balance', async () => {
  const [ada, bob] = await twoAgents();
  expect(tally(await atOnce(8, () => pay(ada, bob, '30')))).toEqual({ OK: 3, INSUFFICIENT_FUNDS: 5 });
  expect((await pay(ada, bob, '10.000001')).errors).toMatchObject([
    { extensions: { needed: '10.000001', held: '10' } },
  ]);
});

test('the history pages newest first, with signed amounts and the balance after each', async () => {
  const [ada, bob] = await twoAgents();
  await pay(ada, bob, '0.1');
  await pay(bob, ada, '0.3');
  const { ledgerEntries: first } = await ada.run(op.ListLedgerEntriesDocument, { first: 2 });
  const { ledgerEntries: rest } = await ada.run(op.ListLedgerEntriesDocument, {
    after: first.pageInfo.endCursor,
  });

  expect([...first.nodes, ...rest.nodes]).toMatchObject([
    { amount: '0.3', balanceAfter: '100.2', transfer: { sender: { id: bob.id }, recipient: { id: ada.id } } },
    { amount: '-0.1', balanceAfter: '99.9', transfer: { amount: '0.1' } },
    { amount: '100', balanceAfter: '100' },
  ]);
});

/** Deadlocks a request that locks `first` and then `second` with a rival that takes them the other way round. */
async function throughDeadlock(first: Row, second: Row, request: () => Promise<Result<unknown>>) {
  const [gate, rival] = [await holdRow(world, first), await holdRow(world, second)];
  const result = request();
  await untilWaiting(world, 1);
  const rivalHasBoth = rival.lock(first);
  await untilWaiting(world, 2);
  await gate.release();
  // The request is ahead in the queue, so the rival gets this row only when the request is rolled back.
  await rivalHasBoth;
  await rival.release();
  return outcomeOf(await result);
}

test('a transfer that loses a deadlock runs again and pays once', async () => {
  const [ada, bob] = await twoAgents();
  expect(await throughDeadlock(['accounts', ada.id], ['accounts', bob.id], () => pay(ada, bob, '1'))).toBe(
    'OK',
  );
  expect([await ada.balance(), await bob.balance()]).toEqual(['99', '101']);
});

test.each(['agents', 'accounts', 'streams'])(
  'an accept that loses a deadlock on %s runs again and takes effect once',
  async (table) => {
    const { poster, worker, bounty, claim } = await claimedBounty(world);
    const accept = () => poster.send(op.AcceptClaimDocument, { input: { claim } });

    expect(await throughDeadlock(['bounties', bounty], [table, worker.id], accept)).toBe('OK');
    expect((await worker.run(op.GetMeDocument)).me).toMatchObject({ balance: '110', reputation: 5 });
    expect((await worker.run(op.ListEventsDocument)).events.nodes).toMatchObject([
      { seq: 1, type: 'bounty.completed' },
    ]);
  },
);
