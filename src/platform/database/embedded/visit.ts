import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type pg from 'pg';
import { connect } from '../connection.js';
import { clusterPath, lastPort, openCluster, stopCluster } from './cluster.js';
import { adoptOrStart, type EmbeddedPostgres, OWNER_LOCK, passwordPath, urlOf } from './embedded.js';

async function readPassword(dataDir: string): Promise<string> {
  return (await readFile(passwordPath(dataDir), 'utf8')).trim();
}

async function joinRunning(dataDir: string): Promise<pg.Client | undefined> {
  const port = await lastPort({ directory: clusterPath(dataDir) });
  if (!port) return undefined;
  return connect(urlOf(await readPassword(dataDir), port)).catch(() => undefined);
}

/** Whether a server runs on the folder's embedded database. It looks at the owner's lock without taking it. */
export async function isServing(dataDir: string): Promise<boolean> {
  const client = await joinRunning(dataDir);
  if (!client) return false;
  try {
    const held = `SELECT FROM pg_locks WHERE locktype = 'advisory' AND objid = ${OWNER_LOCK} AND granted`;
    return (await client.query(held)).rowCount !== 0;
  } finally {
    await client.end();
  }
}

/**
 * Reaches a folder's database without owning it, or returns null if there is none. One that is not running is
 * started for the visit, and stopped again unless a server has adopted it meanwhile.
 */
export async function visitEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres | null> {
  if (!existsSync(clusterPath(dataDir))) return null;
  const password = await readPassword(dataDir);
  const running = await joinRunning(dataDir);
  if (running) return { url: urlOf(password, running.port), stop: () => running.end() };

  const cluster = await openCluster(dataDir, password);
  const client = await adoptOrStart(cluster, password);
  return {
    url: urlOf(password, client.port),
    async stop() {
      // A lost connection means that a server has adopted the database, and stopped it too.
      const free = await client.query(`SELECT WHERE pg_try_advisory_lock(${OWNER_LOCK})`).catch(() => null);
      try {
        if (free?.rowCount) await stopCluster(cluster);
      } finally {
        await client.end();
      }
    },
  };
}
