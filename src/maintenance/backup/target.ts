import { existsSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import type pg from 'pg';
import type { Config } from '../../platform/config/settings.js';
import { clusterPath } from '../../platform/database/embedded/cluster.js';
import { passwordPath, startEmbeddedPostgres } from '../../platform/database/embedded/embedded.js';
import { type Migration, RESTORE_MARK, tableExists } from '../../platform/database/migrate.js';
import { findRoute } from '../../platform/database/pooler.js';
import { StartupError } from '../../platform/errors.js';
import { createLogger } from '../../platform/logger.js';
import { firstColumn } from '../database.js';
import { HISTORY, namesMadeBy, quoted, tableNames } from './catalog.js';

const QUEUE_SCHEMA = 'graphile_worker';
/** Those that have rows once a server has started, before anyone has used it. */
const FILLED_AT_START = [
  HISTORY,
  'accounts',
  'communities',
  'node_leases',
  'rate_limits',
  'rooms',
  'server_secrets',
  'streams',
  'threads',
];
const USE_AN_EMPTY_ONE = 'Restore into an empty database, or with GUILDHALL_DATA_DIR set to a new folder.';

export interface Target {
  url: string;
  /** After a failure, this removes an embedded database that was created for the restore. */
  close(outcome: { isRestored: boolean }): Promise<void>;
}

export async function openTarget(config: Config): Promise<Target> {
  const dataDir = config.GUILDHALL_DATA_DIR;
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  if (config.DATABASE_URL) {
    // A pooler is left alone: the session that it would keep looks like a server's.
    const url = config.DATABASE_DIRECT_URL ?? (await findRoute(config.DATABASE_URL, undefined)).url;
    return { url, close: async () => {} };
  }
  const created = [clusterPath(dataDir), passwordPath(dataDir)].filter((path) => !existsSync(path));
  const { url, stop } = await startEmbeddedPostgres(dataDir, createLogger('silent'));
  return {
    url,
    async close({ isRestored }) {
      await stop();
      if (!isRestored) for (const path of created) await rm(path, { recursive: true, force: true });
    },
  };
}

/** The statements that drop what Guildhall would have made. */
function dropStatements(client: pg.Client, known: Migration[]): Promise<string[]> {
  return firstColumn(
    client,
    `WITH objects (catalog, id, name, namespace) AS (
       SELECT tableoid, oid, relname, relnamespace FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'S')
       UNION ALL SELECT tableoid, oid, proname, pronamespace FROM pg_proc
       UNION ALL SELECT tableoid, oid, typname, typnamespace FROM pg_type
                 WHERE typtype IN ('e', 'd') OR typrelid IN (SELECT oid FROM pg_class WHERE relkind = 'c'))
     SELECT format('DROP %s IF EXISTS %s CASCADE', it.type, it.identity)
     FROM objects, pg_identify_object(catalog, id, 0) it
     WHERE objects.name = ANY($1) AND namespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
     UNION ALL SELECT format('DROP SCHEMA %I CASCADE', nspname) FROM pg_namespace WHERE nspname = $2`,
    [[HISTORY, ...namesMadeBy(known)], QUEUE_SCHEMA],
  );
}

/** Passes an empty database, one that a server started on but nobody used, and one that a restore left unfinished. */
export async function assertVacant(client: pg.Client, known: Migration[]): Promise<void> {
  if (await tableExists(client, RESTORE_MARK)) return;
  const isMigrated =
    (await tableExists(client, HISTORY)) &&
    (await firstColumn(client, `SELECT migration_name FROM ${HISTORY}`)).includes(known[0]?.name ?? '');
  for (const table of await tableNames(client)) {
    if (isMigrated && FILLED_AT_START.includes(table)) continue;
    if ((await client.query(`SELECT FROM ${quoted(table)} LIMIT 1`)).rowCount)
      throw new StartupError(`The database holds data (in "${table}"). ${USE_AN_EMPTY_ONE}`);
  }
  if (!isMigrated && (await dropStatements(client, known)).length > 0)
    throw new StartupError(
      `The database has tables or functions under names that Guildhall needs. ${USE_AN_EMPTY_ONE}`,
    );
}

/** An unused database may still have a server, whose tables must not be dropped under it. */
export async function assertNoServer(client: pg.Client): Promise<void> {
  if (!(await tableExists(client, HISTORY)) || (await tableExists(client, RESTORE_MARK))) return;
  const { rowCount } = await client.query(
    'SELECT FROM pg_stat_activity WHERE datname = current_database() AND usename = session_user AND pid <> pg_backend_pid()',
  );
  if (rowCount)
    throw new StartupError('A server or another program is connected to the database. Stop it first.');
}

/** Drops all that Guildhall made. With the mark, no server starts here until `finish`. */
export async function clear(
  client: pg.Client,
  known: Migration[],
  { marked }: { marked: boolean },
): Promise<void> {
  const mark = marked
    ? `CREATE TABLE IF NOT EXISTS ${RESTORE_MARK} ()`
    : `DROP TABLE IF EXISTS ${RESTORE_MARK}`;
  await client.query([...(await dropStatements(client, known)), mark].join(';'));
}

export async function finish(client: pg.Client): Promise<void> {
  await client.query(`DROP TABLE ${RESTORE_MARK}`);
}
