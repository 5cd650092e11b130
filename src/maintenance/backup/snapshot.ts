import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { assertNotHalfRestored, findPending, type Migration } from '../../platform/database/migrate.js';
import { StartupError } from '../../platform/errors.js';
import { firstColumn, openSession } from '../database.js';
import { HISTORY, namesMadeBy, prepareForCopy, quoted, tableNames, withColumns } from './catalog.js';
import { type Manifest, type Table, tableMember } from './format.js';
import { meter, type Watcher } from './progress.js';
import type { AddMember } from './write-archive.js';

/** The database at one moment, for as long as `client` stays open. */
export interface Snapshot {
  client: pg.Client;
  takenAt: Date;
  migrations: Migration[];
  tables: string[];
  /** Tables that no migration made. */
  foreignTables: string[];
}

export async function takeSnapshot(url: string, known: Migration[]): Promise<Snapshot> {
  const client = await openSession(url);
  try {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const takenAt = new Date();
    await prepareForCopy(client);
    await assertNotHalfRestored(client);
    const pending = await findPending(client, known);
    const migrations = known.filter((migration) => !pending.includes(migration));
    if (migrations.length === 0)
      throw new StartupError("No server has used this database. Run the backup with the server's settings.");

    const [own, all] = [namesMadeBy(migrations), await tableNames(client)];
    const tables = all.filter((name) => own.includes(name));
    // Holds off migrations, and nothing else.
    await client.query(`LOCK TABLE ${tables.map(quoted).join(', ')} IN ACCESS SHARE MODE`);
    const foreignTables = all.filter((name) => !own.includes(name) && name !== HISTORY);
    return { client, takenAt, migrations, tables, foreignTables };
  } catch (error) {
    await client.end();
    throw error;
  }
}

export async function copyTables(
  { client, tables }: Snapshot,
  add: AddMember,
  watcher: Watcher,
): Promise<Table[]> {
  const measured = meter(watcher, 'Copying the database');
  const copied: Table[] = [];
  for (const name of tables) {
    const columns = await firstColumn(
      client,
      `SELECT attname FROM pg_attribute
       WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum`,
      [quoted(name)],
    );
    const copy = client.query(copyTo(`COPY ${withColumns(name, columns)} TO STDOUT`));
    await add(tableMember(name), measured(copy));
    copied.push({ name, columns, rows: copy.rowCount });
  }
  return copied;
}

/** Sequences are outside any snapshot, so a value may be ahead of the rows, but is never behind them. */
export async function readSequences({
  client,
  tables,
  migrations,
}: Snapshot): Promise<Manifest['sequences']> {
  const { rows } = await client.query<Manifest['sequences'][number]>(
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL AND (sequencename = ANY($2) OR EXISTS (
       SELECT FROM pg_depend JOIN pg_class owner ON owner.oid = refobjid
       WHERE objid = format('%I.%I', schemaname, sequencename)::regclass AND owner.relname = ANY($1)))
     ORDER BY 1`,
    [tables, namesMadeBy(migrations)],
  );
  return rows;
}
