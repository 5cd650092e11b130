import { expect, onTestFinished } from 'vitest';
import { connect } from '../../src/platform/database/connection.js';
import { BOARDS } from '../../src/resolvers/events/boards.js';
import type { Result } from './actor.js';
import type { World } from './world.js';

/** `OK`, or the code of the first error. */
export function outcomeOf({ errors }: Result<unknown>) {
  return errors?.[0]?.extensions.code ?? 'OK';
}

export function atOnce<Value>(count: number, start: (index: number) => Promise<Value>) {
  return Promise.all(Array.from({ length: count }, (_, index) => start(index)));
}

/** How many results had each outcome. */
export function tally(results: Result<unknown>[]) {
  const counts: Record<string, number> = {};
  for (const outcome of results.map(outcomeOf)) counts[outcome] = (counts[outcome] ?? 0) + 1;
  return counts;
}

export type Row = [table: string, id: string];

/** A transaction beside the server's, which holds one row. It is never the one to give way in a deadlock. */
export async function holdRow(world: World, row: Row) {
  const client = await connect(world.databaseUrl);
  onTestFinished(() => client.end());
  const lock = ([table, id]: Row) =>
    client.query(`SELECT FROM ${table} WHERE id = $1 FOR NO KEY UPDATE`, [id]);
  await client.query("SET deadlock_timeout = '1h'; BEGIN");
  await lock(row);
  return { lock, release: () => client.query('ROLLBACK') };
}

export async function untilWaiting(world: World, sessions: number) {
  const waiting =
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  await expect.poll(() => world.sql(waiting), { interval: 10, timeout: 20_000 }).toHaveLength(sessions);
}

/** Lines requests up behind a held row and then lets go, so that they are sure to overlap, in this order. */
export async function raceFor(world: World, row: Row, requests: (() => Promise<Result<unknown>>)[]) {
  const gate = await holdRow(world, row);
  const started = [];
  for (const request of requests) await untilWaiting(world, started.push(request()));
  await gate.release();
  return Promise.all(started);
}

/** A digest of each table's rows, to show that a request changed nothing at all. */
export async function digestTables(world: World) {
  const tables = await world.sql(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'announcements'",
  );
  // The public boards get their events a moment after the request that announced them.
  const offBoards = `coalesce(doc->>'stream_id', doc->>'id', '') <> ALL('{${Object.values(BOARDS)}}')`;
  // A key was used even when its request failed, and an inbox is marked as delivered a moment later.
  const digest = "sum(jsonb_hash_extended(doc - 'last_used_at' - 'delivered_seq', 0))";
  const digests = tables.map(
    ({ tablename }) =>
      `(SELECT ${digest} FROM "${tablename}" t, to_jsonb(t) AS doc WHERE ${offBoards}) AS "${tablename}"`,
  );
  return (await world.sql(`SELECT ${digests.join(', ')}`))[0];
}
