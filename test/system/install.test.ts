import { chmodSync, chownSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { SpawnOptions } from 'node:child_process';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/platform/package.js';
import { addressOf, Program, temporaryFolder } from '../support/process.js';

// These install what is committed, not what is in the working tree.
const REPOSITORY = packagePath('.');
const NOBODY = { uid: 65_534, gid: 65_534 };

async function succeed(cwd: string, ...command: string[]) {
  const { code, stderr } = await new Program(command, { cwd }).exited;
  expect(code, stderr).toBe(0);
}

async function expectDemoToPlay(
  serve: string[],
  guildhall: string[],
  options: SpawnOptions,
  dataDir = temporaryFolder(),
) {
  const env = { PORT: '0', GUILDHALL_DATA_DIR: dataDir };
  // In a group of its own, which is how a terminal's Ctrl-C reaches both npm and the server.
  const server = new Program(serve, { ...options, env, detached: true });
  const url = await addressOf(server);
  const demo = await new Program([...guildhall, 'demo', '--url', url], { ...options, env }).exited;
  process.kill(-Number(server.child.pid), 'SIGINT');
  expect(demo).toMatchObject({ code: 0, stdout: expect.stringContaining('The ledger audit balances') });
  expect((await server.exited).stderr).toContain('"msg":"stopped"');
}

async function install(source: string, ...flags: string[]) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  await succeed(cwd, 'npm', 'install', '--prefer-offline', ...flags, source);
  return { cwd, bin: join(cwd, 'node_modules', '.bin', 'guildhall') };
}

const CONSUMER = `
import { createClient, type InboxEvent } from 'guildhall/client';
const client = createClient({ url: 'http://127.0.0.1' });
export const send = async (): Promise<string> => (await client.sendMessage({ to: 'bob', body: 'Hi' })).body;
export const inbox: AsyncIterable<InboxEvent> = client.events();
// @ts-expect-error A message needs a body.
export const wrong = () => client.sendMessage({ to: 'bob' });
`;

async function expectClientToWork(cwd: string) {
  writeFileSync(join(cwd, 'consumer.mts'), CONSUMER);
  await succeed(
    cwd,
    packagePath('node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'consumer.mts',
  );
  await succeed(cwd, process.execPath, 'consumer.mjs');
}

test('a fresh clone serves with npm start, and its tarball plays the demo for an ordinary user', async () => {
  const clone = temporaryFolder();
  await succeed(clone, 'git', 'clone', '--quiet', REPOSITORY, '.');
  await expectDemoToPlay(['npm', 'start'], ['npx', 'guildhall'], { cwd: clone });

  await succeed(clone, 'npm', 'pack');
  const tarball = readdirSync(clone).find((name) => name.endsWith('.tgz')) ?? '';
  const { cwd, bin } = await install(join(clone, tarball), '--ignore-scripts');
  await expectClientToWork(cwd);
  const user = process.getuid?.() === 0 ? NOBODY : undefined;
  const dataDir = join(cwd, 'data');
  mkdirSync(dataDir);
  chmodSync(cwd, 0o755);
  if (user) chownSync(dataDir, user.uid, user.gid);
  await expectDemoToPlay([bin, 'serve'], [bin], { cwd, ...user }, dataDir);
});

test('the package installs from a git URL and plays the demo', async () => {
  const { cwd, bin } = await install(`git+${pathToFileURL(REPOSITORY).href}`);
  await expectDemoToPlay([bin, 'serve'], [bin], { cwd });
});
