import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type pg from 'pg';
import { messageOf, StartupError } from '../errors.js';
import { packagePath } from '../package.js';
import { connect } from './connection.js';
import { migrateQueue } from './job-queue.js';

// The lock, the table and the checksums are Prisma's own, so its tools can read and continue this history.
const MIGRATION_LOCK = 72_707_369;
const HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;
const OLDEST_POSTGRES = 15;

export const MIGRATIONS_DIR = packagePath('prisma/migrations');
/** A table that exists only from the start of a restore to its end. */
export const RESTORE_MARK = '_unfinished_restore';

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

export async function readMigrations(directory: string): Promise<Migration[]> {
  const entries = await readdir(directory, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.toSorted().map(async (name) => {
      // A checkout on Windows may have other line endings, and is the same migration.
      const sql = (await readFile(join(directory, name, 'migration.sql'), 'utf8')).replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    }),
  );
}

export async function assertSuitable(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ major: number; encoding: string }>(
    `SELECT current_setting('server_version_num')::int / 10000 AS major, current_setting('server_encoding') AS encoding`,
  );
  const { major = 0, encoding } = rows[0] ?? {};
  if (major < OLDEST_POSTGRES || encoding !== 'UTF8') {
    throw new StartupError(
      `DATABASE_URL must name a UTF8 database on PostgreSQL ${OLDEST_POSTGRES} or later. This one is ${encoding} on ${major}.`,
    );
  }
}

export async function tableExists(client: pg.Client, name: string): Promise<boolean> {
  return (await client.query('SELECT WHERE to_regclass($1) IS NOT NULL', [name])).rowCount === 1;
}

export async function assertNotHalfRestored(client: pg.Client): Promise<void> {
  if (await tableExists(client, RESTORE_MARK))
    throw new StartupError('A restore into this database did not finish. Run "guildhall restore" again.');
}

export async function findPending(client: pg.Client, migrations: Migration[]): Promise<Migration[]> {
  if (!(await tableExists(client, '_prisma_migrations'))) return migrations;
  const { rows: applied } = await client.query<{ name: string; checksum: string }>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL',
  );
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known)
      throw new StartupError(`The database is newer than this release (it has ${name}). Upgrade Guildhall.`);
    if (known.checksum !== checksum) {
      throw new StartupError(
        `Migration ${name} was edited after it was applied. Restore it, and add a new migration.`,
      );
    }
  }
  return migrations.filter((migration) => !applied.some(({ name }) => name === migration.name));
}

async function apply(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  try {
    await client.query('BEGIN');
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum, name],
    );
    await client.query('COMMIT');
  } catch (error) {
    throw new StartupError(`Migration ${name} failed and was rolled back: ${messageOf(error)}`);
  }
}

/** Runs `work` in a session that holds the migrations' lock, so no node starts meanwhile. */
export async function withMigrationLock<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(url).catch((error: unknown) => {
    throw new StartupError(`Cannot connect to the database in DATABASE_URL: ${messageOf(error)}`);
  });
  try {
    await assertSuitable(client);
    // The role may have a default, which is meant for requests.
    await client.query('SET statement_timeout = 0');
    await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    return await work(client);
  } finally {
    await client.end();
  }
}

/** For the holder of the lock. Returns the names of those that it applied. */
export async function applyPending(
  client: pg.Client,
  url: string,
  migrations: Migration[],
): Promise<string[]> {
  await client.query(HISTORY_TABLE);
  const pending = await findPending(client, migrations);
  await migrateQueue(url);
  for (const migration of pending) await apply(client, migration);
  return pending.map(({ name }) => name);
}

/** Applies the pending migrations and returns their names. Nodes that start together take turns. */
export function migrate(url: string, directory = MIGRATIONS_DIR): Promise<string[]> {
  return withMigrationLock(url, async (client) => {
    await assertNotHalfRestored(client);
    return applyPending(client, url, await readMigrations(directory));
  });
}
