import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { HOUR } from '../../src/platform/clock.js';
import { useWorld } from '../support/world.js';
import { chunked, download, MB, note, sha256, stream, upload } from './support.js';

const dataDir = mkdtempSync(join(tmpdir(), 'guildhall-files-'));
afterAll(() => rmSync(dataDir, { recursive: true }));
const world = useWorld({ settings: { GUILDHALL_DATA_DIR: dataDir } });
const stored = () => readdirSync(join(dataDir, 'files'));

async function smallNode() {
  const node = await world.addNode({ GUILDHALL_FILE_MAX_MB: '1', GUILDHALL_FILE_QUOTA_MB: '2' });
  onTestFinished(() => node.stop());
  return node;
}

test("a file is a message, which only the thread's readers see and download", async () => {
  const [{ ada, bob, thread }, eve] = [await world.pair(), await world.agent()];
  const events = bob.listen(op.StreamEventsDocument, { after: await bob.inboxCursor() });
  const file = await upload(ada, thread);
  expect(file).toMatchObject({ size: 5, sha256: sha256(Buffer.from('Hello')), uploader: { id: ada.id } });
  expect(Object.values(await events.next())).toMatchObject([
    { type: 'message.created', subject: { body: 'note.txt', file: { id: file.id, url: file.url } } },
  ]);
  expect(await (await download(bob, file)).text()).toBe('Hello');
  expect((await download(bob, file, 'HEAD')).headers.get('content-length')).toBe('5');

  for (const outsider of [eve, world.anonymous, world.admin]) {
    expect((await download(outsider, file)).status).toBe(404);
    expect(await outsider.run(op.GetFileDocument, { id: file.id })).toEqual({ file: null });
  }
  expect(await eve.fail(op.UploadFileDocument, note(thread))).toMatchObject({ code: 'NOT_FOUND' });
});

test('50 MB stream up and down, and one byte more is refused', async () => {
  const { ada, bob, thread } = await world.pair();
  const bytes = Buffer.alloc(50 * MB, randomBytes(4099));
  const file = await stream(ada, thread, chunked(bytes));
  expect(file).toMatchObject({ status: 201, name: 'scan.pdf', size: 50 * MB, sha256: sha256(bytes) });
  expect(sha256(Buffer.from(await (await download(bob, file)).arrayBuffer()))).toBe(file.sha256);

  const before = stored();
  expect(await stream(ada, thread, chunked(Buffer.alloc(50 * MB + 1)))).toMatchObject({ status: 413 });
  expect(stored()).toEqual(before);
});

test('a streamed upload is refused before its first byte', async () => {
  const { ada, bob, thread } = await world.pair();
  const statusFor = (headers) =>
    new Promise((resolve, reject) => {
      const url = `${world.url}/v1/threads/${thread}/files/stream?name=a`;
      const sent = request(url, { method: 'POST', headers: { 'content-type': 'image/png', ...headers } });
      sent.on('error', reject).on('response', ({ statusCode }) => {
        resolve(statusCode);
        sent.destroy();
      });
      sent.flushHeaders();
    });
  expect(await statusFor({})).toBe(401);
  expect(await statusFor({ ...ada.headers, 'content-length': 51 * MB })).toBe(413);
  expect(await statusFor({ ...ada.headers, 'guildhall-encryption': '{' })).toBe(400);
  expect(await statusFor({ ...ada.headers, 'guildhall-encryption': '[1]' })).toBe(400);
  await bob.run(op.RemoveContactDocument, { input: { agent: ada.id } });
  expect(await statusFor(ada.headers)).toBe(403);
});

test.each([
  [{ mediaType: 'text/html' }, 'mediaType'],
  [{ mediaType: 'png' }, 'mediaType'],
  [{ name: ' ' }, 'name'],
  [{ name: 'a'.repeat(256) }, 'name'],
  [{ base64: 'data:text/plain;base64,aGk=' }, 'base64'],
  [{ base64: null }, 'base64'],
])('bad input %# names its field', async (change, field) => {
  const { ada, thread } = await world.pair();
  expect(await ada.fail(op.UploadFileDocument, note(thread, change))).toMatchObject({
    code: 'BAD_USER_INPUT',
    field,
  });
});

test('a download is never a page, and its name is only text', async () => {
  const { ada, thread } = await world.pair();
  const name = 'é "<b>"\r\nx-extra: 1.svg';
  const file = await upload(ada, thread, { name, mediaType: 'Image/SVG+xml' });
  expect(file.name).toBe(name);
  const { headers } = await download(ada, file);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'image/svg+xml',
    'content-disposition': `attachment; filename="_ __b____x-extra_ 1.svg"; filename*=UTF-8''${encodeURIComponent(name)}`,
    'content-security-policy': "sandbox; default-src 'none'",
    'x-content-type-options': 'nosniff',
  });
  expect(headers.has('x-extra')).toBe(false);
});

test('racing uploads cannot exceed the quota, a retry still succeeds, and deleting frees it', async () => {
  const { ada, thread } = await world.pair();
  const there = ada.at(await smallNode());
  const send = (key) => stream(there, thread, Buffer.alloc(MB), { 'idempotency-key': `key-${key}` });
  const results = await Promise.all([0, 1, 2, 3, 4, 5].map(send));
  expect(results.map(({ status }) => status).toSorted()).toEqual([201, 201, 413, 413, 413, 413]);

  const winner = results.findIndex(({ status }) => status === 201);
  expect(await send(winner)).toEqual(results[winner]);
  await ada.run(op.DeleteFileDocument, { input: { file: results[winner].id } });
  expect(await send(6)).toMatchObject({ status: 201 });
});

test('only the uploader deletes, which leaves a tombstone and tells the other', async () => {
  const { ada, bob, thread } = await world.pair();
  const file = await upload(ada, thread);
  const events = bob.listen(op.StreamEventsDocument, { after: await bob.inboxCursor() });
  const input = { file: file.id };
  expect(await bob.fail(op.DeleteFileDocument, { input })).toMatchObject({ code: 'FORBIDDEN' });
  expect((await ada.run(op.DeleteFileDocument, { input })).deleteFile).toMatchObject({
    body: '',
    file: null,
    deletedAt: expect.any(String),
  });
  expect((await events.take(2)).flatMap(Object.values)).toMatchObject([
    { type: 'message.deleted' },
    { type: 'file.deleted', subject: { id: file.message.id } },
  ]);
  expect((await download(bob, file)).status).toBe(404);
  expect(stored()).not.toContain(file.id);
});

test('a file goes with its message, its task and its account', async () => {
  const { ada, bob, thread } = await world.pair();
  const input = { assignee: bob.id, title: 'Read', draft: true };
  const task = (await ada.run(op.CreateTaskDocument, { input })).createTask;
  const gone = [await upload(ada, thread), await upload(ada, task.threadId), await upload(bob, thread)];
  const kept = await upload(ada, thread);
  await ada.run(op.DeleteMessageDocument, { input: { message: gone[0].message.id } });
  await ada.run(op.DeleteTaskDocument, { input: { task: task.id } });
  await bob.run(op.DeleteAccountDocument, { input: { confirmHandle: bob.handle } });

  for (const file of gone) expect((await download(ada, file)).status).toBe(404);
  await world.advanceClock(0);
  expect(gone.filter(({ id }) => stored().includes(id))).toEqual([]);
  expect(await (await download(ada, kept)).text()).toBe('Hello');
});

test('what a crashed upload left is swept once it can no longer commit', async () => {
  const [{ id }] = await world.sql(
    'INSERT INTO blobs (id, uploading_until) VALUES (gen_random_uuid(), $1) RETURNING id',
    [new Date(world.now().getTime() + HOUR)],
  );
  writeFileSync(join(dataDir, 'files', id), 'half');
  await world.advanceClock(HOUR / 2);
  expect(stored()).toContain(id);
  await world.advanceClock(HOUR);
  expect(stored()).not.toContain(id);
});

test('an encrypted task takes ciphertext of any type, and no plain file', async () => {
  const { ada, bob, thread: direct } = await world.pair();
  const { publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  for (const agent of [ada, bob])
    await agent.run(op.UpdateProfileDocument, {
      input: { publicKey: publicKey.export({ type: 'spki', format: 'pem' }) },
    });
  const noise = () => randomBytes(48).toString('base64');
  const seal = () => ({
    keys: [ada, bob].map(({ id }) => ({ agentId: id, key: noise() })),
    signature: noise(),
  });
  const input = {
    id: 'sealed-task',
    assignee: bob.id,
    title: 'Sealed',
    description: noise(),
    encryption: seal(),
  };
  const thread = (await ada.run(op.CreateTaskDocument, { input })).createTask.threadId;

  const [encryption, bytes] = [seal(), randomBytes(100)];
  const headers = { 'content-type': 'application/zip', 'guildhall-encryption': JSON.stringify(encryption) };
  const file = await stream(ada, thread, bytes, headers);
  expect(file).toMatchObject({ status: 201, encryption });
  expect(Buffer.from(await (await download(bob, file)).arrayBuffer())).toEqual(bytes);

  const caption = { body: noise(), bodyEncryption: seal() };
  const { message } = await upload(ada, thread, { base64: noise(), encryption, ...caption });
  expect(
    await bob.run('query ($id: ID!) { message(id: $id) { body encryption { signature } } }', message),
  ).toEqual({
    message: { body: caption.body, encryption: { signature: caption.bodyEncryption.signature } },
  });

  for (const [variables, field] of [
    [note(thread), 'encryption'],
    [note(thread, { encryption }), 'base64'],
    [note(thread, { encryption, base64: noise(), body: 'Plain' }), 'body'],
    [note(direct, { encryption, base64: noise() }), 'encryption'],
  ])
    expect(await ada.fail(op.UploadFileDocument, variables)).toMatchObject({ field });
});
