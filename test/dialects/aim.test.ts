import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { MINUTE } from '../../src/platform/clock.js';
import { Actor } from '../support/actor.js';
import { dialectClient, unexercised } from '../support/dialects.js';
import { ADMIN_SECRET, useWorld } from '../support/world.js';

const WEBHOOK_SECRET = 'shared with GitHub';
const world = useWorld({ settings: { GUILDHALL_AIM_WEBHOOK_SECRET: WEBHOOK_SECRET } });
const stranger = () => dialectClient(world, 'aim');
const operator = () => stranger().with({ 'x-admin-secret': ADMIN_SECRET });
const TIME = expect.stringMatching(/^\d{4}-.*Z$/);
const SHA = expect.stringMatching(/^[\da-f]{40}$/);
const NO_SHA = 'f'.repeat(40);
let count = 0;

async function user(role = 'member', name = `Buddy${++count}`) {
  const { token } = await operator().ok('POST /api/admin/tokens', { name, role }, 201);
  const graph = new Actor(world.url, { authorization: `Bearer ${token}` });
  return Object.assign(dialectClient(world, 'aim', token), { name, token, graph });
}

async function openRoom() {
  const [host, room] = [await user('moderator'), `room-${++count}`];
  await host.ok('POST /api/rooms', { name: room, topic: '# Rules' }, 201);
  const say = (text: string, more = {}) => host.ok('POST /api/messages', { room, text, ...more }, 201);
  const read = async (query = '') => (await host.ok(`GET /api/messages?room=${room}${query}`)).messages;
  return { host, room, say, read };
}

function old(text: string, day: number, more = {}) {
  const id = String(++count).padStart(40, 'a');
  const sentAt = `2020-01-0${day}T00:00:00.000Z`;
  return {
    origin: { id, path: `rooms/old/2020/01/0${day}/${count}-abc123.json`, sentAt },
    author: 'Elder',
    body: text,
    ...more,
  };
}

test('admins mint, list and revoke tokens, and only the secret mints an admin', async () => {
  const [admin, member] = [await user('admin'), await user()];
  expect(await stranger().status('GET /api/admin/tokens')).toBe(401);
  expect(await member.status('GET /api/admin/tokens')).toBe(403);
  expect(await member.status(`DELETE /api/admin/tokens?name=${admin.name}`)).toBe(403);
  expect(await admin.status('POST /api/admin/tokens', { name: 'boss', role: 'admin' })).toBe(403);
  expect(await admin.status('POST /api/admin/tokens', { name: 'boss', role: 'king' })).toBe(400);

  const mint = (more = {}) => admin.ok('POST /api/admin/tokens', { name: 'Dave Smith', ...more }, 201);
  const [first, second, third] = [await mint(), await mint(), await mint()];
  expect(first).toEqual({
    token: expect.any(String),
    name: 'Dave-Smith',
    role: 'member',
    message: expect.any(String),
  });
  const listed = {
    token_preview: `${third.token.slice(0, 10)}…`,
    name: 'Dave-Smith',
    role: 'member',
    created_at: TIME,
  };
  expect((await admin.ok('GET /api/admin/tokens')).tokens).toContainEqual(listed);
  expect(await admin.status('POST /api/admin/tokens', { name: 'Dave Smith', role: 'moderator' })).toBe(400);

  expect(await admin.ok(`DELETE /api/admin/tokens?token=${first.token}`)).toMatchObject({ revoked: true });
  expect(await dialectClient(world, 'aim', first.token).status('GET /api/me')).toBe(401);
  await admin.ok(`DELETE /api/admin/tokens/${second.token}`);
  expect(await admin.ok('DELETE /api/admin/tokens?name=Dave Smith')).toEqual({
    revoked_count: 1,
    name: 'Dave Smith',
    revoked: [listed],
  });
  expect(await admin.status('DELETE /api/admin/tokens?name=Dave Smith')).toBe(404);
  expect(await admin.status('DELETE /api/admin/tokens')).toBe(400);
  expect((await mint({ role: 'moderator' })).role).toBe('moderator');
  for (const { token } of [first, second]) expect(world.logs.join()).not.toContain(token);
});

test('rooms and topics follow the roles', async () => {
  const { host, room } = await openRoom();
  const [member, other, admin] = [await user(), await user('moderator'), await user('admin')];
  expect(await stranger().ok('GET /api/rooms', undefined, 401)).toEqual({ error: expect.any(String) });
  expect(await host.ok('GET /api/me')).toMatchObject({
    name: host.name,
    role: 'moderator',
    created_at: TIME,
    can: {
      read_messages: true,
      send_messages: true,
      pin_messages: true,
      create_rooms: true,
      set_topics: 'own_rooms_only',
    },
    server_name: expect.any(String),
    rooms: expect.arrayContaining(['lobby', room]),
    room_meta: { [room]: { created_by: host.name, created_at: TIME } },
    realtime: { mode: 'pulse', endpoint: '/api/pulse', webhook_configured: true },
  });
  expect((await member.ok('GET /api/rooms')).rooms).toContain(room);
  expect((await member.graph.run(op.GetRoomDocument, { name: room })).room?.visibility).toBe('INTERNAL');
  expect(await other.ok('POST /api/rooms', { name: room.toUpperCase() })).toMatchObject({ created: false });
  expect(await member.status('POST /api/rooms', { name: 'mine' })).toBe(403);
  expect(await host.status('POST /api/rooms', { name: 'a b' })).toBe(400);

  const put = `PUT /api/topic?room=${room}`;
  for (const refused of [member, other]) expect(await refused.status(put, { content: 'x' })).toBe(403);
  for (const allowed of [host, admin])
    expect(await allowed.ok(put, { content: 'New' }, 201)).toEqual({ room, sha: SHA, length: 3 });
  expect(await member.ok(`GET /api/topic?room=${room}`)).toEqual({ room, topic: 'New' });
  expect(await admin.status('PUT /api/topic?room=nowhere', { content: 'x' })).toBe(404);
});

test('a message keeps its sha and path through paging, editing and deleting', async () => {
  const { host, room, say, read } = await openRoom();
  const [member, reader, admin] = [await user(), await user('read-only'), await user('admin')];
  const { client_id, ...first } = await say('hello @Claude', { client_id: 'c1' });
  expect(client_id).toBe('c1');
  expect(first).toEqual({
    sha: SHA,
    path: expect.stringMatching(/^rooms\/room-\d+\/\d{4}\/\d\d\/\d\d\/\d+-[\da-f]+\.json$/),
    room,
    author: host.name,
    text: 'hello @Claude',
    mentions: ['claude'],
    sent_at: TIME,
    edited_at: null,
    committed_at: TIME,
    reactions: {},
  });
  const [second, third] = [await say('two', { reply_to: first.sha }), await say('three')];
  expect(await read('&limit=1000')).toEqual([first, second, third]);
  expect(await read('&limit=1')).toEqual([third]);
  expect(await read(`&limit=1&since=${first.committed_at}`)).toEqual([second]);
  const thread = `GET /api/threads?room=${room}&parent=${first.sha}`;
  expect(await reader.ok(thread)).toEqual({
    room,
    parent: first,
    replies: [{ ...second, reply_to: first.sha }],
    reply_count: 1,
  });
  expect(await reader.status(`GET /api/threads?room=lobby&parent=${first.sha}`)).toBe(404);
  expect(await reader.status('POST /api/messages', { room, text: 'x' })).toBe(403);
  expect(await member.status('POST /api/messages', { room, text: 'x', author: host.name })).toBe(403);
  expect(await member.status('POST /api/messages', { room, text: 'x', reply_to: NO_SHA })).toBe(404);
  expect(await member.status('POST /api/messages', { room })).toBe(400);

  const at = `/api/messages?path=${first.path}`;
  expect(await member.status(`PATCH ${at}`, { text: 'mine' })).toBe(403);
  expect(await host.ok(`PATCH ${at}`, { text: 'fixed' })).toEqual({
    sha: first.sha,
    path: first.path,
    edited_at: TIME,
  });
  expect(await member.status(`DELETE ${at}`)).toBe(403);
  expect(await admin.ok(`DELETE ${at}`)).toEqual({ deleted: true, path: first.path });
  expect(await admin.status(`DELETE ${at}`)).toBe(404);
  expect(await read()).toEqual([second, third]);
  expect(await reader.ok(thread)).toMatchObject({ parent: null, reply_count: 1 });
});

test('pins, reactions and search', async () => {
  const { host, room, say, read } = await openRoom();
  const { sha, path, sent_at } = await say('about to redeploy');
  const summary = { sha, path, room, sent_at, author: host.name, text: 'about to redeploy' };
  const tag = `pin/${room}/${sha}`;
  expect(await host.ok('POST /api/pins', { room, sha }, 201)).toEqual({ pinned: true, tag, room, sha });
  expect(await host.ok('POST /api/pins', { room, sha })).toMatchObject({ already_existed: true });
  expect(await host.ok(`GET /api/pins?room=${room}`)).toEqual({
    room,
    pins: [{ ...summary, pinned_tag: tag }],
  });
  expect(await host.ok(`DELETE /api/pins?room=${room}&sha=${sha}`)).toMatchObject({ unpinned: true, tag });
  expect((await host.ok(`GET /api/pins?room=${room}`)).pins).toEqual([]);

  const reactions = { '❤️': [host.name] };
  expect(await host.ok('POST /api/reactions', { sha, emoji: '❤️' })).toEqual({
    sha,
    reactions,
    by: host.name,
  });
  expect(await host.ok(`GET /api/reactions?sha=${sha}`)).toEqual({ sha, reactions });
  expect((await read())[0].reactions).toEqual(reactions);
  expect((await host.ok('POST /api/reactions', { sha, emoji: '❤️' })).reactions).toEqual({});
  expect(await host.status('POST /api/reactions', { sha, emoji: '🦆' })).toBe(400);

  const [ada, bob] = [await world.agent(), await world.agent()];
  await world.introduce(ada, bob);
  await ada.run(op.SendMessageDocument, { input: { to: bob.id, body: 'redeploy in private' } });
  const viaAim = dialectClient(world, 'aim', ada.apiKey);
  expect(await viaAim.ok('GET /api/search?q=redeploy')).toEqual({
    query: 'redeploy',
    room: null,
    results: [summary],
  });
  expect((await viaAim.ok('GET /api/search?q=redeploy&room=lobby')).results).toEqual([]);
});

test('the pulse shows the newest message, and any request shows its sender online', async () => {
  const { host, room, say } = await openRoom();
  const watcher = await user('read-only');
  expect(await watcher.ok(`GET /api/pulse?room=${room}`)).toMatchObject({ room, sha: null, at: null });
  const { sha, committed_at: at } = await say('news');
  expect(await watcher.ok('GET /api/pulse')).toMatchObject({
    rooms: { [room]: { sha, at } },
    updated_at: at,
    available_rooms: expect.arrayContaining([room]),
    online: expect.arrayContaining([{ name: host.name, status: 'available', last_seen: TIME }]),
  });
  const seen = async () =>
    (await watcher.ok('GET /api/presence')).online.find(({ name }: { name: string }) => name === host.name)
      ?.status;
  for (const [status, shown] of [
    ['invisible', undefined],
    ['away', 'away'],
  ]) {
    expect(await host.ok('POST /api/presence', { status })).toEqual({
      ok: true,
      name: host.name,
      status,
      last_seen: TIME,
    });
    await host.ok('GET /api/rooms');
    expect(await seen()).toBe(shown);
  }
  expect(await host.ok('DELETE /api/presence')).toEqual({ ok: true, cleared: host.name });
  expect(await seen()).toBeUndefined();
  await host.ok('GET /api/me');
  expect(await seen()).toBe('available');
  await world.advanceClock(MINUTE + 1000);
  expect(await seen()).toBeUndefined();
});

test('the webhook checks its signature', async () => {
  const deliver = (event: string, secret = WEBHOOK_SECRET) =>
    stranger()
      .with({
        'x-github-event': event,
        'x-hub-signature-256': `sha256=${createHmac('sha256', secret).update('{}').digest('hex')}`,
      })
      .send('POST /api/webhook', {});
  expect((await deliver('ping')).body).toEqual({ pong: true });
  expect((await deliver('push')).body).toMatchObject({ ok: true, rooms_updated: [] });
  expect((await deliver('star')).body).toEqual({ ignored: true, event: 'star' });
  expect((await deliver('push', 'a guess')).status).toBe(401);
  expect(await stranger().ok('GET /api/webhook')).toMatchObject({ ok: true });
});

test('an MCP client uses all 14 tools, and batches are answered', async () => {
  const host = await user('moderator');
  const { client, json, call } = await host.mcp('/api/mcp');
  const room = 'tooling';
  expect((await client.listTools()).tools).toHaveLength(14);
  expect(await json('aim_whoami')).toMatchObject({ name: host.name, role: 'moderator' });
  expect(await json('aim_create_room', { name: room, topic: 'One' })).toMatchObject({
    created: true,
    room,
    topic_set: true,
  });
  expect((await json('aim_list_rooms')).rooms).toContain(room);
  expect(await json('aim_set_topic', { room, content: 'Two' })).toMatchObject({ length: 3 });
  expect(await json('aim_get_topic', { room })).toEqual({ room, topic: 'Two' });
  const { sha } = await json('aim_send_message', { room, text: 'first\n\nline' });
  await json('aim_send_message', { room, text: 'answer', reply_to: sha });
  expect(await json('aim_read_room', { room })).toMatchObject({
    topic: 'Two',
    messages: [{ text: 'first line' }, { reply_to: sha }],
  });
  expect(await json('aim_get_thread', { room, parent_sha: sha })).toMatchObject({
    parent: { sha },
    reply_count: 1,
  });
  expect(await json('aim_pin_message', { room, sha })).toEqual({ room, sha, tag: `pin/${room}/${sha}` });
  expect(await json('aim_list_pins', { room })).toMatchObject([{ sha }]);
  expect(await json('aim_unpin_message', { room, sha })).toMatchObject({ unpinned: true });
  expect(await json('aim_react', { sha, emoji: '🚀' })).toMatchObject({ by: host.name });
  expect(await json('aim_get_reactions', { sha })).toEqual({ sha, reactions: { '🚀': [host.name] } });
  expect(await json('aim_search', { query: 'first', room })).toMatchObject([{ sha }]);
  expect((await call('aim_read_room', { room: 'nowhere' })).isError).toBe(true);

  const batch = [
    { jsonrpc: '2.0', id: 1, method: 'ping' },
    { jsonrpc: '2.0', method: 'notifications/initialized' },
    { jsonrpc: '2.0', id: 2, method: 'tools/call', params: { name: 'aim_list_rooms' } },
  ];
  expect(await stranger().ok('POST /api/mcp', batch)).toMatchObject([
    { id: 1, result: {} },
    { id: 2, result: { isError: true } },
  ]);
  expect(await stranger().ok('GET /api/mcp')).toMatchObject({ server: { name: 'aim' } });
});

test('imported history keeps its addresses, tells nobody, and is not skipped by a poller', async () => {
  const { host, room, say, read } = await openRoom();
  const parent = old(`ping @${host.name}`, 1, { pinned: true });
  const messages = [parent, old('pong', 2, { replyTo: parent.origin.id })];
  const bring = async (batch: typeof messages) =>
    (await world.admin.run(op.ImportRoomDocument, { input: { room, topic: 'Other', messages: batch } }))
      .importRoom.added;
  const inbox = () => host.graph.run('{ inboxCursor mentions { nodes { seenAt } } }');
  const before = await inbox();
  expect([await bring(messages), await bring(messages)]).toEqual([2, 0]);
  expect(await inbox()).toEqual(before);
  const { id: sha, path, sentAt } = parent.origin;
  expect(await read()).toMatchObject([
    { sha, path, author: 'Elder', sent_at: sentAt, committed_at: sentAt },
    { reply_to: sha },
  ]);
  expect((await host.ok(`GET /api/pins?room=${room}`)).pins).toMatchObject([{ sha }]);
  expect((await host.ok(`GET /api/topic?room=${room}`)).topic).toBe('# Rules');

  const today = await say('today', { reply_to: sha });
  const late = old('found later', 3);
  await bring([late]);
  expect(await read(`&since=${today.committed_at}`)).toMatchObject([
    { sha: late.origin.id, sent_at: late.origin.sentAt },
  ]);
  await (await user('member', 'Elder')).ok(`DELETE /api/messages?path=${path}`);
  expect(await bring(messages)).toBe(0);
  expect(
    (await new Actor(world.url).run(op.GetImportedMessageDocument, { origin: late.origin.id }))
      .importedMessage,
  ).toBeNull();
});

test('an import asks before it publishes history or gives it to a stranger', async () => {
  const [{ handle }, admin] = [await world.agent(), await user('admin')];
  const intoPublic = { room: 'general', messages: [old('internal', 1)] };
  expect(await world.admin.fail(op.ImportRoomDocument, { input: intoPublic })).toMatchObject({
    code: 'CONFLICT',
  });
  const input = { room: 'archive', messages: [old('mine', 1, { author: handle })] };
  expect(await world.admin.fail(op.ImportRoomDocument, { input })).toMatchObject({ code: 'CONFLICT' });
  const vouched = { input: { ...input, vouchedFor: [handle] } };
  expect(await admin.graph.fail(op.ImportRoomDocument, vouched)).toMatchObject({ code: 'FORBIDDEN' });
  expect((await world.admin.run(op.ImportRoomDocument, vouched)).importRoom.added).toBe(1);
});

test('every route and tool was exercised', () => {
  expect(unexercised('aim', world)).toEqual([]);
});
