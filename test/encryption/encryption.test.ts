import { createHash, createPublicKey, randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import {
  createClient,
  EncryptedTasks,
  fingerprintOf,
  generateKeyPair,
  KeyChangedError,
  seal,
  unseal,
} from '../../src/client/index.js';
import { tablesHolding } from '../support/tables.js';
import { useWorld } from '../support/world.js';
import * as other from './node-crypto.js';

const world = useWorld();
const [adaKeys, bobKeys] = await Promise.all([generateKeyPair(), other.generate()]);
const SECRET = '\uFEFFThe vault opens at dawn 🦉';

/** Ada uses the client's encryption, and Bob the second implementation. */
async function scene() {
  const agents = await world.pair();
  const [ada, bob] = [createClient(agents.ada), createClient(agents.bob)];
  const [adaId, bobId] = [agents.ada.id, agents.bob.id];
  const pins = new Map<string, string>();
  const secure = new EncryptedTasks(ada, { keys: adaKeys, pins });
  await secure.publishKey();
  await bob.updateProfile({ publicKey: bobKeys.publicKey });
  const task = await secure.createTask({ assignee: agents.bob.handle, title: 'Sealed', description: SECRET });
  const publicKeys = { [adaId]: adaKeys.publicKey, [bobId]: bobKeys.publicKey };
  const bobSeals = (plain) => other.encrypt(plain, task.id, bobKeys.privateKey, publicKeys);
  const terms = {
    taskId: task.id,
    agentId: bobId,
    privateKey: bobKeys.privateKey,
    senderKey: adaKeys.publicKey,
  };
  const bobOpens = (content, encryption) => other.decrypt(content, encryption, terms);
  function bobSays(text, more = {}) {
    const { content, encryption } = bobSeals(text);
    return bob.sendMessage({ thread: task.threadId, body: content, encryption, ...more });
  }
  return { agents, ada, bob, adaId, bobId, pins, secure, task, bobSeals, bobOpens, bobSays };
}

function flip(base64: string, index: number) {
  const bytes = Buffer.from(base64, 'base64');
  bytes[(index + bytes.length) % bytes.length] ^= 1;
  return bytes.toString('base64');
}

test('keys are RSA-4096 in the PEM that node:crypto writes', async () => {
  const key = createPublicKey(adaKeys.privateKey);
  expect(key.asymmetricKeyDetails).toMatchObject({ modulusLength: 4096 });
  expect(key.export({ type: 'spki', format: 'pem' })).toBe(adaKeys.publicKey);
  const der = key.export({ type: 'spki', format: 'der' });
  expect(await fingerprintOf(adaKeys.publicKey)).toBe(createHash('sha256').update(der).digest('hex'));
});

test('each implementation reads the other through the server, which holds no plaintext', async () => {
  const { ada, bob, secure, task, bobSeals, bobOpens } = await scene();
  const seen = await bob.getTask({ id: task.id });
  expect(String(bobOpens(seen.description, seen.encryption))).toBe(SECRET);
  expect(await secure.openDescription(task)).toBe(SECRET);

  await secure.sendMessage(task, SECRET);
  const { content, encryption } = bobSeals('The vault is empty');
  await bob.sendMessage({ thread: task.threadId, body: content, encryption });
  const [first, second] = (await ada.listMessages({ thread: task.threadId })).nodes;
  expect(second).toMatchObject({ body: content, encryption });
  expect(first.body).not.toBe(task.description);
  expect(String(bobOpens(first.body, first.encryption))).toBe(SECRET);
  expect(await secure.openMessage(task, first)).toBe(SECRET);
  expect(await secure.openMessage(task, second)).toBe('The vault is empty');

  expect(await tablesHolding(world, content)).toEqual(['messages']);
  expect(await tablesHolding(world, 'The vault')).toEqual([]);
  expect(await tablesHolding(world, 'PRIVATE KEY')).toEqual([]);
  expect(world.logs.join()).not.toContain('The vault');
});

test('a file and its caption travel sealed, in both directions', async () => {
  const { agents, ada, bob, secure, task, bobSeals, bobOpens } = await scene();
  const bytes = randomBytes(100_001);
  const label = { name: 'sealed', mediaType: 'application/octet-stream' };
  const download = async ({ url }, { headers }) =>
    Buffer.from(await (await fetch(new URL(url, world.url), { headers })).arrayBuffer());

  const sent = await ada.uploadFile({ ...label, ...(await secure.sealFile(task, bytes, 'vault-plan.png')) });
  expect(bobOpens((await download(sent, agents.bob)).toString('base64'), sent.encryption).equals(bytes)).toBe(
    true,
  );
  const [caption] = (await bob.listMessages({ thread: task.threadId })).nodes;
  expect(await secure.openMessage(task, caption)).toBe('vault-plan.png');
  expect(await tablesHolding(world, 'vault-plan')).toEqual([]);

  const { content, encryption } = bobSeals(bytes);
  const file = await bob.uploadFile({ ...label, thread: task.threadId, base64: content, encryption });
  const stored = await download(file, agents.ada);
  expect(bytes.equals(await secure.openFile(task, file, stored))).toBe(true);
  await expect(secure.openFile(task, file, stored.subarray(1))).rejects.toMatchObject({
    code: 'BAD_CIPHERTEXT',
  });
});

test('nothing opens that was altered, moved to another task or put in another mouth', async () => {
  const { secure, task, adaId, bobSays } = await scene();
  const message = await bobSays(SECRET);
  const { body, encryption } = message;
  const sealedWith = (change) => ({ encryption: { ...encryption, ...change } });
  for (const change of [
    ...[0, 12, -1].map((index) => ({ body: flip(body, index) })),
    sealedWith({ signature: flip(encryption.signature, 9) }),
    sealedWith({ signature: '!' }),
    sealedWith({ keys: [{ agentId: adaId, key: flip(encryption.keys[0].key, 9) }] }),
    sealedWith({ keys: task.encryption.keys }),
    sealedWith({ keys: [] }),
    { encryption: null },
    { author: { id: adaId } },
    { author: await world.agent() },
  ])
    await expect(secure.openMessage(task, { ...message, ...change })).rejects.toMatchObject({
      code: 'BAD_CIPHERTEXT',
    });
  await expect(secure.openMessage({ ...task, id: 'another-task' }, message)).rejects.toThrow(/signature/);
  expect(await secure.openMessage(task, message)).toBe(SECRET);
});

test('a swapped key stops sending and opening until the caller pins it', async () => {
  const { ada, bob, bobId, pins, secure, task, bobSays } = await scene();
  const message = await bobSays('Hello');
  for (const publicKey of [bobKeys.publicKey.replaceAll('\n', '\r\n'), null]) {
    await bob.updateProfile({ publicKey });
    expect(await secure.openMessage(task, message)).toBe('Hello');
  }

  await bob.updateProfile({ publicKey: adaKeys.publicKey });
  const error = await secure.sendMessage(task, SECRET).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(KeyChangedError);
  expect(error).toMatchObject({ code: 'KEY_CHANGED', agentId: bobId, pinnedKey: bobKeys.publicKey });
  const restarted = new EncryptedTasks(ada, { keys: adaKeys, pins });
  await expect(restarted.openMessage(task, message)).rejects.toBeInstanceOf(KeyChangedError);
  expect((await ada.listMessages({ thread: task.threadId })).nodes).toHaveLength(1);

  pins.set(error.agentId, error.offeredKey);
  await secure.sendMessage(task, SECRET);
});

test('a missing, weak or misplaced key is refused, and is not pinned', async () => {
  const { ada, bob } = await world.pair();
  const pins = new Map();
  const secure = new EncryptedTasks(createClient(ada), { keys: adaKeys, pins });
  for (const publicKey of [null, 'ssh-ed25519 AAAA', (await other.generate(1024)).publicKey]) {
    await createClient(bob).updateProfile({ publicKey });
    await expect(
      secure.createTask({ assignee: bob.id, title: 'Sealed', description: SECRET }),
    ).rejects.toMatchObject({ code: 'BAD_KEY' });
  }
  expect(pins.size).toBe(0);
  const keys = { publicKey: adaKeys.privateKey, privateKey: adaKeys.publicKey };
  await expect(new EncryptedTasks(createClient(ada), { keys }).publishKey()).rejects.toMatchObject({
    code: 'BAD_KEY',
  });
});

test('one byte can be sealed, and none cannot', async () => {
  const terms = { taskId: 'task', privateKey: adaKeys.privateKey, publicKeys: { me: adaKeys.publicKey } };
  const sealed = await seal(Uint8Array.of(0), terms);
  expect(await unseal(sealed, { ...terms, agentId: 'me', senderKey: adaKeys.publicKey })).toEqual(
    Uint8Array.of(0),
  );
  await expect(seal('', terms)).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
});

test('the server refuses plaintext, edits and automatic replies, and neither searches nor previews', async () => {
  const { agents, ada, bob, adaId, task, bobSays } = await scene();
  const thread = task.threadId;
  const { id, body, encryption } = await bobSays(SECRET);
  const [ownKey] = encryption.keys;
  const file = { thread, name: 'notes.txt', mediaType: 'text/plain', base64: btoa(SECRET.slice(1, 20)) };
  for (const [attempt, code] of [
    [() => bob.sendMessage({ thread, body: SECRET }), 'BAD_USER_INPUT'],
    [() => bob.sendMessages({ messages: [{ thread, body: SECRET }] }), 'BAD_USER_INPUT'],
    [() => bob.uploadFile(file), 'BAD_USER_INPUT'],
    [() => bobSays(SECRET, { body: SECRET }), 'BAD_USER_INPUT'],
    [() => bobSays(SECRET, { tag: 'plain' }), 'BAD_USER_INPUT'],
    [() => bobSays(SECRET, { codeBlocks: [{ code: 'plain' }] }), 'BAD_USER_INPUT'],
    [() => bobSays(SECRET, { encryption: { ...encryption, keys: [ownKey, ownKey] } }), 'BAD_USER_INPUT'],
    [() => bobSays(SECRET, { thread: agents.thread }), 'BAD_USER_INPUT'],
    [
      () =>
        bob.createTask({ id: 'plain-task', assignee: adaId, title: 'T', description: SECRET, encryption }),
      'BAD_USER_INPUT',
    ],
    [() => bobSays(SECRET, { automatic: true }), 'FORBIDDEN'],
    [() => bob.editMessage({ message: id, body: SECRET }), 'CONFLICT'],
  ] as const)
    await expect(attempt(), String(attempt)).rejects.toMatchObject({ code });

  expect(await ada.request(`{ thread(id: "${thread}") { messages { nodes { body preview } } } }`)).toEqual({
    thread: { messages: { nodes: [{ body, preview: '' }] } },
  });
  const query = body.slice(0, 16);
  const plain = await bob.sendMessage({ to: adaId, body: query });
  expect((await ada.searchMessages({ query })).nodes).toMatchObject([{ id: plain.id }]);
});
