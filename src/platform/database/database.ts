import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { TIME_LIMITS_MS } from '../limits.js';
import type { Logger } from '../logger.js';
import { tracedStatement, traceStatements } from '../monitoring/statements.js';
import type { Tracing } from '../monitoring/tracing.js';
import { CONNECT_TIMEOUT_MS } from './connection.js';
import { PrismaClient } from './generated/client/client.js';
import { toRows } from './rows.js';
import { type Route, SESSION_SETTINGS } from './pooler.js';

/** SQL that is prepared once on each connection, unless a pooler stands in the way. */
export interface Statement {
  name: string;
  text: string;
}

/** Prisma for ordinary use cases, and prepared statements on the same pool for hot paths. */
export interface Database {
  /** For what needs connections of its own. It never leads to a pooler. */
  url: string;
  prisma: PrismaClient;
  /** Columns come back in camel case and `bigint`s as such, so a table's row is its Prisma model. */
  query<Row>(statement: Statement, values?: unknown[]): Promise<Row[]>;
  /** Whether anything is waiting for a connection. */
  isBusy(): boolean;
  /** The pool's connections, and how much waits for one. */
  load(): { busy: number; idle: number; waiting: number };
  /** Rejects unless the database answers. It does not wait behind other work. */
  ping(): Promise<unknown>;
  close(): Promise<void>;
}

const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, BigInt);

function openPool(route: Route, poolSize: number, logger: Logger): pg.Pool {
  const pool = new pg.Pool({
    connectionString: route.url,
    max: poolSize,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    // Prisma's adapter reads and writes times as if every session were in UTC.
    ...(route.isPooled
      ? { onConnect: (client) => client.query(SESSION_SETTINGS) }
      : { statement_timeout: TIME_LIMITS_MS.statement, options: '-c timezone=UTC' }),
    idleTimeoutMillis: 60_000,
    keepAlive: true,
  });
  pool.on('error', (error) => logger.debug({ err: error }, 'idle database connection lost'));
  // The pool listens only while a connection is idle; a busy one reports its fault through its query.
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

function isFull({ idleCount, waitingCount, totalCount, options }: pg.Pool): boolean {
  return waitingCount >= idleCount + options.max - totalCount;
}

export function openDatabase(
  route: Route,
  poolSize: number,
  logger: Logger,
  tracing: Tracing | null = null,
): Database {
  const pool = openPool(route, poolSize, logger);
  if (tracing) traceStatements(pool, tracing);
  const spare = openPool(route, 1, logger);
  let pinging: Promise<unknown> | undefined;
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool), errorFormat: 'minimal' });

  // Not pool.query, which discards the connection after any error, even an ordinary refusal.
  async function query<Row>(statement: Statement, values: unknown[]): Promise<Row[]> {
    const client = await pool.connect();
    try {
      const name = route.keepsPreparedStatements ? statement.name : undefined;
      return toRows(
        statement,
        await client.query({ name, text: statement.text, values, types, rowMode: 'array' }),
      );
    } finally {
      client.release();
    }
  }

  return {
    url: route.directUrl,
    prisma,
    query: (statement, values = []) =>
      tracedStatement(tracing, statement.name, () => query(statement, values)),
    load: () => ({
      busy: pool.totalCount - pool.idleCount,
      idle: pool.idleCount,
      waiting: pool.waitingCount,
    }),
    isBusy: () => pool.waitingCount > 0,
    ping: () =>
      (pinging ??= (isFull(pool) ? spare : pool).query('SELECT 1').finally(() => (pinging = undefined))),
    async close() {
      await prisma.$disconnect();
      await Promise.all([pool.end(), spare.end()]);
    },
  };
}
