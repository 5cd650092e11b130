import type { TestProject } from 'vitest/node';
import { startScratchPostgres, withDatabase } from '../../scripts/support/scratch-postgres.js';
import { connect } from '../../src/platform/database/connection.js';
import { migrate } from '../../src/platform/database/migrate.js';

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

const SETTINGS = [
  // Files that start many nodes can run side by side, and together pass the default of 100 connections.
  'max_connections = 500',
  'fsync = off',
  'full_page_writes = off',
  'jit = off',
  // It would visit each of hundreds of abandoned databases every minute.
  'autovacuum = off',
];

/** Starts the one PostgreSQL of a test run, with a migrated `template` database for every world to clone. */
export default async function setup(project: TestProject) {
  const postgres = await startScratchPostgres(SETTINGS);
  try {
    const client = await connect(postgres.url);
    await client.query('CREATE DATABASE template');
    await client.end();
    await migrate(withDatabase(postgres.url, 'template'));
  } catch (error) {
    await postgres.stop();
    throw error;
  }
  project.provide('postgresUrl', postgres.url);
  return postgres.stop;
}
