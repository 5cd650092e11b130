import { randomInt, randomUUID } from 'node:crypto';
import type pg from 'pg';
import { messageOf, StartupError } from '../errors.js';
import { TIME_LIMITS_MS } from '../limits.js';
import { connect } from './connection.js';

const STATEMENT_TIMEOUT_MS = TIME_LIMITS_MS.statement;
const DEFAULTS_LOCK = 72_707_370;

/** For a pooler, which refuses these as start-up parameters. PgBouncer keeps each client's time zone for it. */
export const SESSION_SETTINGS = `SET timezone = 'UTC'; SET statement_timeout = ${STATEMENT_TIMEOUT_MS}`;

/** How this node reaches its database. */
export interface Route {
  url: string;
  /** Gives sessions that last, as LISTEN and the migrations' lock need. */
  directUrl: string;
  isPooled: boolean;
  keepsPreparedStatements: boolean;
}

async function using<Result>(
  setting: string,
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(url).catch((error: unknown) => {
    throw new StartupError(`Cannot connect to the database in ${setting}: ${messageOf(error)}`);
  });
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

async function valueOf<Value>(client: pg.Client, text: string, values?: unknown[]): Promise<Value> {
  return (await client.query<[Value]>({ text, values, rowMode: 'array' })).rows[0]?.[0] as Value;
}

function backendOf(client: pg.Client): Promise<number> {
  return valueOf(client, 'SELECT pg_backend_pid()');
}

/** PostgreSQL greets a client with the id of its process. A pooler has to make one up. */
async function isBehindPooler(client: pg.Client): Promise<boolean> {
  return (client as pg.Client & { processID: number }).processID !== (await backendOf(client));
}

/** Tells a pooler in transaction mode from a proxy that leaves each client its own session. */
async function sharesSessions(client: pg.Client, url: string): Promise<boolean> {
  return using('DATABASE_DIRECT_URL', url, async (other) => {
    const first = await backendOf(client);
    return (await backendOf(other)) === first || (await backendOf(client)) !== first;
  });
}

/** A pooler that carries prepared statements between sessions gives them names of its own. */
async function tracksPreparedStatements(client: pg.Client): Promise<boolean> {
  const name = `probe_${randomUUID().replaceAll('-', '')}`;
  await client.query('BEGIN');
  const text = 'SELECT FROM pg_prepared_statements WHERE name = $1';
  const passedOn = (await client.query({ name, text, values: [name] })).rowCount === 1;
  if (passedOn) await client.query(`DEALLOCATE ${name}`);
  await client.query('COMMIT');
  return !passedOn;
}

async function assertSameDatabase(client: pg.Client, direct: pg.Client): Promise<void> {
  const key = [randomInt(2 ** 47)];
  await direct.query('SELECT pg_advisory_lock($1)', key);
  if (await valueOf(client, 'SELECT pg_try_advisory_xact_lock($1)', key))
    throw new StartupError('DATABASE_URL and DATABASE_DIRECT_URL must lead to the same database.');
}

/** Every session that the pooler opens from now on starts with the settings. */
async function setRoleDefaults(client: pg.Client, direct: pg.Client): Promise<void> {
  // The session that this client's login made the pooler open is too early for the defaults.
  await client.query(SESSION_SETTINGS);
  const role = await valueOf<string>(client, 'SELECT session_user');
  const alter = await valueOf<string>(
    direct,
    `SELECT format('ALTER ROLE %I IN DATABASE %I SET', $1::text, current_database())`,
    [role],
  );
  const wanted = ['TimeZone=UTC', `statement_timeout=${STATEMENT_TIMEOUT_MS}`];
  await direct.query('SELECT pg_advisory_lock($1)', [DEFAULTS_LOCK]);
  const areSet = await valueOf<boolean | undefined>(
    direct,
    `SELECT setconfig @> $2 FROM pg_db_role_setting
     WHERE setrole = (SELECT oid FROM pg_roles WHERE rolname = $1)
       AND setdatabase = (SELECT oid FROM pg_database WHERE datname = current_database())`,
    [role, wanted],
  );
  if (areSet) return;
  const statements = `${alter} timezone = 'UTC'; ${alter} statement_timeout = ${STATEMENT_TIMEOUT_MS};`;
  await direct.query(statements).catch((error: unknown) => {
    throw new StartupError(
      `The pooler's role needs two defaults, which could not be set (${messageOf(error)}). Have an administrator run: ${statements}`,
    );
  });
}

/** Finds out what is at the end of the two URLs, prepares it, and refuses what would only half work. */
export function findRoute(url: string, directUrl: string | undefined): Promise<Route> {
  return using('DATABASE_URL', url, async (client) => {
    const isPooled = await isBehindPooler(client);
    if (directUrl === undefined) {
      if (!isPooled) return { url, directUrl: url, isPooled, keepsPreparedStatements: true };
      throw new StartupError(
        'DATABASE_URL leads to a connection pooler, through which LISTEN and migrations cannot work, so set DATABASE_DIRECT_URL to the address of PostgreSQL itself.',
      );
    }
    return using('DATABASE_DIRECT_URL', directUrl, async (direct) => {
      if ((await isBehindPooler(direct)) && (await sharesSessions(direct, directUrl))) {
        throw new StartupError(
          'DATABASE_DIRECT_URL leads to a pooler in transaction mode, so set it to the address of PostgreSQL itself.',
        );
      }
      await assertSameDatabase(client, direct);
      if (isPooled) await setRoleDefaults(client, direct);
      const keepsPreparedStatements =
        !isPooled || url === directUrl || (await tracksPreparedStatements(client));
      return { url, directUrl, isPooled, keepsPreparedStatements };
    });
  });
}
