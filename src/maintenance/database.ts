import type pg from 'pg';
import { systemClock } from '../platform/clock.js';
import type { Config } from '../platform/config/settings.js';
import { connect } from '../platform/database/connection.js';
import { openDatabase } from '../platform/database/database.js';
import type { EmbeddedPostgres } from '../platform/database/embedded/embedded.js';
import { visitEmbeddedPostgres } from '../platform/database/embedded/visit.js';
import { messageOf, StartupError } from '../platform/errors.js';
import { createLogger } from '../platform/logger.js';
import type { Writer } from '../resolvers/transaction.js';

/** The server's database, past any pooler. Null if the embedded one has not been created yet. */
export async function visitDatabase(config: Config): Promise<EmbeddedPostgres | null> {
  const url = config.DATABASE_DIRECT_URL ?? config.DATABASE_URL;
  return url ? { url, stop: async () => {} } : visitEmbeddedPostgres(config.GUILDHALL_DATA_DIR);
}

export function openSession(url: string): Promise<pg.Client> {
  return connect(url).catch((error: unknown) => {
    throw new StartupError(`Cannot connect to the database: ${messageOf(error)}`);
  });
}

export async function firstColumn<Value = string>(
  client: pg.Client,
  text: string,
  values?: unknown[],
): Promise<Value[]> {
  return (await client.query<[Value]>({ text, values, rowMode: 'array' })).rows.map(([value]) => value);
}

/** Runs a use case without a server. It gets the database and the clock, and no other service. */
export async function withoutServer<Result>(
  url: string,
  useCase: (ctx: Writer) => Promise<Result>,
): Promise<Result> {
  const logger = createLogger('silent');
  const route = { url, directUrl: url, isPooled: false, keepsPreparedStatements: false };
  const database = openDatabase(route, 1, logger);
  try {
    // The pool has this one connection, and no caller is waiting.
    await database.query({ name: 'lift_time_limit', text: 'SET statement_timeout = 0' });
    return await useCase({ database, clock: systemClock, wakeups: { send: () => {} } });
  } finally {
    await database.close();
  }
}
