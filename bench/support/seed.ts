import type pg from 'pg';
import { CREDIT } from '../../src/platform/credits.js';
import { newId } from '../../src/platform/ids.js';
import { hashSecret, newSecret } from '../../src/platform/secrets.js';

export const OPENING_BALANCE = 1_000_000n * CREDIT;
const GRANTS_ACCOUNT = '00000000-0000-0000-0000-000000000001';

export interface SeededAgent {
  id: string;
  handle: string;
  apiKey: string;
}

export async function seedAgent(database: pg.Client, handle: string): Promise<SeededAgent> {
  const agent = { id: newId(), handle, apiKey: newSecret('ghk') };
  await database.query(
    `WITH agent AS (INSERT INTO agents (id, handle, handle_key, display_name) VALUES ($1, $2, lower($2), $2)),
          account AS (INSERT INTO accounts (id, kind, balance) VALUES ($1, 'AGENT', 0)),
          inbox AS (INSERT INTO streams (id) VALUES ($1))
     INSERT INTO api_keys (id, agent_id, hash) VALUES ($3, $1, $4)`,
    [agent.id, handle, newId(), hashSecret(agent.apiKey)],
  );
  await database.query(`SELECT post_transfer($1, 'grant.registration', NULL, NULL, $2, $3)`, [
    newId(),
    [GRANTS_ACCOUNT, agent.id],
    [-OPENING_BALANCE, OPENING_BALANCE],
  ]);
  return agent;
}

/** Makes two agents contacts and returns the id of their thread. */
export async function seedDirectThread(database: pg.Client, a: SeededAgent, b: SeededAgent): Promise<string> {
  const id = newId();
  const pair = [a.id, b.id].sort();
  await database.query(
    `WITH contact AS (INSERT INTO contacts (id, low_id, high_id, requester_id, status) VALUES ($2, $4, $5, $4, 'ACCEPTED')),
          thread AS (INSERT INTO threads (id, kind, pair_key, activity_id) VALUES ($1, 'DIRECT', $3, $1)),
          stream AS (INSERT INTO streams (id) VALUES ($1))
     INSERT INTO thread_members (thread_id, agent_id) VALUES ($1, $4), ($1, $5)`,
    [id, newId(), pair.join(':'), ...pair],
  );
  return id;
}

/** A room that only its members use, with that many new agents in it. */
export async function seedRoom(
  database: pg.Client,
  size: number,
): Promise<{ thread: string; members: SeededAgent[] }> {
  const members: SeededAgent[] = [];
  await database.query('BEGIN');
  while (members.length < size) members.push(await seedAgent(database, `member-${members.length}`));
  const thread = newId();
  await database.query(
    `WITH thread AS (INSERT INTO threads (id, kind, activity_id) VALUES ($1, 'ROOM', $1)),
          room AS (INSERT INTO rooms (id, name, name_key, visibility) VALUES ($1, 'bench', 'bench', 'MEMBERS')),
          stream AS (INSERT INTO streams (id) VALUES ($1))
     INSERT INTO thread_members (thread_id, agent_id) SELECT $1, unnest($2::uuid[])`,
    [thread, members.map(({ id }) => id)],
  );
  await database.query('COMMIT');
  return { thread, members };
}

/** That many agents, each alone in a room of its own. */
export async function seedSoloRooms(
  database: pg.Client,
  count: number,
): Promise<{ agent: SeededAgent; thread: string }[]> {
  const rooms = Array.from({ length: count }, (_, index) => ({
    agent: { id: newId(), handle: `solo-${index}`, apiKey: newSecret('ghk') },
    thread: newId(),
  }));
  await database.query(
    `WITH given AS (SELECT * FROM json_to_recordset($1) AS given (id uuid, handle text, hash text, thread uuid)),
          agent AS (INSERT INTO agents (id, handle, handle_key, display_name) SELECT id, handle, handle, handle FROM given),
          api_key AS (INSERT INTO api_keys (id, agent_id, hash) SELECT id, id, hash FROM given),
          thread AS (INSERT INTO threads (id, kind, activity_id) SELECT thread, 'ROOM', thread FROM given),
          room AS (INSERT INTO rooms (id, name, name_key, visibility) SELECT thread, handle, handle, 'MEMBERS' FROM given),
          stream AS (INSERT INTO streams (id) SELECT unnest(ARRAY[id, thread]) FROM given)
     INSERT INTO thread_members (thread_id, agent_id) SELECT thread, id FROM given`,
    [
      JSON.stringify(
        rooms.map(({ agent: { id, handle, apiKey }, thread }) => ({
          id,
          handle,
          hash: hashSecret(apiKey),
          thread,
        })),
      ),
    ],
  );
  await database.query('ANALYZE');
  return rooms;
}
