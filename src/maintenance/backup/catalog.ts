import pg from 'pg';
import type { Migration } from '../../platform/database/migrate.js';
import { firstColumn } from '../database.js';

export const HISTORY = '_prisma_migrations';
export const quoted = pg.escapeIdentifier;

const NAMING =
  /\b(?:CREATE\s+(?:OR\s+REPLACE\s+|UNLOGGED\s+)?(?:TABLE|VIEW|SEQUENCE|TYPE|DOMAIN|FUNCTION|PROCEDURE|AGGREGATE)(?:\s+IF\s+NOT\s+EXISTS)?|RENAME\s+TO)\s+"?(\w+)/gi;

/** Tells Guildhall's own tables, types and functions from others that an operator keeps in the same database. */
export function namesMadeBy(migrations: Migration[]): string[] {
  return migrations.flatMap(({ sql }) => [...sql.matchAll(NAMING)].map(([, name = '']) => name));
}

export function tableNames(client: pg.Client): Promise<string[]> {
  return firstColumn(
    client,
    'SELECT tablename FROM pg_tables WHERE schemaname = current_schema() ORDER BY 1',
  );
}

/** For the open transaction: no time limit, and one way to write values, whatever the server's defaults. */
export async function prepareForCopy(client: pg.Client): Promise<void> {
  await client.query(`
    SET LOCAL timezone = 'UTC'; SET LOCAL datestyle = 'ISO'; SET LOCAL intervalstyle = 'postgres';
    SET LOCAL extra_float_digits = 3; SET LOCAL bytea_output = 'hex'; SET LOCAL client_encoding = 'UTF8';
    SELECT set_config(name, '0', true) FROM pg_settings
    WHERE name IN ('statement_timeout', 'lock_timeout', 'transaction_timeout', 'idle_in_transaction_session_timeout')`);
}

export function withColumns(table: string, columns: string[]): string {
  return `${quoted(table)} (${columns.map(quoted).join(', ')})`;
}
