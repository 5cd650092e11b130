import { closeSync, existsSync, openSync, promises as fs } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { folderStore } from '../../src/platform/blobs/folder.js';
import { uploadFolder } from '../../src/platform/blobs/open.js';
import { packagePath } from '../../src/platform/package.js';
import { Program, temporaryFolder } from '../support/process.js';
import { startWorld } from '../support/world.js';
import { readiness, untilReadiness } from './support/ready.js';

/** Mounting a small disk takes root, so the system's answers are replaced. Returns what makes room again. */
async function fillDisk() {
  const handle = await fs.open(import.meta.filename);
  await handle.close();
  const noSpace = Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
  const spies = [
    vi.spyOn(Object.getPrototypeOf(handle), 'sync').mockRejectedValue(noSpace),
    vi.spyOn(fs, 'statfs').mockResolvedValue({ ...(await fs.statfs('.')), bavail: 3 }),
  ];
  syncBuiltinESMExports();
  function makeRoom() {
    for (const spy of spies) spy.mockRestore();
    syncBuiltinESMExports();
  }
  onTestFinished(makeRoom);
  return makeRoom;
}

test('an upload to a full disk is refused by name, stores nothing, and succeeds with the same key later', async () => {
  const world = await startWorld();
  const { ada, thread } = await world.pair();
  const folder = uploadFolder(world.server.services.config);
  await fs.mkdir(folder);
  const input = { thread, name: 'a.txt', mediaType: 'text/plain', base64: btoa('text'), idempotencyKey: 'a' };

  const makeRoom = await fillDisk();
  expect(await ada.fail(op.UploadFileDocument, { input })).toMatchObject({
    code: 'UNAVAILABLE',
    message: expect.stringContaining('The disk for files is full.'),
  });
  expect(await readiness(world)).toBe('503 The disk for files is full.');
  expect(await fs.readdir(folder)).toEqual([]);
  const rows = 'SELECT id FROM files UNION ALL SELECT id FROM blobs UNION ALL SELECT id FROM messages';
  expect(await world.sql(rows)).toEqual([]);

  makeRoom();
  await untilReadiness(world, '200');
  const { id } = (await ada.run(op.UploadFileDocument, { input })).uploadFile;
  expect(await fs.readFile(join(folder, id), 'utf8')).toBe('text');
});

test('a failed write frees its space without the help of the database', async () => {
  const folder = temporaryFolder();
  await fillDisk();
  async function* content() {
    yield Buffer.from('half');
  }
  await expect(folderStore(folder).write('key', content())).rejects.toThrow('ENOSPC');
  expect(await fs.readdir(folder)).toEqual([]);
});

const LOGGING_PROGRAM = `
  const { createLogger } = await import(process.argv[1]);
  const logger = createLogger('info');
  for await (const _ of process.stdin);
  for (let line = 0; line < 3; line++) await new Promise((next) => setImmediate(next, logger.info('lost')));
  console.log('alive');`;

// Only Linux has a device that is always full.
test.each(['a closed pipe', ...(existsSync('/dev/full') ? ['a full disk'] : [])])(
  'a log on %s does not end the process',
  async (fault) => {
    const full = fault === 'a full disk' ? openSync('/dev/full', 'w') : undefined;
    const args = ['--input-type=module', '--eval', LOGGING_PROGRAM, packagePath('dist/platform/logger.js')];
    const program = new Program([process.execPath, ...args], { stdio: ['pipe', 'pipe', full ?? 'pipe'] });
    if (full) closeSync(full);
    program.child.stderr?.destroy();
    program.child.stdin?.end();
    expect(await program.exited).toMatchObject({ code: 0, stdout: 'alive\n' });
  },
);
