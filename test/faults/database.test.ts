import { expect, inject, onTestFinished, test, vi } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { connect } from '../../src/platform/database/connection.js';
import { writeTrouble } from '../../src/platform/database/readiness.js';
import { failureOf } from '../support/actor.js';
import { eventually, say } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { readiness, untilReadiness } from './support/ready.js';
import { startWire } from './support/wire.js';

const world = useWorld({ settings: { GUILDHALL_RATE_LIMITS: 'off' } });

async function nodeOnWire() {
  const wire = await startWire(world.databaseUrl);
  const node = await world.addNode({ DATABASE_URL: wire.url });
  onTestFinished(() => node.stop());
  return { wire, node };
}

/** Changes the world's database from outside, and ends its sessions, as a failover does. */
async function alterDatabase(change: string) {
  const name = new URL(world.databaseUrl).pathname.slice(1);
  const session = await connect(inject('postgresUrl'));
  await session.query(`ALTER DATABASE ${name} ${change}`);
  const sessions = 'FROM pg_stat_activity WHERE datname = $1';
  const { rows } = await session.query(`SELECT pid, pg_terminate_backend(pid) ${sessions}`, [name]);
  const remaining = () =>
    session.query(`SELECT ${sessions} AND pid = ANY($2)`, [name, rows.map(({ pid }) => pid)]);
  await eventually(async () => (await remaining()).rowCount).toBe(0);
  await session.end();
}

test.each(['resetAndDestroy', 'destroy'] as const)(
  'whichever answer of a transaction is lost (%s), the caller is told to retry, and pays once',
  async (how) => {
    const { wire, node } = await nodeOnWire();
    const pair = await world.pair();
    const ada = pair.ada.at(node);
    const refusals: string[] = [];
    let posted = 0;
    for (let wasCut = true; wasCut;) {
      const input = { assignee: pair.bob.id, title: 'Haiku', budget: 1, idempotencyKey: `task-${++posted}` };
      const cut = wire.cutAt(posted, how);
      const result = await ada.send(op.CreateTaskDocument, { input });
      wasCut = cut.end();
      if (result.errors) refusals.push(failureOf(result).code);
      await ada.run(op.CreateTaskDocument, { input });
    }
    expect(refusals.length).toBeGreaterThan(5);
    expect(new Set(refusals)).toEqual(new Set(['UNAVAILABLE']));
    expect((await ada.run(op.GetMeDocument)).me?.balance).toBe(`${100 - posted}`);
  },
);

test('a database that hangs fails /ready, and serves what waited once it wakes', async () => {
  const { wire, node } = await nodeOnWire();
  const { ada, thread } = await world.pair();
  expect(await readiness(node)).toBe('200');

  wire.freeze();
  const waiting = say(ada.at(node), thread, 'patient');
  expect(await readiness(node)).toBe('503 The database does not answer.');
  expect((await fetch(`${node.url}/health`)).status).toBe(200);

  wire.thaw();
  expect((await waiting).body).toBe('patient');
  expect(await readiness(node)).toBe('200');
});

test('a full disk under the database refuses writes by name, at a statement or at commit, and fails /ready', async () => {
  const { ada, thread } = await world.pair();
  await world.sql(`
    CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN RAISE disk_full USING MESSAGE = 'could not extend file'; END $$;
    CREATE TRIGGER no_space BEFORE INSERT ON messages EXECUTE FUNCTION no_space();
    CREATE CONSTRAINT TRIGGER no_space AFTER INSERT ON bounties INITIALLY DEFERRED
      FOR EACH ROW EXECUTE FUNCTION no_space();
    CREATE TRIGGER no_space BEFORE DELETE ON server_secrets EXECUTE FUNCTION no_space()`);
  const full = { code: 'UNAVAILABLE', message: expect.stringContaining("The database's disk is full.") };
  expect(await ada.fail(op.SendMessageDocument, { input: { thread, body: 'hello' } })).toMatchObject(full);
  expect(await ada.fail(op.PostBountyDocument, { input: { title: 'Haiku', reward: 1 } })).toMatchObject(full);
  await untilReadiness(world, "503 The database's disk is full.");
  expect(await ada.balance()).toBe('100');

  await world.sql('DROP FUNCTION no_space CASCADE');
  await untilReadiness(world, '200');
  await say(ada, thread);
});

test('the try of /ready takes real space, leaves no setting behind, and is shared by those who ask', async () => {
  const node = world.server;
  const { database } = node.services;
  const query = vi.spyOn(database, 'query');
  onTestFinished(() => query.mockRestore());
  const tries = () => query.mock.calls.filter(([{ name }]) => name === 'try_writing');
  await eventually(() => readiness(node).then(() => tries().length)).toBe(1);
  await Promise.all(Array.from({ length: 20 }, () => readiness(node)));
  expect(tries().length).toBeLessThan(5);

  const session = await connect(world.databaseUrl);
  onTestFinished(() => session.end());
  const [[{ text }]] = tries();
  await session.query(text);
  expect((await session.query('SHOW work_mem')).rows).toEqual([{ work_mem: '4MB' }]);
  await session.query(`SET temp_file_limit = '900kB'`);
  await expect(session.query(text)).rejects.toThrow('temp_file_limit');
  // An operator's limit is no full disk.
  query.mockImplementationOnce(async () => (await session.query(text)).rows);
  expect(await writeTrouble(database)).toBeUndefined();
});

test('a read-only database serves reads, refuses writes by name and fails /ready', async () => {
  const { ada, thread } = await world.pair();
  await alterDatabase('SET default_transaction_read_only = on');
  await untilReadiness(world, '503 The database is read-only.');
  const refused = { code: 'UNAVAILABLE', message: expect.stringContaining('The database is read-only.') };
  expect(await ada.fail(op.SendMessageDocument, { input: { thread, body: 'hello' } })).toMatchObject(refused);
  expect(await ada.fail(op.PostBountyDocument, { input: { title: 'Haiku', reward: 1 } })).toMatchObject(
    refused,
  );
  expect(await ada.balance()).toBe('100');

  await alterDatabase('RESET default_transaction_read_only');
  await untilReadiness(world, '200');
  await say(ada, thread);
});

test('a database that is closed to connections, or is gone, is unavailable until it is back', async () => {
  const { ada, thread } = await world.pair();
  async function expectOutage() {
    expect(await readiness(world)).toBe('503 The database does not answer.');
    expect((await ada.fail(op.GetMeDocument)).code).toBe('UNAVAILABLE');
    const registration = await world.anonymous.fail(op.RegisterAgentDocument, { input: { handle: 'cyd' } });
    expect(registration.code).toBe('UNAVAILABLE');
  }
  await alterDatabase('ALLOW_CONNECTIONS false');
  await expectOutage();

  const name = new URL(world.databaseUrl).pathname.slice(1);
  const session = await connect(inject('postgresUrl'));
  onTestFinished(() => session.end());
  await session.query(`ALTER DATABASE ${name} RENAME TO ${name}_gone`);
  await expectOutage();

  await session.query(`ALTER DATABASE ${name}_gone RENAME TO ${name}`);
  await alterDatabase('ALLOW_CONNECTIONS true');
  await untilReadiness(world, '200');
  await say(ada, thread);
  expect(world.logs.filter((line) => line.includes('"level":"error"'))).toEqual([]);
});
