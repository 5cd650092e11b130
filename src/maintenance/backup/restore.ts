import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type pg from 'pg';
import type { Config } from '../../platform/config/settings.js';
import { isServing } from '../../platform/database/embedded/visit.js';
import {
  applyPending,
  type Migration,
  MIGRATIONS_DIR,
  readMigrations,
  withMigrationLock,
} from '../../platform/database/migrate.js';
import { StartupError } from '../../platform/errors.js';
import { Shutdown } from '../../platform/shutdown.js';
import { type Held, recordRestore } from '../../resolvers/wallets/after-restore.js';
import { openStorage } from '../blobs.js';
import { withoutServer } from '../database.js';
import type { Manifest } from './format.js';
import { type Contents, inspectArchive } from './inspect.js';
import { loadFiles } from './load-files.js';
import { loadTables } from './load-tables.js';
import { report, type Watcher } from './progress.js';
import { readArchive } from './read-archive.js';
import { assertMasterKeyFits, restoreSecrets } from './secrets.js';
import { assertNoServer, assertVacant, clear, finish, openTarget } from './target.js';

const JOURNAL = 'restored-files';

export interface RestoreOptions extends Watcher {
  /** The old server stopped before the backup and will not run again, so nothing was paid since. */
  plannedMove?: boolean;
  migrationsDir?: string;
}

export interface Restored extends Held {
  manifest: Manifest;
  /** The names of those that were written to the data folder. */
  secrets: string[];
  newerMigrations: string[];
}

interface Job {
  config: Config;
  path: string;
  options: RestoreOptions;
  contents: Contents;
  known: Migration[];
  url: string;
}

async function fill(client: pg.Client, job: Job, undo: Shutdown): Promise<Restored> {
  const { config, path, options, contents, known, url } = job;
  const { manifest } = contents;
  report(options, 'Creating the tables');
  await applyPending(client, url, contents.migrations);
  await loadTables(client, path, manifest, options);

  const journal = join(config.GUILDHALL_DATA_DIR, JOURNAL);
  const members = readArchive(path, options, 'Restoring files');
  if (manifest.files > 0)
    await loadFiles({ client, storage: openStorage(config), journal }, members, manifest, undo);
  const secrets = await restoreSecrets(config, contents.secrets, undo);

  report(options, 'Applying newer migrations');
  const newerMigrations = await applyPending(client, url, known);
  const { plannedMove = false } = options;
  const held = await withoutServer(url, (ctx) =>
    recordRestore(ctx, { takenAt: manifest.takenAt, plannedMove }),
  );
  options.signal?.throwIfAborted();
  return { manifest, secrets, newerMigrations, ...held };
}

/** Migrations cannot share a transaction, so a failure is undone by hand, and a mark covers for a crash. */
async function fillOrUndo(client: pg.Client, job: Job): Promise<Restored> {
  await assertVacant(client, job.known);
  if (job.config.DATABASE_URL) await assertNoServer(client);
  await clear(client, job.known, { marked: true });
  const undo = new Shutdown();
  undo.add(async () => {
    await client.query('ROLLBACK');
    await clear(client, job.known, { marked: false });
  });
  const restored = await fill(client, job, undo).catch(async (error: unknown) => {
    // Whatever cannot be undone now is behind the mark.
    await undo.run().catch(() => {});
    throw error;
  });
  await finish(client);
  await rm(join(job.config.GUILDHALL_DATA_DIR, JOURNAL), { force: true });
  return restored;
}

/** Brings an archive of this or any earlier release back, whole or not at all. */
export async function restore(config: Config, path: string, options: RestoreOptions = {}): Promise<Restored> {
  if (await isServing(config.GUILDHALL_DATA_DIR)) {
    throw new StartupError(
      `A server is running in ${config.GUILDHALL_DATA_DIR}. Stop it, or set GUILDHALL_DATA_DIR to a new folder.`,
    );
  }
  const known = await readMigrations(options.migrationsDir ?? MIGRATIONS_DIR);
  const contents = await inspectArchive(path, known, options);
  if (options.plannedMove && contents.manifest.serverWasRunning) {
    throw new StartupError(
      'The server was running during this backup, so it may have paid since. Stop it and take another, or leave out --planned-move.',
    );
  }
  await assertMasterKeyFits(config, contents);

  const { url, close } = await openTarget(config);
  let isRestored = false;
  try {
    const restored = await withMigrationLock(url, (client) =>
      fillOrUndo(client, { config, path, options, contents, known, url }),
    );
    isRestored = true;
    return restored;
  } finally {
    await close({ isRestored });
  }
}
