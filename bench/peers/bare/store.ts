import { createServer, type IncomingMessage, type Server } from 'node:http';
import pg from 'pg';
import { formatCredits, parseCredits } from '../../../src/platform/credits.js';
import { newId } from '../../../src/platform/ids.js';
import { encodeCursor } from '../../../src/platform/streams/cursor.js';
import { keyHashOf, POOL } from '../common.js';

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
  text: `SELECT (message).id, (message).seq, (SELECT handle FROM agents WHERE id = agent_id)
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

const MAY_FOLLOW = {
  name: 'may_follow',
  text: 'SELECT FROM api_keys WHERE hash = $1 AND revoked_at IS NULL AND may_read_thread($2, agent_id)',
};

export async function mayFollow(authorization: unknown, thread: string): Promise<boolean> {
  return (await pool.query({ ...MAY_FOLLOW, values: [keyHashOf(authorization), thread] })).rowCount === 1;
}

/** Sends a stored message's frame, which is the JSON that Guildhall sends, to the thread's subscribers. */
type Publish = (thread: string, frame: object) => void;
type Payment = Record<'to' | 'amount', string>;
type Message = Record<'thread' | 'body', string>;

async function send(request: IncomingMessage, input: Message, publish: Publish): Promise<object> {
  const values = [keyHashOf(request.headers.authorization), { ...PLAIN_MESSAGE, ...input, id: newId() }];
  const { rows } = await pool.query<{ id: string; seq: number; handle: string }>({ ...SEND, values });
  if (!rows[0]) throw new Error('Unknown key');
  const { id, seq, handle } = rows[0];
  const subject = { id, body: input.body, author: { handle } };
  const threadEvents = { cursor: encodeCursor(input.thread, seq), seq, type: 'message.created', subject };
  publish(input.thread, { id: '1', type: 'next', payload: { data: { threadEvents } } });
  return { sendMessage: { id } };
}

/** Takes the request that the others take, but reads only its variables. */
function answer(request: IncomingMessage, body: string, publish: Publish): Promise<object> {
  const { input } = (JSON.parse(body) as { variables: { input: Payment | Message } }).variables;
  return 'amount' in input ? transfer(request, input) : send(request, input, publish);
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

export function createWriteServer(publish: Publish): Server {
  return createServer((request, response) => {
    let body = '';
    request.setEncoding('utf8').on('data', (chunk: string) => (body += chunk));
    request.on('end', async () => {
      const result = await answer(request, body, publish).then(
        (data) => ({ data }),
        (error: unknown) => ({ errors: [{ message: String(error) }] }),
      );
      response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
    });
  });
}
