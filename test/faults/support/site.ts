import { readFile } from 'node:fs/promises';
import { expect, onTestFailed, onTestFinished, vi } from 'vitest';
import { type ClientOptions, createClient } from '../../../src/client/index.js';
import { connect } from '../../../src/platform/database/connection.js';
import { lastPort, openCluster, stopCluster } from '../../../src/platform/database/embedded/cluster.js';
import {
  adoptOrStart,
  freePort,
  passwordPath,
  urlOf,
} from '../../../src/platform/database/embedded/embedded.js';
import { secretInFile } from '../../../src/platform/secrets.js';
import { addressOf, guildhall, postgresPid, type Program, temporaryFolder } from '../../support/process.js';
import { ADMIN_SECRET } from '../../support/world.js';
import { signalPostgres } from './postgres-processes.js';

/** The client's pause doubles 20 times, so with this it levels off at a tenth of a second. */
const PATIENCE = { retries: 2000, retryDelayMs: 100 / 2 ** 20 };

export type DatabaseKind = 'embedded' | 'external';

/**
 * The compiled server at a fixed address, on a PostgreSQL of its own with the default, durable settings. The server
 * restarts an embedded one. An external one is the test's to restart.
 */
export async function startSite(kind: DatabaseKind, dataDir = temporaryFolder()) {
  const password = await secretInFile(passwordPath(dataDir), 'pg');
  const cluster = await openCluster(dataDir, password);
  const [port, externalPort] = [await freePort(), await freePort()];
  const url = `http://127.0.0.1:${port}`;
  const settings = {
    PORT: `${port}`,
    GUILDHALL_DATA_DIR: dataDir,
    GUILDHALL_ADMIN_SECRET: ADMIN_SECRET,
    GUILDHALL_RATE_LIMITS: 'off',
    GUILDHALL_OUTBOUND_ALLOW: '127.0.0.1',
    ...(kind === 'external' && { DATABASE_URL: urlOf(password, externalPort) }),
  };
  const runs: Program[] = [];
  const server = () => runs.at(-1) as Program;
  const log = () => runs.map(({ stderr }) => stderr).join('');
  /** Every INTERNAL is among these, also one in a field that no client looked at. */
  const loggedErrors = () => log().match(/.*"level":"error".*/g) ?? [];
  onTestFailed(() =>
    loggedErrors()
      .slice(0, 10)
      .forEach((line) => console.error(line)),
  );
  onTestFinished(() => stopCluster(cluster));

  function spawnServer() {
    runs.push(guildhall(['serve'], settings));
    const run = server();
    onTestFinished(async () => void (await run.stop('SIGKILL')));
  }

  async function startPostgres() {
    if (kind === 'external') await (await adoptOrStart(cluster, password, externalPort)).end();
  }

  const client = (options: Partial<ClientOptions> = {}) => createClient({ url, ...PATIENCE, ...options });

  await startPostgres();
  spawnServer();
  await addressOf(server());

  return {
    url,
    client,
    admin: client({ adminSecret: ADMIN_SECRET }),
    server,
    spawnServer,
    startPostgres,
    postmaster: () => postgresPid(dataDir),
    signalPostgres: (signal: NodeJS.Signals) => signalPostgres(postgresPid(dataDir), signal),
    /** Waits until a postmaster other than `old` has claimed the folder. It may still be recovering. */
    newPostmaster: (old: number) =>
      vi.waitFor(() => expect([old, 0]).not.toContain(postgresPid(dataDir)), {
        timeout: 60_000,
        interval: 5,
      }),
    loggedErrors,
    postgresLog: () => readFile(`${cluster.directory}/server.log`, 'utf8'),
    async sql(text: string, values?: unknown[]) {
      const session = await connect(urlOf(password, (await lastPort(cluster)) ?? 0));
      try {
        return (await session.query(text, values)).rows;
      } finally {
        await session.end();
      }
    },
  };
}

export type Site = Awaited<ReturnType<typeof startSite>>;
