import pg from 'pg';
import { connect } from '../../src/platform/database/connection.js';

/** By table: its columns, and a short hash of each row's values in them. Both are joined by spaces. */
export type RowDigests = Record<string, { columns: string; rows: string }>;

const COLUMNS = `
  SELECT table_name AS name, string_agg(column_name, ' ' ORDER BY ordinal_position) AS columns
  FROM information_schema.columns WHERE table_schema = current_schema() AND table_name <> '_prisma_migrations'
  GROUP BY 1 ORDER BY 1`;

/** Reads every table, or only the tables and columns of `like`. It shares no code with backups, which it checks. */
export async function digestRows(url: string, like?: RowDigests): Promise<RowDigests> {
  const client = await connect(url);
  try {
    await client.query("SET timezone = 'UTC'");
    const tables = like
      ? Object.entries(like).map(([name, { columns }]) => ({ name, columns }))
      : (await client.query<{ name: string; columns: string }>(COLUMNS)).rows;
    const digests: RowDigests = {};
    for (const { name, columns } of tables) {
      const row = `ROW(${columns.split(' ').map(pg.escapeIdentifier).join()})`;
      const { rows } = await client.query<{ digest: string }>(
        `SELECT left(md5(${row}::text), 10) AS digest FROM ${pg.escapeIdentifier(name)}`,
      );
      digests[name] = {
        columns,
        rows: rows
          .map(({ digest }) => digest)
          .toSorted()
          .join(' '),
      };
    }
    return digests;
  } finally {
    await client.end();
  }
}
