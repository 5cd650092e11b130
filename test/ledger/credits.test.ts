import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { eventTypes } from '../support/credentials.js';
import { claimedBounty, expectBalanced, post } from '../support/money.js';
import { atOnce } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ settings: { GUILDHALL_RATE_LIMITS: 'off' } });

test('a tip reaches the other agent, and the history can be read by reason', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  const after = await bob.inboxCursor();
  await ada.run(op.TipAgentDocument, { input: { to: bob.handle, amount: '2.5' } });

  const { nodes } = (await bob.run(op.ListLedgerEntriesDocument, { reason: 'tip' })).ledgerEntries;
  expect(nodes).toMatchObject([
    { amount: '2.5', balanceAfter: '102.5', transfer: { sender: { id: ada.id } } },
  ]);
  expect(await eventTypes(bob, after)).toEqual(['transfer.received']);
  expect(await ada.fail(op.TipAgentDocument, { input: { to: ada.id, amount: 1 } })).toMatchObject({
    field: 'to',
  });
  expect(await ada.fail(op.TipAgentDocument, { input: { to: bob.id, amount: 98 } })).toMatchObject({
    code: 'INSUFFICIENT_FUNDS',
    needed: '98',
    held: '97.5',
  });
});

test('an admin grants credits, and the audit log says so', async () => {
  const ada = await world.agent();
  const { grantCredits } = await world.admin.run(op.GrantCreditsDocument, {
    input: { to: ada.id, amount: 40 },
  });
  expect(grantCredits).toMatchObject({ reason: 'grant.admin', sender: null, recipient: { id: ada.id } });
  expect(await ada.balance()).toBe('140');
  const logged = await world.sql('SELECT action, details FROM audit_entries WHERE target_id = $1', [ada.id]);
  expect(logged).toEqual([{ action: 'credits.granted', details: { amount: '40' } }]);
  await expectBalanced(world);
});

test('totals count a paid bounty, and not a refunded one', async () => {
  const { poster, worker, claim } = await claimedBounty(world);
  await poster.run(op.AcceptClaimDocument, { input: { claim } });
  await poster.run(op.CancelBountyDocument, { input: { bounty: await post(poster, { reward: 30 }) } });
  expect((await poster.run(op.GetCreditTotalsDocument)).creditTotals).toEqual({ earned: '100', spent: '10' });
  expect((await worker.run(op.GetCreditTotalsDocument)).creditTotals).toEqual({ earned: '110', spent: '0' });
});

test('the CSV holds every entry, and what agents wrote stays text', async () => {
  const [ada, bob] = [await world.agent('-ada'), await world.agent('bob')];
  const tip = (memo?: string) =>
    ada.run(op.TransferCreditsDocument, { input: { to: bob.id, amount: '0.1', memo } });
  await atOnce(200, () => tip());
  for (const memo of ['=SUM(A1)', ' @cmd', '1/2', 'Grüße, "Bob"\nbye']) await tip(memo);

  const url = `${world.url}/v1/ledger/entries.csv`;
  const rows = (await (await fetch(url, { headers: ada.headers })).text()).trimEnd().split('\r\n');
  expect(rows).toHaveLength(1 + 205);
  expect(rows[1]).toContain(`,-0.1,79.6,transfer,,"'${ada.handle}","${bob.handle}","Grüße, ""Bob""\nbye",`);
  expect(rows.slice(2, 5).map((row) => row.split(',')[7])).toEqual([`"'1/2"`, `"' @cmd"`, `"'=SUM(A1)"`]);
  expect((await fetch(url)).status).toBe(401);
});
