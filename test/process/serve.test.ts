import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addressOf, guildhall, temporaryFolder } from '../support/process.js';

test('a first start says where things are, plays the demo twice, refuses a second server and stops cleanly', async () => {
  const dataDir = join(temporaryFolder(), 'my data');
  const server = guildhall(['serve'], { PORT: '0', GUILDHALL_DATA_DIR: dataDir });
  const url = await addressOf(server);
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
