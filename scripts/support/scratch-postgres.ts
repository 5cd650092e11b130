import { appendFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  type EmbeddedPostgres,
  startEmbeddedPostgres,
} from '../../src/platform/database/embedded/embedded.js';
import { createLogger } from '../../src/platform/logger.js';

/** An embedded PostgreSQL in a temporary folder, which `stop` removes. `settings` are lines of postgresql.conf. */
export async function startScratchPostgres(settings: string[] = []): Promise<EmbeddedPostgres> {
  const directory = await mkdtemp(join(tmpdir(), 'guildhall-scratch-'));
  const start = (): Promise<EmbeddedPostgres> => startEmbeddedPostgres(directory, createLogger('warn'));
  if (settings.length > 0) {
    // The first start creates the file, and some settings are read only at a start.
    await (await start()).stop();
    await appendFile(join(directory, 'postgres', 'postgresql.conf'), `${settings.join('\n')}\n`);
  }
  const postgres = await start();
  return {
    url: postgres.url,
    async stop() {
      await postgres.stop();
      await rm(directory, { recursive: true, force: true });
    },
  };
}

/** The URL of another database on the same server. */
export function withDatabase(url: string, database: string): string {
  return Object.assign(new URL(url), { pathname: `/${database}` }).href;
}
