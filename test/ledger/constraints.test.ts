import { beforeAll, expect, test } from 'vitest';
import { openBounty } from '../support/money.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
beforeAll(async () => void (await openBounty(world)));

/** Writes a transfer between the two agents without the posting function. */
const rawTransfer = (taken: number, given: number) => `
  WITH t AS (INSERT INTO transfers (id, amount, reason) VALUES (gen_random_uuid(), ${given}, 'raw') RETURNING id)
  INSERT INTO ledger_entries (transfer_id, account_id, amount)
  SELECT t.id, a.id, CASE WHEN a.handle LIKE 'poster%' THEN -${taken} ELSE ${given} END FROM t, agents a`;

test.each([
  ['an overdraft', rawTransfer(90_000_001, 90_000_001), 'no_overdraft'],
  ['an unbalanced transfer', rawTransfer(1, 2), 'is unbalanced'],
  ['an edit to an entry', 'UPDATE ledger_entries SET amount = amount * 2', 'append-only'],
  ['deleting an entry', 'DELETE FROM ledger_entries', 'append-only'],
  ['truncating the entries', 'TRUNCATE ledger_entries', 'append-only'],
  ['an edit to a transfer', "UPDATE transfers SET memo = 'edited'", 'append-only'],
  ['deleting a transfer', 'DELETE FROM transfers', 'append-only'],
  ['setting a balance', "UPDATE accounts SET balance = 1 WHERE kind = 'AGENT'", 'only entries change'],
  [
    'an account that opens with credits',
    "INSERT INTO accounts (id, kind, balance) VALUES (gen_random_uuid(), 'AGENT', 1)",
    'opens empty',
  ],
  [
    'closing an escrow that holds credits',
    "UPDATE accounts SET closed_at = now() WHERE kind = 'ESCROW'",
    'closed_accounts_are_empty',
  ],
])('the database itself refuses %s', async (_, statement, cause) => {
  await expect(world.sql(statement)).rejects.toThrow(cause);
});
