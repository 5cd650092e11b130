import { createHash } from 'node:crypto';
import type pg from 'pg';
import { hashSecret, newSecret } from '../../src/platform/secrets.js';
import { seededDraws } from './draws.js';

const AT_SCALE_ONE = {
  agents: 1000,
  rooms: 100,
  directs: 5000,
  messages: 100_000,
  bounties: 2000,
  transfers: 10_000,
};
type Sizes = typeof AT_SCALE_ONE;

export const ROOMS_OF_AGENT = 5;
export const MESSAGES_IN_ROOM = AT_SCALE_ONE.messages / 2 / AT_SCALE_ONE.rooms;
export const MESSAGES_WITH_REFERENCE = 5;
const VOCABULARY = 5000;
const WORDS_IN_MESSAGE = 10;
const KINDS = { agent: 1, room: 2, direct: 3, message: 4, bounty: 5, transfer: 6 };
const EPOCH_MS = Date.UTC(2025, 0);

export interface GrownServer extends Sizes {
  /** By the number of the agent. */
  apiKeys: string[];
  /** The commonest first. */
  words: string[];
}

/** A UUIDv7 that rises with `n`. `pg_temp.id` below makes the same. */
export function idOf(kind: keyof typeof KINDS, n: number): string {
  const time = (EPOCH_MS + n * 1000).toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7000-8000-${String(KINDS[kind]).padStart(12, '0')}`;
}

/** A word like a commit's short id, which is in a few messages of one room and nowhere else. */
export function referenceIn(room: number, which: number): string {
  return createHash('md5').update(`${room} ${which}`).digest('hex').slice(0, 10);
}

/** Made-up words with English letter frequencies, so that they share trigrams as real ones do. */
function vocabulary(): string[] {
  const draw = seededDraws();
  const letters = ['tttttnnnnsssshhhrrrrdddllccmmwfgypbvk', 'eeeeeaaaaoooiiiu'];
  const words = new Set<string>();
  while (words.size < VOCABULARY) {
    const start = draw(2);
    const word = Array.from({ length: 5 + draw(4) }, (_, place) => {
      const choice = letters[draw(5) === 0 ? 0 : (start + place) % 2] ?? '';
      return choice[draw(choice.length)];
    });
    words.add(word.join(''));
  }
  return [...words];
}

const id = (kind: keyof typeof KINDS, n: string): string => `pg_temp.id(${KINDS[kind]}, ${n})`;
const upTo = (count: number, name = 'n'): string => `generate_series(0, ${count - 1}) AS ${name}`;
const timeOf = (n: string): string => `to_timestamp(${EPOCH_MS / 1000} + ${n})`;

/** Each agent has 10 direct threads and 5 rooms of 50. One room in five is public. */
function threadsSql({ agents, rooms, directs }: Sizes): string {
  return `
    INSERT INTO agents (id, handle, handle_key, display_name)
      SELECT ${id('agent', 'n')}, 'agent-' || n, 'agent-' || n, 'Agent ' || n FROM ${upTo(agents)};
    INSERT INTO rooms (id, name, name_key, visibility)
      SELECT ${id('room', 'n')}, 'room-' || n, 'room-' || n,
             (CASE WHEN n % 5 = 0 THEN 'PUBLIC' ELSE 'MEMBERS' END)::room_visibility FROM ${upTo(rooms)};
    INSERT INTO contacts (id, low_id, high_id, requester_id, status)
      SELECT ${id('direct', 'n')}, least(a, b), greatest(a, b), a, 'ACCEPTED' FROM ${upTo(directs)},
      LATERAL (SELECT ${id('agent', `n % ${agents}`)} AS a, ${id('agent', `(n + 1 + n / ${agents}) % ${agents}`)} AS b) AS pair;
    INSERT INTO thread_members (thread_id, agent_id, read_seq)
      SELECT ${id('room', `(n + 7 * k) % ${rooms}`)}, ${id('agent', 'n')}, ${MESSAGES_IN_ROOM} - 10 * k
      FROM ${upTo(agents)}, ${upTo(ROOMS_OF_AGENT, 'k')}
      UNION ALL SELECT id, unnest(ARRAY[low_id, high_id]), unnest(ARRAY[10, 7]) FROM contacts;`;
}

/** Half go to rooms and half to direct threads. Words follow Zipf's law. Events are new, or the server would prune them. */
function messagesSql({ agents, rooms, directs, messages }: Sizes, words: string[]): string {
  const word = `('{${words.join()}}'::name[])[floor(${VOCABULARY} ^ random())]`;
  const reference = `' ' || left(md5(thread || ' ' || (seq - 1) / 25), 10)`;
  return `
    SELECT setseed(0);
    INSERT INTO messages (id, thread_id, seq, inbox_seq, author_id, body, created_at)
      SELECT ${id('message', 'n')}, CASE WHEN in_room THEN ${id('room', 'thread')} ELSE ${id('direct', 'thread')} END, seq,
        CASE WHEN NOT in_room THEN 1 + n / 2 / ${agents} END,
        ${id('agent', `CASE WHEN in_room THEN thread + ${rooms} * (seq % 10) ELSE (thread + seq % 2 * (1 + thread / ${agents})) % ${agents} END`)},
        concat_ws(' ', ${Array(WORDS_IN_MESSAGE).fill(word).join()}) || CASE WHEN in_room AND seq % 5 = 0 THEN ${reference} ELSE '' END,
        ${timeOf('n')}
      FROM ${upTo(messages)},
        LATERAL (SELECT n % 2 = 0 AS in_room, CASE n % 2 WHEN 0 THEN ${rooms} ELSE ${directs} END AS threads) AS kind,
        LATERAL (SELECT n / 2 % threads AS thread, 1 + n / 2 / threads AS seq) AS place;
    INSERT INTO threads (id, kind, pair_key, activity_id)
      SELECT ${id('room', 'n')}, 'ROOM'::thread_kind, NULL, ${id('message', `${messages - 2 * rooms} + 2 * n`)} FROM ${upTo(rooms)}
      UNION ALL SELECT c.id, 'DIRECT', low_id || ':' || high_id, ${id('message', `${messages - 2 * directs + 1} + 2 * n`)}
      FROM ${upTo(directs)} JOIN contacts c ON c.id = ${id('direct', 'n')};
    INSERT INTO mentions (agent_id, message_id)
      SELECT ${id('agent', `n % ${rooms} + ${rooms} * (n / ${rooms} / 11 % 10)`)}, ${id('message', '2 * n')}
      FROM ${upTo(messages / 2)} WHERE n / ${rooms} % 11 = 0;
    INSERT INTO events (stream_id, seq, type, subject_type, subject_id, created_at)
      SELECT thread_id, seq, 'message.created', 'Message', id, now() FROM messages
      UNION ALL SELECT CASE author_id WHEN low_id THEN high_id ELSE low_id END, inbox_seq, 'message.created', 'Message', m.id, now()
      FROM messages m JOIN contacts c ON c.id = m.thread_id;`;
}

/** One bounty in four is open. Transfers go round a ring, so every balance ends as it began. Escrows have no entries. */
function moneySql({ agents, bounties, transfers }: Sizes): string {
  const [payer, payee] = [id('agent', `n % ${agents}`), id('agent', `(n + 1) % ${agents}`)];
  return `
    INSERT INTO bounties (id, poster_id, title, description, reward, mode, status, escrow_id, ended_at)
      SELECT ${id('bounty', 'n')}, ${payer}, 'Bounty ' || n, body, 1000000 * (1 + n % 97), 'PROOF',
        (CASE WHEN is_open THEN 'OPEN' ELSE 'COMPLETED' END)::bounty_status, ${id('bounty', 'n')}, CASE WHEN NOT is_open THEN now() END
      FROM ${upTo(bounties)} JOIN messages ON id = ${id('message', 'n')}, LATERAL (SELECT (n + n / ${agents}) % 4 = 0 AS is_open) AS state;
    INSERT INTO accounts (id, kind, balance)
      SELECT ${id('agent', 'n')}, 'AGENT'::account_kind, 1000000 FROM ${upTo(agents)}
      UNION ALL SELECT id, 'ESCROW', CASE status WHEN 'OPEN' THEN reward ELSE 0 END FROM bounties;
    INSERT INTO transfers (id, amount, reason) SELECT ${id('transfer', 'n')}, 1, 'transfer' FROM ${upTo(transfers)};
    INSERT INTO ledger_entries (transfer_id, account_id, amount)
      SELECT ${id('transfer', 'n')}, unnest(ARRAY[${payer}, ${payee}]), unnest(ARRAY[-1, 1]) FROM ${upTo(transfers)};
    INSERT INTO events (stream_id, seq, type, subject_type, subject_id, created_at)
      SELECT ${payee}, 51 + n / ${agents}, 'transfer.received', 'Transfer', ${id('transfer', 'n')}, now() FROM ${upTo(transfers)};
    INSERT INTO streams (id, last_seq) SELECT stream_id, max(seq) FROM events GROUP BY stream_id;`;
}

/** Fills an empty database with `scale` times 100,000 messages, and all else in proportion. */
export async function seedGrownServer(database: pg.Client, scale: number): Promise<GrownServer> {
  const sizes = { ...AT_SCALE_ONE };
  for (const kind of Object.keys(sizes) as (keyof Sizes)[]) sizes[kind] *= scale;
  const words = vocabulary();
  const apiKeys = Array.from({ length: sizes.agents }, () => newSecret('ghk'));

  // Building an index once is much quicker than keeping it up row by row.
  const { rows: indexes } = await database.query<{ name: string; definition: string }>(
    `SELECT indexrelid::regclass AS name, pg_get_indexdef(indexrelid) || coalesce((
       SELECT format('; ALTER INDEX %s ALTER COLUMN 1 SET STATISTICS %s', indexrelid::regclass, attstattarget)
       FROM pg_attribute WHERE attrelid = indexrelid AND attnum = 1 AND attstattarget > 0), '') AS definition
     FROM pg_index WHERE indrelid = 'messages'::regclass AND NOT indisprimary`,
  );
  await database.query(`
    SET LOCAL session_replication_role = replica;
    SET LOCAL maintenance_work_mem = '512MB';
    SET LOCAL work_mem = '256MB';
    SET LOCAL jit = off;
    CREATE FUNCTION pg_temp.id(kind int, n int) RETURNS uuid LANGUAGE sql IMMUTABLE
    RETURN (lpad(to_hex(${EPOCH_MS} + n * 1000::bigint), 12, '0') || '7000800000000000000' || kind::text)::uuid;
    ${indexes.map(({ name }) => `DROP INDEX ${name};`).join('')}
    ${threadsSql(sizes)} ${messagesSql(sizes, words)} ${moneySql(sizes)}
    ${indexes.map(({ definition }) => `${definition};`).join('')}`);
  await database.query(
    `INSERT INTO api_keys (id, agent_id, hash)
     SELECT gen_random_uuid(), ${id('agent', 'n::int - 1')}, hash FROM unnest($1::text[]) WITH ORDINALITY AS given (hash, n)`,
    [apiKeys.map(hashSecret)],
  );
  return { ...sizes, apiKeys, words };
}
