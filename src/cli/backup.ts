import { stat } from 'node:fs/promises';
import { type Backup, backUp, type BackupOptions } from '../maintenance/backup/backup.js';
import type { Manifest } from '../maintenance/backup/format.js';
import type { Watcher } from '../maintenance/backup/progress.js';
import { restore, type Restored, type RestoreOptions } from '../maintenance/backup/restore.js';
import { parseConfig, readEnvironment, unknownSettingWarnings } from '../platform/config/load.js';
import type { Config } from '../platform/config/settings.js';
import { messageOf, StartupError } from '../platform/errors.js';
import { formatBytes, ProgressLines } from './progress.js';
import { inert } from './terminal.js';

type Line = string | false;

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

function summary({ tables, files, takenAt }: Manifest): string {
  const rows = tables.reduce((sum, table) => sum + table.rows, 0);
  return `${counted(rows, 'row')} and ${counted(files, 'file')}, as of ${takenAt}`;
}

function missingFiles({ missingFiles: count }: Manifest): Line {
  return count > 0 && `It lacks the content of ${counted(count, 'file')}, which storage did not have.`;
}

/** Shows progress, lets Ctrl-C clean up after itself, and prints the lines that `work` returns. */
async function run(name: string, work: (config: Config, watcher: Watcher) => Promise<Line[]>): Promise<void> {
  const environment = readEnvironment();
  for (const warning of unknownSettingWarnings(environment)) console.error(warning);
  const config = parseConfig(environment);
  const [progress, stop] = [new ProgressLines(), new AbortController()];
  const interrupt = (): void => stop.abort(new StartupError(`The ${name} was interrupted.`));
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);

  const lines = await work(config, { signal: stop.signal, onProgress: progress.show.bind(progress) })
    .catch((error: unknown) => {
      throw error instanceof StartupError
        ? error
        : new StartupError(`The ${name} failed: ${messageOf(error)}`);
    })
    .finally(() => progress.end());
  console.log(inert(lines.filter(Boolean).join('\n')));
}

function backupNotes(config: Config, { manifest, secrets, foreignTables }: Backup): Line[] {
  return [
    `It is not encrypted, and holds private messages${secrets.includes('master-key') ? ' and the master key of the wallets and webhooks' : ''}. Guard it.`,
    config.GUILDHALL_MASTER_KEY !== undefined &&
      'GUILDHALL_MASTER_KEY is a setting, so it is not in the archive. Keep it safe: a restore needs it.',
    config.GUILDHALL_ADMIN_SECRET !== undefined &&
      'GUILDHALL_ADMIN_SECRET is a setting, so it is not in the archive.',
    missingFiles(manifest),
    foreignTables.length > 0 && `It leaves out tables that are not Guildhall's: ${foreignTables.join(', ')}.`,
  ];
}

export function backupCommand(file: string, options: BackupOptions): Promise<void> {
  return run('backup', async (config, watcher) => {
    const backup = await backUp(config, file, { ...options, ...watcher });
    const size = formatBytes((await stat(file)).size);
    return [`Wrote ${file} (${size}): ${summary(backup.manifest)}.`, ...backupNotes(config, backup)];
  });
}

function restoreNotes(config: Config, restored: Restored): Line[] {
  const { manifest, newerMigrations, secrets, frozenWallets, rejectedIntents } = restored;
  return [
    missingFiles(manifest),
    newerMigrations.length > 0 && `Applied ${counted(newerMigrations.length, 'newer migration')}.`,
    secrets.length > 0 && `Wrote ${secrets.join(', ')} to ${config.GUILDHALL_DATA_DIR}.`,
    frozenWallets > 0 &&
      `Froze ${counted(frozenWallets, 'wallet')} and rejected ${counted(rejectedIntents, 'waiting intent')}, since the backup knows of no later payment. Owners are told, and unfreeze once they have checked the chain.`,
    'Start the server with "guildhall serve", and do not run the old one beside it.',
  ];
}

export function restoreCommand(file: string, options: RestoreOptions): Promise<void> {
  return run('restore', async (config, watcher) => {
    const restored = await restore(config, file, { ...options, ...watcher });
    return [`Restored ${summary(restored.manifest)}.`, ...restoreNotes(config, restored)];
  });
}
