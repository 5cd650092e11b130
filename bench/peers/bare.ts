import { createServer, type IncomingMessage } from 'node:http';
import pg from 'pg';
import { formatCredits, parseCredits } from '../../src/platform/credits.js';
import { newId } from '../../src/platform/ids.js';
import { announce, keyHashOf, POOL } from './common.js';

const pool = new pg.Pool(POOL);

// The key is checked in the same call: without a live one there is no row, and so no transfer.
const TRANSFER = {
  name: 'transfer',
  text: `SELECT (transfer).id, (transfer).amount
         FROM api_keys, transfer_credits($2, agent_id, NULL, $3, $4, NULL, NULL, NULL)
         WHERE hash = $1 AND revoked_at IS NULL`,
};

/** Takes the request that the others take, but reads only its variables. */
async function transfer(request: IncomingMessage, body: string): Promise<object> {
  const { input } = (JSON.parse(body) as { variables: { input: { to: string; amount: string } } }).variables;
  const { rows } = await pool.query<{ id: string; amount: string }>({
    ...TRANSFER,
    values: [
      keyHashOf(request.headers.authorization),
      newId(),
      input.to.toLowerCase(),
      parseCredits(input.amount),
    ],
  });
  if (!rows[0]) throw new Error('Unknown key');
  return { transferCredits: { id: rows[0].id, amount: formatCredits(BigInt(rows[0].amount)) } };
}

await announce(
  createServer((request, response) => {
    let body = '';
    request.setEncoding('utf8').on('data', (chunk: string) => (body += chunk));
    request.on('end', async () => {
      const result = await transfer(request, body).then(
        (data) => ({ data }),
        (error: unknown) => ({ errors: [{ message: String(error) }] }),
      );
      response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
    });
  }),
);
