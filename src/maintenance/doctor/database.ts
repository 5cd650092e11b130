import type pg from 'pg';
import type { Config } from '../../platform/config/settings.js';
import { isServing } from '../../platform/database/embedded/visit.js';
import {
  assertNotHalfRestored,
  assertSuitable,
  findPending,
  MIGRATIONS_DIR,
  readMigrations,
} from '../../platform/database/migrate.js';
import { findRoute } from '../../platform/database/pooler.js';
import { Shutdown } from '../../platform/shutdown.js';
import { firstColumn, openSession, visitDatabase } from '../database.js';
import { examine, fault, type Finding, hasFault, ok, type Verdict, warning } from './finding.js';
import { checkStoredData } from './stored-data.js';

const IDENTITY = `SELECT extract(epoch FROM pg_postmaster_start_time()) || ' ' || current_database()`;

/** A server sets a pooler's role defaults as it starts. With one URL, `findRoute` only looks. */
async function checkPooler(url: string, directUrl: string | undefined, direct: pg.Client): Promise<Verdict> {
  if (!directUrl) return findRoute(url, undefined).then(() => ok('DATABASE_URL leads to PostgreSQL itself.'));
  const pooled = await openSession(url);
  const [identity] = await firstColumn(pooled, IDENTITY).finally(() => pooled.end());
  if (identity !== (await firstColumn(direct, IDENTITY))[0])
    return fault(
      'DATABASE_URL and DATABASE_DIRECT_URL lead to different databases.',
      'Point both at the same one.',
    );
  return findRoute(directUrl, undefined).then(
    () => ok('DATABASE_URL and DATABASE_DIRECT_URL lead to the same database.'),
    () =>
      warning(
        'DATABASE_DIRECT_URL leads to a pooler or a proxy.',
        'Unless that keeps sessions, set it to the address of PostgreSQL itself.',
      ),
  );
}

async function checkServer(client: pg.Client, kind: string): Promise<Verdict[]> {
  await assertSuitable(client);
  const setting = async (name: string): Promise<string | undefined> =>
    (await firstColumn(client, 'SELECT current_setting($1)', [name]))[0];
  const verdicts = [ok(`PostgreSQL ${(await setting('server_version'))?.split(' ')[0]}, ${kind}.`)];
  if ((await setting('transaction_read_only')) === 'on')
    verdicts.push(fault('The database is read-only.', 'Point DATABASE_URL at the primary, not a replica.'));
  for (const name of ['fsync', 'synchronous_commit']) {
    if ((await setting(name)) === 'off')
      verdicts.push(
        warning(`With ${name} off, a crash can lose acknowledged writes.`, `Turn ${name} on in PostgreSQL.`),
      );
  }
  return verdicts;
}

async function checkMigrations(client: pg.Client): Promise<Verdict> {
  await assertNotHalfRestored(client);
  const known = await readMigrations(MIGRATIONS_DIR);
  const { length: pending } = await findPending(client, known);
  if (pending === 0) return ok(`All ${known.length} are applied.`);
  return warning(
    `${pending} of ${known.length} are not applied, so the stored data was not checked.`,
    pending === known.length
      ? 'Start the server, which applies them.'
      : 'Take a backup and start the server, which applies them.',
  );
}

async function checkOpened(config: Config, url: string, client: pg.Client): Promise<Finding[]> {
  const { DATABASE_URL: givenUrl, DATABASE_DIRECT_URL: directUrl } = config;
  const pooler = givenUrl
    ? await examine('pooler', 'Check DATABASE_URL and DATABASE_DIRECT_URL.', () =>
        checkPooler(givenUrl, directUrl, client),
      )
    : [];
  if (hasFault(pooler)) return pooler;
  const migrations = await examine('migrations', 'No server of this release starts until then.', () =>
    checkMigrations(client),
  );
  const data = migrations[0]?.status === 'ok' ? await checkStoredData(config, url, client) : [];
  return [...pooler, ...migrations, ...data];
}

export async function checkDatabase(config: Config): Promise<Finding[]> {
  const closing = new Shutdown();
  let opened: { url: string; client: pg.Client } | undefined;
  const mend = config.DATABASE_URL
    ? 'Check that PostgreSQL runs, and the host, port, user and password in DATABASE_URL.'
    : "Run this as the server's user, and read postgres/server.log in the data folder.";
  try {
    const findings = await examine('database', mend, async () => {
      const embedded = `embedded, with ${(await isServing(config.GUILDHALL_DATA_DIR)) ? 'a' : 'no'} server running`;
      const database = await visitDatabase(config);
      if (!database) return ok('The embedded PostgreSQL will be created at the first start.');
      closing.add(database.stop);
      const client = await openSession(database.url);
      closing.add(() => client.end());
      opened = { url: database.url, client };
      return checkServer(client, config.DATABASE_URL ? 'external' : embedded);
    });
    if (!opened || hasFault(findings)) return findings;
    return [...findings, ...(await checkOpened(config, opened.url, opened.client))];
  } finally {
    await closing.run();
  }
}
