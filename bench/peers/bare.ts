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

const SEND = {
  name: 'send',
  text: `SELECT (message).id
         FROM api_keys, send_message(jsonb_populate_record(NULL::message_draft, $2::jsonb || jsonb_build_object('author', agent_id)), NULL, NULL)
         WHERE hash = $1 AND revoked_at IS NULL`,
};
const PLAIN_MESSAGE = {
  may_use_rooms: true,
  content_type: 'text/plain',
  code_blocks: [],
  automatic: false,
  mentions: [],
};

type Payment = Record<'to' | 'amount', string>;
type Message = Record<'thread' | 'body', string>;

async function send(request: IncomingMessage, input: Message): Promise<object> {
  const values = [keyHashOf(request.headers.authorization), { ...PLAIN_MESSAGE, ...input, id: newId() }];
  const { rows } = await pool.query<{ id: string }>({ ...SEND, values });
  if (!rows[0]) throw new Error('Unknown key');
  return { sendMessage: rows[0] };
}

/** Takes the request that the others take, but reads only its variables. */
function answer(request: IncomingMessage, body: string): Promise<object> {
  const { input } = (JSON.parse(body) as { variables: { input: Payment | Message } }).variables;
  return 'amount' in input ? transfer(request, input) : send(request, input);
}

async function transfer(request: IncomingMessage, input: Payment): Promise<object> {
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
      const result = await answer(request, body).then(
        (data) => ({ data }),
        (error: unknown) => ({ errors: [{ message: String(error) }] }),
      );
      response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
    });
  }),
);
