import assert from 'node:assert/strict';
import { CREDIT, formatCredits } from '../../src/platform/credits.js';
import { closedLoop } from '../support/closed-loop.js';
import { seededDraws } from '../support/draws.js';
import { httpClient } from '../support/http-client.js';
import { OPENING_BALANCE, type SeededAgent, seedAgent } from '../support/seed.js';
import type { Workload } from '../support/workload.js';

const ACCOUNTS = 50;
const IN_FLIGHT = 32;
const AMOUNT = CREDIT / 4n;

const TRANSFER = 'mutation ($input: TransferCreditsInput!) { transferCredits(input: $input) { id amount } }';

export const transfers: Workload = {
  name: 'transfers',
  title: `over HTTP among ${ACCOUNTS} accounts, ${IN_FLIGHT} at a time`,
  unit: 'transfers',
  peers: [
    { name: 'bare', target: 0.6 },
    { name: 'stock', target: 5 },
  ],

  async prepare(stage) {
    const post = httpClient(stage);
    const accounts: (SeededAgent & { balance: bigint })[] = [];
    for (let index = 0; index < ACCOUNTS; index++) {
      accounts.push({ ...(await seedAgent(stage.database, `agent-${index}`)), balance: OPENING_BALANCE });
    }

    const draw = seededDraws();
    const amount = formatCredits(AMOUNT);
    const acknowledged: string[] = [];
    async function transfer(): Promise<void> {
      const from = draw(ACCOUNTS);
      const sender = accounts[from];
      const recipient = accounts[(from + 1 + draw(ACCOUNTS - 1)) % ACCOUNTS];
      assert(sender && recipient);
      const { transferCredits } = await post<{ transferCredits: { id: string; amount: string } }>(
        sender.apiKey,
        TRANSFER,
        { input: { to: recipient.handle, amount } },
      );
      assert.equal(transferCredits.amount, amount);
      acknowledged.push(transferCredits.id);
      sender.balance -= AMOUNT;
      recipient.balance += AMOUNT;
    }

    async function column(sql: string): Promise<unknown[]> {
      return (await stage.database.query({ text: sql, rowMode: 'array' })).rows.flat();
    }

    return {
      run: (deadline) => closedLoop(IN_FLIGHT, deadline, transfer),

      async verify() {
        const balances = await column(`SELECT balance FROM accounts WHERE kind = 'AGENT' ORDER BY id`);
        assert.deepEqual(
          balances,
          accounts.map(({ balance }) => String(balance)),
        );
        const ids = acknowledged.toSorted();
        assert.deepEqual(await column(`SELECT id FROM transfers WHERE reason = 'transfer' ORDER BY 1`), ids);
        assert.deepEqual(await column('SELECT subject_id FROM events ORDER BY 1'), ids);
      },
    };
  },
};
