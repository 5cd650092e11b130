import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { MINUTE } from '../../src/platform/clock.js';
import { refreshConnectedAgents } from '../../src/resolvers/contacts/attendance.js';
import { Actor } from '../support/actor.js';
import { temporaryFolder } from '../support/process.js';
import { expectOneRequestLimit } from '../support/request-limit.js';
import { eventually } from '../support/streams.js';
import { tablesHolding } from '../support/tables.js';
import { startWorld, useWorld } from '../support/world.js';

const world = useWorld({ settings: { GUILDHALL_STRICT_RATE_LIMITS: 'on' } });
const secretIn = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8').trim();

test('a generated admin secret works at every node that has none set, until it is replaced', async () => {
  const folders = [temporaryFolder(), temporaryFolder()];
  const start = (folder: string) =>
    world.addNode({ GUILDHALL_DATA_DIR: folder, GUILDHALL_ADMIN_SECRET: undefined });
  const [one, two] = await Promise.all(folders.map(start));
  const [first, second] = folders.map((folder) => secretIn(folder, 'admin-secret'));
  const works = async (secret: string, { url }: { url: string }) =>
    !(await new Actor(url, { 'x-admin-secret': secret }).send(op.AuditLedgerDocument)).errors;

  expect([await works(first, two), await works(second, one)]).toEqual([true, true]);
  expect([await works('wrong', one), await works(first, world)]).toEqual([false, false]);
  expect(await tablesHolding(world, first)).toEqual([]);

  await one.stop();
  rmSync(join(folders[0], 'admin-secret'));
  await (await start(folders[0])).stop();
  expect([await works(first, two), await works(secretIn(folders[0], 'admin-secret'), two)]).toEqual([
    false,
    true,
  ]);
  await two.stop();
});

test('a node with a folder of its own is warned, and refused once wallets need another master key', async () => {
  const home = await startWorld();
  const firstFolder = home.server.services.config.GUILDHALL_DATA_DIR;
  const apart = { GUILDHALL_DATA_DIR: temporaryFolder() };
  const warnings = () => home.logs.splice(0).filter((line) => /GUILDHALL_(S3_URL|MASTER_KEY)/.test(line));
  expect(warnings()).toEqual([]);
  const early = await home.addNode(apart);
  expect(warnings()).toEqual([
    expect.stringContaining('another master key'),
    expect.stringContaining('another data folder'),
  ]);

  const { ada, bob, thread } = await home.pair();
  await ada.run(op.UploadFileDocument, {
    input: { thread, name: 'a.txt', mediaType: 'text/plain', base64: btoa('hello') },
  });
  await ada.run(op.GetWalletDocument);
  expect(await bob.at(early).fail(op.GetWalletDocument)).toMatchObject({
    code: 'NOT_CONFIGURED',
    setting: 'GUILDHALL_MASTER_KEY',
  });
  await early.stop();
  await expect(home.addNode(apart)).rejects.toThrow(/Set GUILDHALL_MASTER_KEY/);

  const GUILDHALL_MASTER_KEY = secretIn(firstFolder, 'master-key');
  await bob.at(await home.addNode({ ...apart, GUILDHALL_MASTER_KEY })).run(op.GetWalletDocument);
  expect(warnings()).toContainEqual(expect.stringContaining('newest stored file is not'));
  expect(await tablesHolding(home, GUILDHALL_MASTER_KEY)).toEqual([]);
});

test('the limit on requests holds over two nodes', async () => {
  const other = await world.addNode();
  await expectOneRequestLimit(await world.agent(), other);
  await other.stop();
});

test('an agent is present while any node holds it, and lapses with a node that went silent', async () => {
  await world.advanceClock(MINUTE);
  const { ada, bob } = await world.pair();
  const other = await world.addNode();
  const held = async () => (await world.sql('SELECT FROM attendances WHERE agent_id = $1', [ada.id])).length;
  const status = async () =>
    (await bob.run(op.GetPresenceDocument, { agent: ada.id })).agent?.presence?.status;
  const here = ada.listen(op.StreamEventsDocument);
  ada.at(other).listen(op.StreamEventsDocument);
  await eventually(held).toBe(2);
  const watcher = bob.listen(op.StreamPresenceDocument);
  const next = async () => (await watcher.next()).presence.status;
  expect(await next()).toBe('ONLINE');

  here.close();
  await eventually(() => world.advanceClock(0).then(held)).toBe(1);
  for (const _ of [1, 2]) {
    await world.advanceClock(40_000);
    await refreshConnectedAgents(other.services);
  }
  expect(await status()).toBe('ONLINE');

  // Only the first node's timers run, so the other's lease runs out.
  await world.advanceClock(MINUTE);
  expect([await next(), await held()]).toEqual(['OFFLINE', 0]);
  await refreshConnectedAgents(other.services);
  expect(await next()).toBe('ONLINE');
});
