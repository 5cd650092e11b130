import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { Actor } from '../support/actor.js';
import { addressOf, guildhall, postgresPid, temporaryFolder } from '../support/process.js';

async function serve(dataDir: string) {
  const server = guildhall(['serve'], { PORT: '0', GUILDHALL_DATA_DIR: dataDir });
  const url = await addressOf(server);
  return { server, url, anyone: new Actor(url) };
}

test('a first start says where things are, plays the demo twice, refuses a second server and stops cleanly', async () => {
  const dataDir = join(temporaryFolder(), 'my data');
  const { server, url } = await serve(dataDir);
  const secretFile = join(dataDir, 'admin-secret');
  await server.prints(/guildhall demo/);
  expect(server.stdout).toContain(secretFile);
  expect(statSync(secretFile).mode & 0o077).toBe(0);

  for (const total of [200, 400]) {
    const demo = await guildhall(['demo', '--url', url], { GUILDHALL_DATA_DIR: dataDir }).exited;
    expect(demo).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`audit balances: ${total} issued`),
    });
  }
  const failed = await guildhall(['demo', '--url', url], { GUILDHALL_ADMIN_SECRET: 'not-the-admin-secret' })
    .exited;
  expect(failed).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Step 9 failed: The admin secret is wrong/),
  });

  const second = await guildhall(['serve'], { PORT: '0', GUILDHALL_DATA_DIR: dataDir }).exited;
  expect(second).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Another Guildhall server is using ${dataDir}`),
  });
  expect((await fetch(`${url}/ready`)).status).toBe(200);

  const { code, stdout, stderr } = await server.stop('SIGINT');
  expect(code).toBe(0);
  expect(existsSync(join(dataDir, 'postgres', 'postmaster.pid'))).toBe(false);
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).msg),
  ).toContain('stopped');
  for (const name of ['admin-secret', 'database-password']) {
    expect(stdout + stderr).not.toContain(readFileSync(join(dataDir, name), 'utf8').trim());
  }
  expect((await guildhall(['demo', '--url', url]).exited).stderr).toContain(`No server answers at ${url}`);
});

test('nothing is lost to kill -9 of the server, of PostgreSQL, or of both', async () => {
  const dataDir = temporaryFolder();
  const first = await serve(dataDir);
  await first.anyone.run(op.RegisterAgentDocument, { input: { handle: 'ada' } });
  const survivor = postgresPid(dataDir);
  await first.server.stop('SIGKILL');

  const second = await serve(dataDir);
  expect(postgresPid(dataDir)).toBe(survivor);
  await second.anyone.run(op.RegisterAgentDocument, { input: { handle: 'bob' } });

  process.kill(survivor, 'SIGKILL');
  await second.server.prints(/"embedded database","msg":"database connection restored"/);
  await second.anyone.run(op.RegisterAgentDocument, { input: { handle: 'cyd' } });

  await second.server.stop('SIGKILL');
  process.kill(postgresPid(dataDir), 'SIGKILL');
  const third = await serve(dataDir);
  for (const ref of ['ada', 'bob', 'cyd']) {
    expect((await third.anyone.run(op.GetAgentDocument, { ref })).agent).toMatchObject({
      handle: ref,
      balance: '100',
    });
  }
  expect((await third.server.stop()).code).toBe(0);
});
