import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import S3rver from 's3rver';
import { expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { startWorld } from '../support/world.js';
import { chunked, download, MB, note, sha256, stream } from './support.js';

function folder() {
  const path = mkdtempSync(join(tmpdir(), 'guildhall-s3-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

test('nodes with no folder in common share files through a bucket', async () => {
  const configureBuckets = [{ name: 'files' }];
  const s3 = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory: folder(),
    configureBuckets,
  });
  const bucket = `http://127.0.0.1:${(await s3.run()).port}/files`;
  onTestFinished(() => {
    const closed = s3.close();
    s3.httpServer?.closeAllConnections();
    return closed;
  });
  const settings = {
    GUILDHALL_S3_URL: bucket,
    GUILDHALL_S3_ACCESS_KEY_ID: 'S3RVER',
    GUILDHALL_S3_SECRET_ACCESS_KEY: 'S3RVER',
  };
  const otherFolder = folder();
  const world = await startWorld({ settings });
  const other = await world.addNode({ GUILDHALL_DATA_DIR: otherFolder });
  const { ada, bob, thread } = await world.pair();
  const inBucket = async ({ id }) => (await fetch(`${bucket}/${id}`, { method: 'HEAD' })).ok;

  const bytes = randomBytes(3 * MB);
  const file = await stream(ada, thread, chunked(bytes));
  expect(await inBucket(file)).toBe(true);
  expect(sha256(Buffer.from(await (await download(bob.at(other), file)).arrayBuffer()))).toBe(sha256(bytes));
  expect((await download(bob, file, 'HEAD')).status).toBe(200);
  await ada.at(other).run(op.DeleteFileDocument, { input: { file: file.id } });
  expect(await inBucket(file)).toBe(false);

  const misled = await world.addNode({ GUILDHALL_S3_URL: `${bucket}-missing` });
  expect(await ada.at(misled).fail(op.UploadFileDocument, note(thread))).toMatchObject({
    code: 'UNAVAILABLE',
    requestId: expect.any(String),
  });
  expect(await world.sql('SELECT id FROM messages WHERE deleted_at IS NULL')).toEqual([]);
  await expect(world.addNode({ GUILDHALL_S3_ACCESS_KEY_ID: '' })).rejects.toThrow(
    'GUILDHALL_S3_ACCESS_KEY_ID',
  );
});
