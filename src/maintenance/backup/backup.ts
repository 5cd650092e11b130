import type { BlobStore } from '../../platform/blobs/store.js';
import type { Config } from '../../platform/config/settings.js';
import { isServing } from '../../platform/database/embedded/visit.js';
import { MIGRATIONS_DIR, readMigrations } from '../../platform/database/migrate.js';
import { StartupError } from '../../platform/errors.js';
import { VERSION } from '../../platform/package.js';
import { Shutdown } from '../../platform/shutdown.js';
import { openStorage } from '../blobs.js';
import { firstColumn, openSession, visitDatabase } from '../database.js';
import { fingerprintInUse, masterKeyOf, opensSecrets } from '../master-key.js';
import { copyFiles } from './copy-files.js';
import { FORMAT, HEADER, MANIFEST, type Manifest, secretMember } from './format.js';
import type { Watcher } from './progress.js';
import { generatedSecrets } from './secrets.js';
import { copyTables, readSequences, type Snapshot, takeSnapshot } from './snapshot.js';
import { type AddMember, assertAbsent, writeArchive } from './write-archive.js';

export interface BackupOptions extends Watcher {
  force?: boolean;
  skipMissingFiles?: boolean;
  /** In place of the one that the settings name. */
  storage?: BlobStore;
}

export interface Backup {
  manifest: Manifest;
  /** The names of those that the archive holds. */
  secrets: string[];
  foreignTables: string[];
}

async function checkedFingerprint(config: Config, { client }: Snapshot): Promise<string | null> {
  const fingerprint = await fingerprintInUse(client);
  if (opensSecrets(await masterKeyOf(config), fingerprint)) return fingerprint;
  throw new StartupError(
    "These settings lack the master key of the stored secrets, so the backup could not bring them back. Run it with the server's GUILDHALL_MASTER_KEY or GUILDHALL_DATA_DIR.",
  );
}

async function fill(
  config: Config,
  options: BackupOptions,
  add: AddMember,
  closing: Shutdown,
): Promise<Backup> {
  const serverWasRunning = config.DATABASE_URL ? null : await isServing(config.GUILDHALL_DATA_DIR);
  const database = await visitDatabase(config);
  if (!database) {
    throw new StartupError(
      `${config.GUILDHALL_DATA_DIR} has no database. Run the backup with the server's GUILDHALL_DATA_DIR or DATABASE_URL.`,
    );
  }
  closing.add(database.stop);
  const live = await openSession(database.url);
  closing.add(() => live.end());
  const known = await readMigrations(MIGRATIONS_DIR);

  await add(HEADER, JSON.stringify({ format: FORMAT, release: VERSION }));
  let missingFiles = 0;
  let masterKeyFingerprint: string | null = null;
  const source = {
    storage: options.storage ?? openStorage(config),
    live,
    async takeSnapshot(): Promise<Snapshot> {
      const snapshot = await takeSnapshot(database.url, known);
      closing.add(() => snapshot.client.end());
      masterKeyFingerprint = await checkedFingerprint(config, snapshot);
      return snapshot;
    },
    onMissing(id: string): void {
      missingFiles++;
      if (options.skipMissingFiles) return;
      throw new StartupError(
        `The content of file ${id} is not in storage. Run the backup with the server's GUILDHALL_DATA_DIR or GUILDHALL_S3_URL. If the file is lost, add --skip-missing-files.`,
      );
    },
  };
  const snapshot = await copyFiles(source, add, options);
  const [files = 0] = await firstColumn<number>(snapshot.client, 'SELECT count(*)::int FROM files');
  const [postgres = 0] = await firstColumn<number>(
    live,
    "SELECT current_setting('server_version_num')::int / 10000",
  );
  const manifest: Manifest = {
    takenAt: snapshot.takenAt.toISOString(),
    postgres,
    serverWasRunning,
    masterKeyFingerprint,
    migrations: snapshot.migrations.map(({ name, checksum }) => ({ name, checksum })),
    tables: await copyTables(snapshot, add, options),
    sequences: await readSequences(snapshot),
    files: files - missingFiles,
    missingFiles,
  };
  const secrets = await generatedSecrets(config);
  for (const [name, secret] of Object.entries(secrets)) await add(secretMember(name), `${secret}\n`);
  await add(MANIFEST, JSON.stringify(manifest, null, 2));
  return { manifest, secrets: Object.keys(secrets), foreignTables: snapshot.foreignTables };
}

/** Copies a server, running or not, as it was at one moment. It holds up no request. */
export async function backUp(config: Config, path: string, options: BackupOptions = {}): Promise<Backup> {
  if (!options.force) assertAbsent(path);
  const closing = new Shutdown();
  try {
    return await writeArchive(path, options, (add) => fill(config, options, add, closing));
  } finally {
    await closing.run();
  }
}
