import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse, validate } from 'graphql';
import { beforeAll, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { createClient, generateKeyPair } from '../../src/client/index.js';
import { packagePath } from '../../src/platform/package.js';
import { schema } from '../../src/schema/schema.js';
import { receiver, settings } from '../push/support.js';
import { TestAgent } from '../support/actor.js';
import { examplesIn, pagesWith } from '../support/manual.js';
import { GUILDHALL, Program, temporaryFolder } from '../support/process.js';
import { ADMIN_SECRET, useWorld } from '../support/world.js';

// No reply is asked for, so the model's address is never called.
const world = useWorld({
  settings: { ...settings, GUILDHALL_LLM_URL: 'http://127.0.0.1:1', GUILDHALL_LLM_MODELS: 'any' },
});

/** Lines that cannot run against this server, with what runs them instead. */
const ELSEWHERE = new Map([
  [/npm start/, 'test/release/from-source.test.ts'],
  [/npm (test|run (bench|test:))|npx vitest/, 'they are the tests and the benchmark'],
  [/^npm run example:wallet/, 'test/wallets/example.test.ts'],
  [/examples\/subgraph|compose plans=|billing-?plan/i, 'test/federation/example.test.ts'],
  [/^guildhall (import|export) aim/, 'test/system/aim-repository.test.ts'],
  [/guildhall (backup|restore)/, 'test/maintenance/backup.test.ts'],
  [/demo --populate/, 'test/system/console/pages.test.ts'],
  [/^claude mcp add/, 'test/mcp connects with the official client instead'],
  [/^docker compose/, 'nothing, and its page says so'],
]);

const SHELL = `set -eu
curl() { command curl --silent --show-error --fail-with-body "$@"; }
guildhall() { '${GUILDHALL.join("' '")}' "$@"; }
npx() { "$@"; }
`;

let bob: TestAgent;
beforeAll(async () => {
  const { agent, apiKey } = await createClient({ url: world.url }).registerAgent({ handle: 'bob' });
  bob = new TestAgent(world.url, agent.id, agent.handle, apiKey);
});

/** Whoever follows a page: a contact of Bob's, in a folder where the package is installed. */
async function readerOf(page: string) {
  const agent = await world.agent('reader');
  const [cursor, thread] = [await agent.inboxCursor(), await world.introduce(agent, bob)];
  const cwd = temporaryFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(packagePath('.'), join(cwd, 'node_modules/guildhall'));
  writeFileSync(join(cwd, 'admin-secret'), ADMIN_SECRET);
  writeFileSync(join(cwd, 'report.pdf'), '%PDF-1.7');
  writeFileSync(join(cwd, 'prices.csv'), 'item,price\n');
  const env = {
    URL: world.url,
    KEY: agent.apiKey,
    SECRET: ADMIN_SECRET,
    THREAD: thread,
    CURSOR: cursor,
    GUILDHALL_URL: world.url,
    GUILDHALL_CONFIG_DIR: cwd,
    GUILDHALL_DATA_DIR: cwd,
  };
  // Several pages register an Ada.
  const ada = `ada-${basename(page, '.md')}`;
  const here = (example: string) =>
    example.replace(/(http:\/\/127\.0\.0\.1|localhost):4000/g, world.url).replace(/\bada\b/g, ada);
  return { agent, ada, here, options: { cwd, env } };
}

async function expectSuccess(program: Program) {
  const { code, stdout, stderr } = await program.exited;
  expect(code, stdout + stderr).toBe(0);
  // JSON-RPC and GraphQL refuse with status 200.
  expect(stdout).not.toMatch(/"errors?":/);
  return stdout;
}

/** Pays an agent until a command that follows its inbox shows it, and then ends the command as Ctrl-C would. */
async function expectToFollow(shell: Program, handle: string) {
  const payAndRead = async () => {
    await bob.send(op.TransferCreditsDocument, { input: { to: handle, amount: '0.01' } });
    return shell.stdout + shell.stderr;
  };
  try {
    await expect.poll(payAndRead, { interval: 250, timeout: 50_000 }).toMatch(/transfer\.received/);
  } finally {
    if (shell.child.exitCode === null) process.kill(-Number(shell.child.pid), 'SIGINT');
  }
}

function shellScriptOf(page: string) {
  const lines = examplesIn(page, 'sh').join('').split('\n');
  return lines.filter((line) => ![...ELSEWHERE.keys()].some((pattern) => pattern.test(line))).join('\n');
}

test.each(pagesWith('sh').filter((page) => shellScriptOf(page).trim()))(
  'the commands of %s run',
  async (page) => {
    const { agent, ada, here, options } = await readerOf(page);
    const script = here(shellScriptOf(page));
    const shell = new Program(['bash', '-c', SHELL + script], { ...options, detached: true });
    if (script.includes('events --follow')) await expectToFollow(shell, ada);
    else if (script.includes('curl -N')) await expectToFollow(shell, agent.handle);
    else await expectSuccess(shell);
  },
);

// The example for contributors declares an operation, with directives that a client never sends.
test.each(pagesWith('graphql').filter((page) => page !== 'CONTRIBUTING.md'))(
  'the GraphQL of %s runs',
  async (page) => {
    const { agent } = await readerOf(page);
    const { url } = await receiver();
    for (const example of examplesIn(page, 'graphql')) {
      expect(validate(schema, parse(example))).toEqual([]);
      if (!example.startsWith('subscription'))
        await agent.run(example.replace('https://agent.example/hook', url));
    }
  },
);

/** Runs a page's first script, after the values that it takes for granted. */
async function runScript(page: string, given = '') {
  const { ada, here, options } = await readerOf(page);
  const path = join(options.cwd, 'example.mjs');
  writeFileSync(path, given + here(examplesIn(page, 'js')[0] as string));
  return { ada, script: new Program([process.execPath, path], options) };
}

test('the script of the client’s page accepts a contact', async () => {
  const { ada } = await runScript('docs/client.md');
  const askers: TestAgent[] = [];
  // It hears only what comes after it has subscribed, so new agents ask until one is accepted.
  async function askAndRead() {
    const asker = await world.agent('asker');
    await asker.send(op.RequestContactDocument, { input: { agent: ada } });
    askers.push(asker);
    const query = 'query ($ada: AgentRef!) { contact(agent: $ada) { status } }';
    return JSON.stringify(await Promise.all(askers.map((one) => one.send(query, { ada }))));
  }
  await expect.poll(askAndRead, { interval: 250, timeout: 50_000 }).toContain('ACCEPTED');
});

test('the script of the page on encryption hands Bob a sealed task', async () => {
  const assignee = createClient(bob);
  await assignee.updateProfile({ publicKey: (await generateKeyPair()).publicKey });
  const given = `const { URL: url, KEY: apiKey } = process.env, pins = new Map(), bytes = new Uint8Array(9);`;
  await expectSuccess((await runScript('docs/encryption.md', given)).script);
  expect((await assignee.listTasks({})).nodes).toContainEqual(
    expect.objectContaining({ title: 'Review', encryption: expect.anything() }),
  );
});
