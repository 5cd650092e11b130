import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { audit, openBounty } from '../support/money.js';
import { startWorld } from '../support/world.js';

test('only an admin audits the ledger', async () => {
  const world = await startWorld();
  const { poster } = await openBounty(world);

  expect(await world.anonymous.fail(op.AuditLedgerDocument)).toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(await poster.fail(op.AuditLedgerDocument)).toMatchObject({ code: 'FORBIDDEN' });
  expect(await audit(world)).toEqual({
    balanced: true,
    issued: '200',
    heldByAgents: '190',
    inEscrow: '10',
    faults: [],
  });
});

test.each([
  ['a changed balance', "UPDATE accounts SET balance = 1 WHERE kind = 'ESCROW'", 'does not hold the sum'],
  [
    'a lost entry',
    'DELETE FROM ledger_entries WHERE id = (SELECT min(id) FROM ledger_entries)',
    'do not balance',
  ],
  ['a changed transfer', 'UPDATE transfers SET amount = 1', 'do not balance'],
  ['an ended bounty with credits in escrow', "UPDATE bounties SET status = 'COMPLETED'", 'escrow of bounty'],
])('the audit reports %s', async (_, corruption, fault) => {
  const world = await startWorld();
  await openBounty(world);
  // A replica's session fires no triggers.
  await world.sql(`SET session_replication_role = replica; ${corruption}`);

  expect(await audit(world)).toMatchObject({
    balanced: false,
    faults: expect.arrayContaining([expect.stringContaining(fault)]),
  });
});
