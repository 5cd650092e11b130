import assert from 'node:assert/strict';
import pg from 'pg';
import { withDatabase } from '../../scripts/support/scratch-postgres.js';
import { connect } from '../../src/platform/database/connection.js';
import { migrate } from '../../src/platform/database/migrate.js';

async function queryOnce(url: string, sql: string): Promise<unknown[]> {
  const client = await connect(url);
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

export async function assertDurable(postgresUrl: string): Promise<void> {
  const sql = `SELECT current_setting('fsync') AS fsync, current_setting('synchronous_commit') AS commit`;
  assert.deepEqual(await queryOnce(postgresUrl, sql), [{ fsync: 'on', commit: 'on' }]);
}

/** Returns the URL of a new database with Guildhall's tables and functions. */
export async function createDatabase(postgresUrl: string, name: string): Promise<string> {
  await queryOnce(postgresUrl, `CREATE DATABASE ${pg.escapeIdentifier(name)}`);
  const url = withDatabase(postgresUrl, name);
  await migrate(url);
  return url;
}
