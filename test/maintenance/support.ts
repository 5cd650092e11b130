import { onTestFinished } from 'vitest';
import { parseConfig } from '../../src/platform/config/load.js';
import type { Config } from '../../src/platform/config/settings.js';
import { connect } from '../../src/platform/database/connection.js';
import { createLogger } from '../../src/platform/logger.js';
import { startServer } from '../../src/server.js';
import { temporaryFolder } from '../support/process.js';
import { createDatabase } from '../support/world.js';

/** The settings of a server that has never run: an empty database and an empty folder. */
export async function newHome(settings: Record<string, string> = {}) {
  return parseConfig({
    PORT: '0',
    DATABASE_URL: settings.DATABASE_URL ?? (await createDatabase('template0')),
    GUILDHALL_DATA_DIR: temporaryFolder(),
    ...settings,
  });
}

export async function serve(config: Config, overrides = {}) {
  const server = await startServer(config, {
    logger: createLogger('silent'),
    timersOnDemand: true,
    ...overrides,
  });
  onTestFinished(() => server.stop());
  return server;
}

export async function sql({ DATABASE_URL }: Pick<Config, 'DATABASE_URL'>, text: string) {
  const client = await connect(DATABASE_URL);
  return (await client.query(text).finally(() => client.end())).rows;
}
