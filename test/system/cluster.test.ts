import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../../src/platform/database/connection.js';
import { openDatabase } from '../../src/platform/database/database.js';
import { findRoute } from '../../src/platform/database/pooler.js';
import { createLogger } from '../../src/platform/logger.js';
import { startCluster } from '../support/cluster.js';
import { startDebianPostgres, startPgBouncer } from '../support/debian-postgres.js';
import { registerMembers, roomTraffic, startLoad, transferTraffic } from '../support/load.js';
import { guildhall, temporaryFolder } from '../support/process.js';

const WRITES_PER_PHASE = 50;

test('three nodes lose and repeat nothing while nodes, Redis and PostgreSQL go down under load', async () => {
  const cluster = await startCluster();
  const { nodes, redis, postgres } = cluster;
  const [killed, drained, survivor] = nodes;
  expect(nodes.filter(({ log }) => log.includes('database migrated'))).toHaveLength(1);

  const members = await registerMembers(cluster, 6);
  const room = await roomTraffic(members);
  const load = startLoad([room, await transferTraffic(cluster, members)], { writers: 8, seed: 14 });
  await load.advance(WRITES_PER_PHASE);

  const phases = [
    () => killed.stop('SIGKILL'),
    async () => expect(await drained.stop('SIGTERM')).toBe(0),
    () => drained.start(),
    () => redis.stop(),
    () => redis.start(),
    () => postgres.stop().then(postgres.start),
    () => postgres.crash().then(postgres.start),
  ];
  for (const phase of phases) {
    await phase();
    await load.advance(WRITES_PER_PHASE);
  }

  await load.finish();
  expect(room.reconnections()).toBeGreaterThan(0);
  for (const node of [drained, survivor]) expect(await node.stop('SIGTERM')).toBe(0);
  for (const { log } of nodes) expect(log.match(/.*"level":"error".*/g)).toBeNull();
});

test('behind PgBouncer, wrong URLs are refused, and every session has UTC and a time limit', async () => {
  const postgres = await startDebianPostgres();
  const pooled = await startPgBouncer(postgres);

  const settings = { DATABASE_URL: pooled, PORT: '0', GUILDHALL_DATA_DIR: temporaryFolder() };
  const { code, stderr } = await guildhall(['serve'], settings).exited;
  expect(code).toBe(1);
  expect(stderr).toMatch(/^DATABASE_URL leads to a connection pooler, .* set DATABASE_DIRECT_URL .*\.\n$/);
  await expect(findRoute(pooled, pooled)).rejects.toThrow('leads to a pooler in transaction mode');
  await expect(findRoute(pooled, postgres.url.replace(/guildhall$/, 'postgres'))).rejects.toThrow(
    'same database',
  );
  expect(await findRoute(postgres.url, undefined)).toMatchObject({ keepsPreparedStatements: true });

  const database = openDatabase(await findRoute(pooled, postgres.url), 2, createLogger('silent'));
  onTestFinished(database.close);
  const sessions = new Set();
  const text = `SELECT pg_backend_pid() AS pid, current_setting('timezone') AS zone, current_setting('statement_timeout') AS timeout`;
  while (sessions.size < 3) {
    const [{ pid, ...session }] = await database.query<{ pid: number }>({ name: 'session', text });
    expect(session).toEqual({ zone: 'UTC', timeout: '30s' });
    expect(sessions).not.toContain(pid);
    sessions.add(pid);
    // Taking the one idle session makes PgBouncer open a new one for the next statement.
    const holder = await connect(pooled);
    onTestFinished(() => holder.end());
    await holder.query('BEGIN');
  }
});
