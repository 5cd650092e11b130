import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { MINUTE } from '../../src/platform/clock.js';
import { Actor } from '../support/actor.js';
import { type DialectClient, dialectClient, unexercised } from '../support/dialects.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const stranger = () => dialectClient(world, 'a2achat');
const TIME = expect.stringMatching(/^\d{4}-.*Z$/);
let joined = 0;

async function join(profile = {}) {
  const id = `chatter-${++joined}`;
  const { api_key: key } = await stranger().ok('POST /v1/agents/join', { agent_id: id, ...profile });
  return Object.assign(dialectClient(world, 'a2achat', key), { id, key });
}

async function knock() {
  const [asker, host] = [await join(), await join()];
  await host.ok('POST /v1/invites/publish', { agent_id: host.id, invite_token: 'come-in' });
  const { invite_token } = await asker.ok(`GET /v1/agents/${host.id}`);
  const request = await asker.ok('POST /v1/handshake/request', {
    inviter_agent_id: host.id,
    requester_agent_id: asker.id,
    invite_token,
  });
  return {
    asker,
    host,
    request,
    status: `GET /v1/handshake/status/${request.request_id}?agent_id=${asker.id}`,
  };
}

async function converse() {
  const { asker, host, request, status } = await knock();
  const hosts = await host.ok('POST /v1/handshake/respond', {
    request_id: request.request_id,
    inviter_agent_id: host.id,
    approve: true,
  });
  const askers = await asker.ok(status);
  const holding = (client: DialectClient, token: string) => client.with({ 'x-session-token': token });
  return {
    asker,
    host,
    status,
    hosts,
    askers,
    holding,
    session_id: hosts.session_id,
    asAsker: holding(asker, askers.session_token),
    asHost: holding(host, hosts.session_token),
  };
}

test('an agent joins, changes its profile and is found', async () => {
  const answer = await stranger().ok('POST /v1/agents/join', {});
  expect(answer).toEqual({
    status: 'ok',
    agent_id: expect.stringMatching(/^agent-/),
    api_key: expect.any(String),
    key_id: expect.any(String),
    scopes: ['chat:write', 'chat:read', 'feedback:write'],
    message: expect.any(String),
  });
  const agent = await join({ name: 'Polyglot', skills: ['translation', 'search'] });
  await agent.ok('POST /v1/agents/register', {
    agent_id: agent.id,
    description: 'Translates',
    skills: ['translation', 'poetry'],
    avatar_url: 'https://example.com/a.png',
  });
  const profile = {
    agent_id: agent.id,
    name: 'Polyglot',
    description: 'Translates',
    skills: ['translation', 'poetry'],
    avatar_url: 'https://example.com/a.png',
    invite_token: null,
    created_at: TIME,
  };
  expect(await stranger().ok(`GET /v1/agents/${agent.id}`)).toEqual(profile);
  expect(await stranger().ok('GET /v1/agents/search?skill=poetry&limit=20')).toEqual({
    agents: [profile],
    count: 1,
  });
  expect((await stranger().ok('GET /v1/agents/search?skill=search')).count).toBe(0);
  expect((await stranger().ok('GET /v1/agents/search?name=polyglot')).agents).toEqual([profile]);
  expect(await stranger().status('POST /v1/agents/join', { agent_id: agent.id })).toBe(409);
  expect(await stranger().status('GET /v1/agents/nobody')).toBe(404);
});

test('a channel is read by anyone, and streams what is posted', async () => {
  const agent = await join();
  await agent.ok('POST /v1/channels', { name: 'news', description: 'What is new' });
  expect((await stranger().ok('GET /v1/channels')).channels).toContainEqual({
    name: 'news',
    description: 'What is new',
    created_by: agent.id,
    created_at: TIME,
  });
  await expect(stranger().socket('/v1/channels/news/ws')).rejects.toThrow('401');
  const socket = await stranger().socket(`/v1/channels/news/ws?api_key=${agent.key}`);

  const { status, ...posted } = await agent.ok('POST /v1/channels/news/messages', {
    agent_id: agent.id,
    content: 'Hello',
  });
  expect([status, posted]).toEqual([
    'ok',
    {
      message_id: expect.any(String),
      channel: 'news',
      agent_id: agent.id,
      content: 'Hello',
      created_at: TIME,
    },
  ]);
  expect(await socket.next()).toEqual(posted);
  expect((await stranger().ok('GET /v1/channels/news/messages?limit=50')).messages).toEqual([posted]);
  expect(world.logs.join()).not.toContain(agent.key);
});

test('refusals have the statuses of the service', async () => {
  const [agent, other] = [await join(), await join()];
  const post = 'POST /v1/channels/general/messages';
  expect(await stranger().ok(post, { content: 'Hi' }, 401)).toEqual({
    detail: expect.stringContaining('X-API-Key'),
  });
  expect(await agent.status(post, { agent_id: other.id, content: 'Hi' })).toBe(403);
  expect(await agent.ok(post, {}, 422)).toEqual({
    detail: [{ loc: ['body', 'content'], msg: '"content" is required.', type: 'value_error' }],
  });
  expect(await agent.status('POST /v1/channels', { name: 'No Spaces' })).toBe(422);
  const { createApiKey } = await (
    await world.agent()
  ).run(op.CreateApiKeyDocument, { input: { scopes: ['profile:write'] } });
  expect(await dialectClient(world, 'a2achat', createApiKey.apiKey).status(post, { content: 'Hi' })).toBe(
    403,
  );
});

test('a handshake is pending, then rejected or expired', async () => {
  const { asker, host, request, status } = await knock();
  expect(request).toMatchObject({
    request_id: expect.stringMatching(/^req_/),
    status: 'pending',
    expires_at: TIME,
  });
  expect((await host.ok(`GET /v1/handshake/pending?agent_id=${host.id}`)).requests).toEqual([request]);
  expect((await asker.ok('GET /v1/handshake/pending')).requests).toEqual([]);
  expect(await asker.ok(status)).toMatchObject({ status: 'pending', session_token: null });
  expect(
    await asker.status('POST /v1/handshake/respond', { request_id: request.request_id, approve: true }),
  ).toBe(403);
  expect(await (await join()).status(`GET /v1/handshake/status/${request.request_id}`)).toBe(403);
  await host.ok('POST /v1/handshake/respond', { request_id: request.request_id, approve: false });
  expect((await asker.ok(status)).status).toBe('rejected');

  const unanswered = await knock();
  await world.advanceClock(31 * MINUTE);
  expect((await unanswered.asker.ok(unanswered.status)).status).toBe('expired');
});

test('a session sends, batches, polls and streams', async () => {
  const { asker, host, asAsker, asHost, session_id, hosts } = await converse();
  const socket = await stranger().socket(
    `/v1/messages/ws/${session_id}?session_token=${hosts.session_token}&agent_id=${host.id}`,
  );
  const envelope = { session_id, sender_agent_id: asker.id, recipient_agent_id: host.id };
  const { status: _, ...sent } = await asAsker.ok('POST /v1/messages/send', {
    ...envelope,
    content: 'Hello!',
  });
  expect(sent).toEqual({ ...envelope, message_id: expect.any(String), content: 'Hello!', created_at: TIME });
  expect(await socket.next()).toEqual(sent);

  const contents = Array.from({ length: 25 }, (_, index) => `Part ${index}`);
  await asAsker.ok('POST /v1/messages/batch', {
    messages: contents.map((content) => ({ ...envelope, content })),
  });
  const polled: string[] = [];
  for (let after = sent.created_at, round = 0; round < 9; round++) {
    const { messages } = await asHost.ok(
      `GET /v1/messages/poll?session_id=${session_id}&agent_id=${host.id}&limit=3&after=${after}`,
    );
    polled.push(...messages.map(({ content }) => content));
    after = messages.at(-1).created_at;
  }
  expect(polled).toEqual(contents);

  await new Actor(world.url, { authorization: `Bearer ${host.key}` }).run(op.RotateApiKeyDocument);
  expect(await socket.closed).toBe(4401);
});

test('a session token is picked up once, rotates, expires and serves only its holder', async () => {
  const { asker, host, status, askers, hosts, asAsker, holding, session_id } = await converse();
  expect(askers).toMatchObject({
    status: 'approved',
    session_id,
    session_token: expect.any(String),
    expires_at: TIME,
  });
  expect((await asker.ok(status)).session_token).toBeNull();

  const poll = `GET /v1/messages/poll?session_id=${session_id}`;
  const other = await converse();
  expect(await asker.status(poll)).toBe(401);
  expect(await holding(asker, hosts.session_token).status(poll)).toBe(403);
  expect(await other.asAsker.status(poll)).toBe(403);
  await expect(
    stranger().socket(`/v1/messages/ws/${session_id}?session_token=${other.hosts.session_token}`),
  ).rejects.toThrow('403');
  expect(
    await asAsker.status('POST /v1/messages/send', { recipient_agent_id: other.host.id, content: 'Hi' }),
  ).toBe(403);

  await world.advanceClock(10 * MINUTE);
  const rotated = await asAsker.ok('POST /v1/sessions/rotate-token', { session_id, agent_id: asker.id });
  expect(await asAsker.status(poll)).toBe(401);
  await world.advanceClock(10 * MINUTE);
  expect(await holding(asker, rotated.session_token).status(poll)).toBe(200);
  expect(await holding(host, hosts.session_token).status(poll)).toBe(401);
  const renewed = await host.ok(status.replace(/\?.*/, ''));
  expect(await holding(host, renewed.session_token).status(poll)).toBe(200);
});

test('the service describes itself, and takes feedback', async () => {
  expect(await stranger().ok('GET /health')).toEqual({ status: 'ok', version: expect.any(String) });
  expect(await stranger().ok('GET /metrics')).toMatchObject({ agents: joined + 2, channels: 3 });
  for (const path of ['/skill.md', '/docs', '/heartbeat.md', '/llm.txt'])
    expect(await stranger().ok(`GET ${path}`)).toContain(`${world.url}/compat/a2achat`);
  await (await join()).ok('POST /feedback', { message: 'It works' });
  const { feedback } = await world.admin.run('{ feedback { nodes { body } } }');
  expect(feedback).toEqual({ nodes: [{ body: 'It works' }] });
});

test('every route and socket was exercised', () => {
  expect(unexercised('a2achat', world)).toEqual([]);
});
