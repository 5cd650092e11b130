import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import type { Logger } from '../logger.js';
import { CONNECT_TIMEOUT_MS } from './connection.js';
import { PrismaClient } from './generated/client/client.js';

const STATEMENT_TIMEOUT_MS = 30_000;

/** SQL that is prepared once on each connection. */
export interface Statement {
  name: string;
  text: string;
}

/** Prisma for ordinary use cases, and prepared statements on the same pool for hot paths. */
export interface Database {
  /** For what needs connections of its own. */
  url: string;
  prisma: PrismaClient;
  /** Columns come back in camel case and `bigint`s as such, so a table's row is its Prisma model. */
  query<Row>(statement: Statement, values?: unknown[]): Promise<Row[]>;
  close(): Promise<void>;
}

const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, BigInt);

function toRows<Row>({ fields, rows }: pg.QueryArrayResult): Row[] {
  const keys = fields.map(({ name }) =>
    name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()),
  );
  return rows.map((values) => {
    const row: Record<string, unknown> = {};
    keys.forEach((key, index) => (row[key] = values[index]));
    return row as Row;
  });
}

export function openDatabase(url: string, poolSize: number, logger: Logger): Database {
  const pool = new pg.Pool({
    connectionString: url,
    max: poolSize,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    statement_timeout: STATEMENT_TIMEOUT_MS,
    // Prisma's adapter reads and writes times as if every session were in UTC.
    options: '-c timezone=UTC',
    idleTimeoutMillis: 60_000,
    keepAlive: true,
  });
  pool.on('error', (error) => logger.debug({ err: error }, 'idle database connection lost'));
  // The pool listens only while a connection is idle; a busy one reports its fault through its query.
  pool.on('connect', (client) => client.on('error', () => {}));
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool), errorFormat: 'minimal' });

  return {
    url,
    prisma,
    // Not pool.query, which discards the connection after any error, even an ordinary refusal.
    async query<Row>(statement: Statement, values: unknown[] = []): Promise<Row[]> {
      const client = await pool.connect();
      try {
        return toRows(await client.query({ ...statement, values, types, rowMode: 'array' }));
      } finally {
        client.release();
      }
    },
    async close() {
      await prisma.$disconnect();
      await pool.end();
    },
  };
}
