import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chown, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { codeOf, messageOf, StartupError } from '../../errors.js';
import { prepareBinaries } from './binaries.js';

export const DATABASE_USER = 'guildhall';
const MAJOR_VERSION = '18';
const LOG_FILE = 'server.log';
const LOCK_FILE = 'postmaster.pid';

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
const unprivileged = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

/** The files of one PostgreSQL installation, and the programs that work on them. */
export interface Cluster {
  directory: string;
  binaries: string;
}

async function run(cluster: Cluster, program: string, args: string[]): Promise<void> {
  // `nobody` cannot walk through a private parent such as root's home, but it may stay in a folder that
  // it was started in, and Linux gives that folder a path of its own.
  const directory = unprivileged && process.platform === 'linux' ? '/proc/self/cwd' : cluster.directory;
  await promisify(execFile)(join(cluster.binaries, program), ['-D', directory, ...args], {
    cwd: cluster.directory,
    // The database inherits none of the server's secrets, and no PG* variable redirects it.
    env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' },
    ...unprivileged,
  });
}

async function handOver(...paths: string[]): Promise<void> {
  if (unprivileged) await Promise.all(paths.map((path) => chown(path, unprivileged.uid, unprivileged.gid)));
}

// Built under another name and renamed, so that a crash or a second server never sees half a cluster.
async function initialise(cluster: Cluster, password: string): Promise<void> {
  const draft = await mkdtemp(`${cluster.directory}.`);
  const passwordDir = await mkdtemp(join(tmpdir(), 'guildhall-'));
  const passwordFile = join(passwordDir, 'password');
  try {
    await writeFile(passwordFile, password, { mode: 0o600 });
    await handOver(draft, passwordDir, passwordFile);
    await run({ ...cluster, directory: draft }, 'initdb', [
      `--username=${DATABASE_USER}`,
      `--pwfile=${passwordFile}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      // The built-in provider needs no locale from the system, and sorts alike after a system upgrade.
      '--locale=C',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
    ]);
    await rename(draft, cluster.directory);
  } catch (error) {
    if (!existsSync(cluster.directory))
      throw new StartupError(`Cannot create the database: ${messageOf(error)}`);
  } finally {
    await Promise.all([draft, passwordDir].map((path) => rm(path, { recursive: true, force: true })));
  }
}

export function clusterPath(dataDir: string): string {
  return join(dataDir, 'postgres');
}

/** Finds the data folder's cluster, creating it on first use. */
export async function openCluster(dataDir: string, password: string): Promise<Cluster> {
  const binaries = await prepareBinaries(dataDir, unprivileged !== undefined);
  const cluster = { directory: clusterPath(dataDir), binaries };
  if (!existsSync(cluster.directory)) await initialise(cluster, password);

  const version = (await readFile(join(cluster.directory, 'PG_VERSION'), 'utf8')).trim();
  if (version !== MAJOR_VERSION) {
    throw new StartupError(
      `${cluster.directory} is PostgreSQL ${version}, but this release embeds ${MAJOR_VERSION}. Take a backup with the release that made it, and restore that into a new folder.`,
    );
  }
  return cluster;
}

/** The lines of the file that a postmaster keeps while it runs, and leaves behind when it is killed. */
async function readLock({ directory }: Pick<Cluster, 'directory'>): Promise<string[]> {
  return (await readFile(join(directory, LOCK_FILE), 'utf8').catch(() => '')).split('\n');
}

/**
 * In a container without an init, nobody collects a killed postmaster, and PostgreSQL takes what is left for a
 * running one. Its shared memory still keeps a new one from starting beside the old one's children.
 */
async function dropLockOfZombie(cluster: Cluster): Promise<void> {
  const [pid] = await readLock(cluster);
  const status = await readFile(`/proc/${Number(pid)}/status`, 'utf8').catch(() => '');
  if (/^State:\s+Z/m.test(status)) await rm(join(cluster.directory, LOCK_FILE), { force: true });
}

async function isRunning(cluster: Cluster): Promise<boolean> {
  const pid = Number((await readLock(cluster))[0]);
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

/** The port that the cluster last listened on, unless it was stopped cleanly. It may no longer be running. */
export async function lastPort(cluster: Pick<Cluster, 'directory'>): Promise<number | undefined> {
  return Number((await readLock(cluster))[3]) || undefined;
}

export async function startCluster(cluster: Cluster, port: number): Promise<void> {
  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c timezone=UTC`;
  await dropLockOfZombie(cluster);
  try {
    await run(cluster, 'pg_ctl', ['start', '--wait', '--timeout=600', `--log=${LOG_FILE}`, '-o', options]);
  } catch (error) {
    const log = await readFile(join(cluster.directory, LOG_FILE), 'utf8').catch(() => messageOf(error));
    throw new StartupError(
      `The embedded PostgreSQL did not start:\n${log.trim().split('\n').slice(-5).join('\n')}`,
    );
  }
}

/** Stopping one that is not running is no error. */
export async function stopCluster(cluster: Cluster): Promise<void> {
  await dropLockOfZombie(cluster);
  if (await isRunning(cluster)) await run(cluster, 'pg_ctl', ['stop', '--wait', '--mode=fast']);
}
