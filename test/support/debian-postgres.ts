import { chownSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { connect } from '../../src/platform/database/connection.js';
import { freePort } from '../../src/platform/database/embedded/embedded.js';
import { Program, temporaryFolder } from './process.js';

const VERSIONS = '/usr/lib/postgresql';
const ROLE = 'guildhall';
// Neither PostgreSQL nor PgBouncer runs as root.
const unprivileged = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

function ownFolder() {
  const folder = temporaryFolder();
  if (unprivileged) chownSync(folder, unprivileged.uid, unprivileged.gid);
  return folder;
}

function postgresProgram(name: string, args: string[]) {
  const newest = Math.max(...readdirSync(VERSIONS).map(Number));
  return new Program([`${VERSIONS}/${newest}/bin/${name}`, ...args], {
    ...unprivileged,
    env: { LC_ALL: 'C' },
  });
}

/**
 * Debian's PostgreSQL, for the running test alone. The database belongs to an ordinary role, and the server's
 * time zone is far from UTC, as an operator's may be.
 */
export async function startDebianPostgres() {
  const [folder, port] = [ownFolder(), await freePort()];
  const options = ['--username=postgres', '--auth=trust', '--encoding=UTF8', '--no-sync'];
  const { code, stderr } = await postgresProgram('initdb', [folder, ...options]).exited;
  if (code !== 0) throw new Error(`initdb failed:\n${stderr}`);
  let server: Program;

  async function start() {
    const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'timezone=Asia/Kathmandu'];
    const started = postgresProgram('postgres', [
      '-D',
      folder,
      '-p',
      `${port}`,
      ...settings.map((it) => `--${it}`),
    ]);
    // SIGTERM would wait for every client to leave.
    onTestFinished(async () => void (await started.stop('SIGQUIT')));
    server = started;
    await started.prints(/ready to accept connections/);
  }

  await start();
  const admin = await connect(`postgresql://postgres@127.0.0.1:${port}/postgres`);
  await admin.query(`CREATE ROLE ${ROLE} LOGIN`);
  await admin.query(`CREATE DATABASE guildhall OWNER ${ROLE}`);
  await admin.end();

  return {
    port,
    url: `postgresql://${ROLE}@127.0.0.1:${port}/guildhall`,
    start,
    /** Rolls back what is under way, and shuts down in order. */
    stop: () => server.stop('SIGINT'),
    /** Ends without a checkpoint, so that the next start recovers from the write-ahead log. */
    crash: () => server.stop('SIGQUIT'),
  };
}

/** Debian's PgBouncer in transaction mode. Returns the URL of the database through it. */
export async function startPgBouncer(postgres: { port: number }) {
  const [folder, port] = [ownFolder(), await freePort()];
  writeFileSync(join(folder, 'users.txt'), `"${ROLE}" ""\n`);
  const settings = [
    '[databases]',
    `guildhall = host=127.0.0.1 port=${postgres.port}`,
    '[pgbouncer]',
    'pool_mode = transaction',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = trust',
    'auth_file = users.txt',
    // By default it waits 15 seconds before it looks for a restarted PostgreSQL.
    'server_login_retry = 1',
  ];
  writeFileSync(join(folder, 'pgbouncer.ini'), `${settings.join('\n')}\n`);
  const pooler = new Program(['/usr/sbin/pgbouncer', 'pgbouncer.ini'], { ...unprivileged, cwd: folder });
  // From 1.23 on, SIGTERM waits for every client to leave.
  onTestFinished(async () => void (await pooler.stop('SIGKILL')));
  await pooler.prints(/process up/);
  return `postgresql://${ROLE}@127.0.0.1:${port}/guildhall`;
}
