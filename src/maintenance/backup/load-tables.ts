import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { prepareForCopy, quoted, withColumns } from './catalog.js';
import { damaged, type Manifest, tableMember } from './format.js';
import { report, type Watcher } from './progress.js';
import { readArchive } from './read-archive.js';

/** Only a superuser may suspend foreign keys, but an owner may drop them. Adding them again checks every row. */
async function foreignKeys(client: pg.Client, tables: string[]): Promise<{ drop: string; add: string }[]> {
  const { rows } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
            format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY($1::regclass[]) ORDER BY oid`,
    [tables],
  );
  return rows;
}

/** Replaces the rows of freshly migrated tables, in one transaction. No trigger fires: its effects are in the rows. */
export async function loadTables(
  client: pg.Client,
  path: string,
  manifest: Manifest,
  watcher: Watcher,
): Promise<void> {
  const tables = manifest.tables.map(({ name }) => quoted(name));
  const triggers = (verb: string): string[] =>
    tables.map((table) => `ALTER TABLE ${table} ${verb} TRIGGER USER`);
  await client.query('BEGIN');
  await prepareForCopy(client);
  const keys = await foreignKeys(client, tables);
  await client.query(
    [...keys.map(({ drop }) => drop), ...triggers('DISABLE'), `TRUNCATE ${tables.join()}`].join(';'),
  );

  for await (const member of readArchive(path, watcher, 'Loading the database')) {
    const table = manifest.tables.find(({ name }) => tableMember(name) === member.name);
    if (!table) continue;
    const copy = client.query(copyFrom(`COPY ${withColumns(table.name, table.columns)} FROM STDIN`));
    await pipeline(member.parts, copy);
    if (copy.rowCount !== table.rows)
      throw damaged(`${table.name} has ${copy.rowCount} rows of ${table.rows}`);
  }
  for (const { name, value } of manifest.sequences)
    await client.query('SELECT setval($1, $2)', [quoted(name), value]);

  report(watcher, 'Checking references');
  await client.query(
    [`ANALYZE ${tables.join()}`, ...keys.map(({ add }) => add), ...triggers('ENABLE')].join(';'),
  );
  await client.query('COMMIT');
}
