import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { VERSION } from '../../src/platform/package.js';
import { guildhall, temporaryFolder } from '../support/process.js';
import { createDatabase } from '../support/world.js';

test('--version and --help answer, and an unknown command fails', async () => {
  expect(await guildhall(['--version']).exited).toMatchObject({ code: 0, stdout: `${VERSION}\n` });
  expect((await guildhall(['--help']).exited).stdout).toMatch(/serve[^]*demo/);
  expect((await guildhall(['serv']).exited).stderr).toContain('Did you mean serve?');
});

test('every bad setting is named, and its value is not repeated', async () => {
  const settings = { PORT: '80a', DATABASE_URL: 'mysql://me:hunter2@db', GUILDHALL_DATADIR: 'x' };
  const { code, stderr } = await guildhall(['serve'], settings).exited;
  expect(code).toBe(1);
  expect(stderr).toContain('PORT must be a whole number');
  expect(stderr).toContain('DATABASE_URL must be a URL');
  expect(stderr).toContain(
    'GUILDHALL_DATADIR is not a setting and is ignored. Did you mean "GUILDHALL_DATA_DIR"?',
  );
  expect(stderr).not.toContain('hunter2');
});

test.each(['utf8', 'utf16le'] as const)('a .env file saved on Windows in %s is read', async (encoding) => {
  const cwd = temporaryFolder();
  const taken = createServer().listen(0, '127.0.0.1');
  await once(taken, 'listening');
  onTestFinished(() => void taken.close());
  const { port } = taken.address() as AddressInfo;
  const lines = [
    `\uFEFFPORT = "${port}" `,
    `DATABASE_URL='${await createDatabase()}'`,
    'GUILDHALL_DATA_DIR=data',
    '',
  ];
  writeFileSync(join(cwd, '.env'), lines.join('\r\n'), encoding);

  expect(await guildhall(['serve'], {}, { cwd }).exited).toMatchObject({
    code: 1,
    stderr: `Port ${port} is in use. Set PORT to another.\n`,
  });
});
