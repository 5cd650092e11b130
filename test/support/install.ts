import type { SpawnOptions } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { addressOf, Program, temporaryFolder } from './process.js';

export async function succeed(cwd: string, ...command: string[]) {
  const { code, stderr } = await new Program(command, { cwd }).exited;
  expect(code, stderr).toBe(0);
}

export async function expectDemoToPlay(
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

export async function install(source: string, ...flags: string[]) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  await succeed(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', ...flags, source);
  return { cwd, bin: join(cwd, 'node_modules', '.bin', 'guildhall') };
}
