import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type pg from 'pg';
import { StartupError } from '../../errors.js';
import type { Logger } from '../../logger.js';
import { secretInFile } from '../../secrets.js';
import { connect, keepConnected } from '../connection.js';
import { type Cluster, DATABASE_USER, lastPort, openCluster, startCluster, stopCluster } from './cluster.js';

/** Held by the server that owns the data folder. Unlike a pid file, it ends with its process. */
export const OWNER_LOCK = 72_707_370;
const START_ATTEMPTS = 20;
const START_RETRY_MS = 250;

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export function passwordPath(dataDir: string): string {
  return join(dataDir, 'database-password');
}

export function urlOf(password: string, port: number): string {
  return `postgresql://${DATABASE_USER}:${password}@127.0.0.1:${port}/postgres`;
}

/** Adopts the PostgreSQL that a killed server left running, or else starts one. */
export async function adoptOrStart(
  cluster: Cluster,
  password: string,
  keptPort?: number,
  attempts = START_ATTEMPTS,
): Promise<pg.Client> {
  for (let attempt = 1; ; attempt++) {
    const runningPort = await lastPort(cluster);
    const adopted = runningPort && (await connect(urlOf(password, runningPort)).catch(() => undefined));
    if (adopted) return adopted;
    try {
      const port = keptPort ?? (await freePort());
      await startCluster(cluster, port);
      return await connect(urlOf(password, port));
    } catch (error) {
      // A killed PostgreSQL's children take a moment to exit, and another server may be starting it too.
      if (attempt === attempts) throw error;
      await delay(START_RETRY_MS);
    }
  }
}

async function takeOwnership(client: pg.Client, dataDir: string): Promise<pg.Client> {
  try {
    // The wait covers the moment in which PostgreSQL has not yet noticed that the last owner died.
    await client.query(`SET lock_timeout = '1s'; SELECT pg_advisory_lock(${OWNER_LOCK})`);
    return client;
  } catch {
    await client.end();
    throw new StartupError(
      `Another Guildhall server is using ${dataDir}. Stop it, or set GUILDHALL_DATA_DIR to another folder.`,
    );
  }
}

/** Runs PostgreSQL in the data folder, on a free loopback port, and starts it again if it dies. */
export async function startEmbeddedPostgres(dataDir: string, logger: Logger): Promise<EmbeddedPostgres> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const password = await secretInFile(passwordPath(dataDir), 'pg');
  const cluster = await openCluster(dataDir, password);

  let port: number | undefined;
  const owner = await keepConnected('embedded database', logger, async () => {
    // A restart is tried until the server stops, so it needs no attempts of its own that would hold up the stop.
    const attempts = port === undefined ? START_ATTEMPTS : 1;
    const client = await takeOwnership(await adoptOrStart(cluster, password, port, attempts), dataDir);
    port = client.port;
    return client;
  });

  return {
    url: urlOf(password, port ?? 0),
    // The lock is held to the end, so that no other server adopts a database that is about to stop.
    stop: () => owner.close(() => stopCluster(cluster)),
  };
}
