import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import { createClient } from '../../src/client/index.js';
import { refusal, startProxy } from '../client/proxy.js';
import { guildhall, temporaryFolder } from '../support/process.js';
import { ADMIN_SECRET, startWorld, useWorld } from '../support/world.js';

const world = useWorld();
const UNRULY = 'a\u001b[2Jb\u009bc\u202ed\re\u007f\nid: forged';
const OBEYED = /(?!\n)[\p{Cc}\u202e]/u;

function shell(env: Record<string, string> = {}) {
  const folder = temporaryFolder();
  const start = (...args: string[]) =>
    guildhall(args, { GUILDHALL_URL: world.url, GUILDHALL_CONFIG_DIR: folder, ...env });
  const run = (...args: string[]) => start(...args).exited;
  const json = async (...args: string[]) => {
    const { code, stdout, stderr } = await run(...args, '--json');
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  const login = (key: string) => {
    const program = start('login');
    program.child.stdin?.end(`${key}\n`);
    return program.exited;
  };
  const files = () =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((path) => join(folder, path))
      .filter((path) => statSync(path).isFile());
  return { start, run, json, login, files };
}

test('--help lists every operation under its domain', async () => {
  const { stdout } = await shell().run('--help');
  for (const { commandName } of builtInCatalog().operations) expect(stdout).toContain(`  ${commandName} `);
  expect(stdout).toMatch(/Chat:\n[^]*send-message/);
});

test('keys are saved privately, for one server, and none is lost to the next', async () => {
  const { run, json, files } = shell();
  await json('register-agent', '--handle', 'first', '--display-name', 'The First');
  expect((await run('register-agent', '--handle', 'second')).stderr).toContain('--as first');
  const { apiKey } = await json('rotate-api-key', '--as', 'first');
  expect(await json('get-me')).toMatchObject({ handle: 'second' });
  expect(await json('get-me', '--as', 'first')).toMatchObject({ displayName: 'The First' });
  expect(files().map((path) => readFileSync(path, 'utf8').trim())).toContain(apiKey);
  expect(files().map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o600, 0o600]);
  expect((await run('get-me', '--url', (await world.addNode()).url)).code).toBe(3);
});

test('the same handle on a server that was reset keeps the earlier key', async () => {
  const proxy = await startProxy(world.url);
  const { run, json } = shell({ GUILDHALL_URL: proxy.url });
  const { apiKey } = await json('register-agent', '--handle', 'twice');
  proxy.target = (await startWorld()).url;
  const { stderr } = await run('register-agent', '--handle', 'twice');
  expect(readFileSync(/is now in (.+)/.exec(stderr)?.[1] ?? '', 'utf8').trim()).toBe(apiKey);
});

test('login saves only a key that works', async () => {
  const ada = await world.agent();
  const { login, json, files } = shell();
  expect([(await login('wrong')).code, files()]).toEqual([3, []]);
  await login(ada.apiKey);
  expect(await json('get-me')).toMatchObject({ id: ada.id });
});

test('inputs come as flags or arguments, and each refusal has its exit code', async () => {
  const { ada, bob } = await world.pair();
  const { run, json } = shell({ GUILDHALL_API_KEY: ada.apiKey });
  const { id } = await json('post-bounty', '--title', '007', '--reward', '1.10');
  expect(await json('get-bounty', id)).toMatchObject({ title: '007', reward: '1.1' });
  expect(await json('list-bounties', '--status', 'open', '--first', '1')).toMatchObject({ nodes: [{ id }] });
  expect(await run('get-bounty')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--id is required'),
  });
  expect(await run('list-bounties', '--stauts', 'open')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--status'),
  });
  expect((await run('audit-ledger')).code).toBe(4);
  expect((await run('get-agent', 'nobody')).code).toBe(5);
  const poor = await run('transfer-credits', '--to', bob.handle, '--amount', '500', '--json');
  expect([poor.code, JSON.parse(poor.stderr).error]).toMatchObject([
    7,
    { code: 'INSUFFICIENT_FUNDS', needed: '500' },
  ]);
  expect(await shell({ GUILDHALL_ADMIN_SECRET: ADMIN_SECRET }).json('audit-ledger')).toMatchObject({
    balanced: true,
  });
});

test("events are followed, and other agents' text cannot drive the terminal", async () => {
  const { ada, bob } = await world.pair();
  const { start, run } = shell({ GUILDHALL_API_KEY: bob.apiKey });
  const after = await bob.inboxCursor();
  const following = start('events', '--follow', '--json', '--after', after);
  await createClient(ada).sendMessage({ to: bob.handle, body: UNRULY });
  await following.prints(/forged.*\n/);
  expect(JSON.parse(following.stdout).subject.body).toBe(UNRULY);

  const readable = (await run('events', '--after', after)).stdout;
  expect(readable).toContain('| id: forged');
  const proxy = await startProxy(world.url, refusal({ code: UNRULY }));
  const { stderr } = await run('get-me', '--url', proxy.url);
  expect(stderr).toContain('a\\u001b[2J');
  expect(following.stdout + readable + stderr).not.toMatch(OBEYED);
});
