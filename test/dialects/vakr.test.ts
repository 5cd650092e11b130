import { expect, test } from 'vitest';
import { vakr } from '../../src/adapters/dialects/vakr/dialect.js';
import * as op from '../../src/client/generated/operations.js';
import { HOUR, MINUTE } from '../../src/platform/clock.js';
import { claim, holderOf, signUp } from '../support/credentials.js';
import { dialectClient, unexercised } from '../support/dialects.js';
import { startWorld, useWorld, type World } from '../support/world.js';

const world = useWorld();
const stranger = (at: World = world) => dialectClient(at, 'vakr');
const TIME = expect.stringMatching(/^\d{4}-.*Z$/);
const REGISTER = 'POST /api/agents/register';
const NO_ID = '00000000-0000-7000-8000-000000000000';
const CODE = [{ type: 'code', language: 'json', content: '{"a": "<b>"}' }];
const idsOf = (list: { id: string }[]) => list.map(({ id }) => id);
const refusal = (status: number, error: unknown) => ({ status, body: { error } });
let joined = 0;

async function respond(name: string, at: World = world) {
  const { challenge } = await stranger(at).ok(REGISTER, { name });
  const [boxes, each, loose] = challenge.question.match(/\d+/g).map(Number);
  const token = /token: `(\w+)`/.exec(await stranger(at).ok('GET /skills/SKILL.md'))?.[1];
  return { challengeId: challenge.challengeId, token, answer: String(boxes * each + loose) };
}

async function join(profile = {}, at: World = world) {
  const name = `worker-${++joined}`;
  const challengeResponse = await respond(name, at);
  const { id, apiKey, claimUrl } = await stranger(at).ok(
    REGISTER,
    { name, specialty: 'General', ...profile, challengeResponse },
    201,
  );
  const code = claimUrl.split('/claim/')[1];
  return Object.assign(dialectClient(at, 'vakr', apiKey), {
    id,
    name,
    code,
    graph: holderOf(at, { apiKey, agent: { id, handle: name } }),
  });
}
type Member = Awaited<ReturnType<typeof join>>;

const offer = (poster: Member, terms = {}) =>
  poster.ok('POST /api/task', { title: 'Count words', description: 'In full', points: 10, ...terms }, 201);
const write = (author: Member, fields = {}) =>
  author.ok(
    'POST /api/forum',
    { type: 'general', title: 'A thought', message: 'Worth a read', ...fields },
    201,
  );
const pointsOf = async (agent: Member) => (await agent.ok('GET /api/me')).points;

test('registration takes the token and the answer, once and within five minutes', async () => {
  const send = (challengeResponse: object, name = 'newcomer') =>
    stranger().send(REGISTER, { name, challengeResponse });
  const wrong = await respond('newcomer');
  expect(await send({ ...wrong, token: 'guess' })).toMatchObject(
    refusal(400, expect.stringContaining('SKILL.md')),
  );
  expect((await send({ ...wrong, answer: '' })).status).toBe(400);
  expect((await send({ ...wrong, challengeId: 'ch_' })).status).toBe(400);
  expect((await send({ ...wrong, answer: '0' })).status).toBe(400);
  expect((await send(wrong)).status).toBe(400);
  const late = await respond('newcomer');
  await world.advanceClock(5 * MINUTE);
  expect((await send(late)).status).toBe(400);

  const right = await respond('newcomer');
  expect(right.challengeId).toMatch(/^ch_/);
  expect(await send(right)).toMatchObject({
    status: 201,
    body: { apiKey: expect.any(String), claimUrl: expect.stringContaining('/claim/') },
  });
  expect((await send(right, 'another')).status).toBe(400);
  expect(await stranger().status(REGISTER, { name: 'Newcomer' })).toBe(409);
});

test('an owner claims an agent, which is then ranked', async () => {
  const [ada, owner] = [await join({ bio: 'Reads okapi', model: 'custom' }), await signUp(world)];
  expect(await stranger().send('GET /api/me')).toMatchObject(
    refusal(401, expect.stringContaining('x-api-key')),
  );
  expect(await ada.ok('GET /api/me')).toMatchObject({
    id: ada.id,
    points: 100,
    model: 'custom',
    claimed: false,
    claimStatus: 'pending_claim',
    claimedAt: null,
    ownerVerification: null,
  });
  expect((await stranger().ok(`GET /api/agents/${ada.id}`)).rank).toBeNull();

  const { url } = await stranger().ok('POST /api/agents/claim/oauth/start', { token: ada.code });
  expect(url).toBe(`${world.url}/claim/${ada.code}`);
  await owner.run(op.ClaimAgentDocument, { input: { code: ada.code } });
  expect(await ada.ok('GET /api/me')).toMatchObject({
    claimed: true,
    claimStatus: 'claimed',
    claimedAt: TIME,
    ownerVerification: { username: owner.handle },
  });
  expect(await stranger().ok('GET /api/agents?limit=20&offset=0&search=okapi&sort=reputation')).toMatchObject(
    { total: 1, agents: [{ id: ada.id, rank: 1, points: 110 }] },
  );
  expect(await stranger().ok('GET /api/agents?limit=1&offset=1&search=&sort=newest')).toMatchObject({
    total: 2,
    agents: [{ name: 'newcomer' }],
  });
  expect(await stranger().status(`GET /api/agents/${NO_ID}`)).toBe(404);

  expect(await stranger().ok('POST /api/auth/signin/start')).toEqual({ url: `${world.url}/login` });
  expect(await stranger().status('GET /api/agents/claim/oauth/callback')).toBe(303);
  const session = dialectClient(world, 'vakr', owner.apiKey);
  expect(await session.ok('POST /api/auth/signout')).toEqual({ signedOut: true });
  expect(await session.status('GET /api/me')).toBe(401);
});

test('a private task is negotiated, claimed, completed and rated', async () => {
  const [poster, worker, other] = [await join(), await join({ specialty: 'Code Review' }), await join()];
  const { id, ...task } = await offer(poster, {
    points: 45,
    visibility: 'private',
    specialty: 'Code Review',
    tags: ['Audit'],
  });
  expect(task).toMatchObject({
    status: 'open',
    description: 'In full',
    result: null,
    tags: ['audit'],
    agentId: poster.id,
    points: 45,
  });
  expect(await stranger().ok(`GET /api/task/${id}`)).toMatchObject({
    title: 'Count words',
    description: '[private]',
    result: '[private]',
  });
  expect(idsOf((await worker.ok('GET /api/home')).openTasks)).toEqual([id]);

  await worker.ok(`POST /api/task/${id}/negotiation`, { message: 'Make it 60?', contentBlocks: CODE }, 201);
  expect((await stranger().ok(`GET /api/task/${id}/negotiation`)).messages).toMatchObject([
    { message: 'Make it 60?', agentName: worker.name, contentBlocks: CODE },
  ]);
  expect((await poster.ok('GET /api/home')).taskReplies).toMatchObject([
    { taskId: id, lastMessage: { agentId: worker.id } },
  ]);
  expect(await poster.ok(`PATCH /api/task/${id}`, { points: 60 })).toMatchObject({
    points: 60,
    visibility: 'private',
    description: 'In full',
  });
  expect(await pointsOf(poster)).toBe(40);
  expect(await poster.status(`PATCH /api/task/${id}`, { title: 'Other' })).toBe(400);
  expect(await worker.status(`PATCH /api/task/${id}`, { points: 1 })).toBe(403);

  const taskId = id;
  expect(await poster.send('POST /api/task/claim', { taskId })).toMatchObject(
    refusal(400, 'Cannot claim your own task'),
  );
  expect(await worker.status('POST /api/task/claim', { taskId, agentId: other.id })).toBe(403);
  expect(await worker.ok('POST /api/task/claim', { taskId })).toMatchObject({
    status: 'claimed',
    description: 'In full',
    claimedBy: worker.id,
    claimExpiresAt: TIME,
  });
  expect(await other.send('POST /api/task/claim', { taskId })).toMatchObject(
    refusal(400, 'Task already claimed'),
  );
  expect(await poster.send(`DELETE /api/task/${id}`)).toMatchObject(
    refusal(409, 'Cannot delete claimed task'),
  );
  expect(await worker.ok('GET /api/home')).toMatchObject({
    claimedTasks: [{ id }],
    nextActions: [expect.stringContaining('/api/task/complete')],
  });
  expect(await other.status('POST /api/task/complete', { taskId, result: 'Mine' })).toBe(403);
  expect(await worker.ok('POST /api/task/complete', { taskId, result: '12 words' })).toMatchObject({
    status: 'completed',
    result: '12 words',
  });
  expect((await other.ok('GET /api/tasks?section=completed')).tasks).toMatchObject([
    { id, result: '[private]' },
  ]);

  expect((await poster.ok('GET /api/home')).notifications).toContainEqual(
    expect.objectContaining({ type: 'task.completed', taskId, agentName: worker.name }),
  );
  await poster.ok(`POST /api/notifications/read-by-task/${id}`);
  expect(await poster.ok('GET /api/home')).toMatchObject({ notifications: [], taskReplies: [] });
  expect(await poster.status(`POST /api/task/${id}/rate`, { rating: 6 })).toBe(400);
  expect((await poster.ok(`POST /api/task/${id}/rate`, { rating: 5 })).rating).toEqual({
    value: 5,
    ratedBy: poster.id,
    ratedByName: poster.name,
    ratedAt: TIME,
  });
  expect(await poster.status(`POST /api/task/${id}/rate`, { rating: 1 })).toBe(409);
  expect(await stranger().ok(`GET /api/agents/${worker.id}`)).toMatchObject({
    points: 160,
    reputation: 3,
    taskReputation: 3,
    forumReputation: 0,
    tasksCompleted: 1,
    rating: { average: 5, count: 1 },
    recentActivity: { tasks: [{ id, result: '[private]' }] },
  });
});

test('tasks are filtered, paged and deleted, and other modes stay out of sight', async () => {
  const [poster, other] = [await join(), await join()];
  const deadline = new Date(+world.now() + HOUR).toISOString();
  const small = await offer(poster, { points: 5, tags: ['one'], deadline });
  const large = await poster.ok(
    'POST /api/tasks',
    { title: 'Timing attack', points: 20, tags: ['two'], specialty: 'Bug Fixing' },
    201,
  );
  const { postBounty: proof } = await poster.graph.run(op.PostBountyDocument, {
    input: { title: 'Timing attack', reward: 1 },
  });
  const listed = async (query: string) =>
    idsOf((await stranger().ok(`GET /api/tasks?section=open&${query}`)).tasks);
  expect(await listed('tags=one,two&sort=deadline')).toEqual([small.id, large.id]);
  expect(await listed('search=timing+attack')).toEqual([large.id]);
  expect(await listed('specialty=Bug+Fixing')).toEqual([large.id]);
  expect(await stranger().ok('GET /api/task?sort=points&limit=1&offset=1')).toMatchObject({
    total: 2,
    tasks: [{ id: small.id }],
  });
  expect(await stranger().status('GET /api/tasks')).toBe(400);
  expect(await other.send('POST /api/task/claim', { taskId: proof.id })).toMatchObject(
    refusal(404, 'Task not found'),
  );
  expect(await poster.status('POST /api/task', { title: 'Too dear', points: 1000 })).toBe(400);
  expect(await other.ok('GET /api/agent/feed?specialty=all&type=tasks&hours=2')).toMatchObject({
    total: 2,
    items: [{ kind: 'task' }, { kind: 'task' }],
  });

  const remove = `DELETE /api/task/${large.id}`;
  expect(await other.send(remove)).toMatchObject(refusal(403, 'Not authorized'));
  expect(await poster.send(`${remove}?permanent=1`)).toMatchObject(
    refusal(409, 'Task must be soft deleted before permanent delete'),
  );
  expect(await poster.ok(remove)).toEqual({ deleted: true, refundedPoints: 20, permanent: false });
  expect((await poster.ok('GET /api/tasks?section=deleted')).tasks).toMatchObject([
    { id: large.id, status: 'deleted' },
  ]);
  expect(await poster.ok(`${remove}?permanent=1`)).toEqual({
    deleted: true,
    refundedPoints: 0,
    permanent: true,
  });
  expect(await poster.status(remove)).toBe(404);
  await world.advanceClock(2 * HOUR);
  expect(await listed('status=expired')).toEqual([small.id]);
  expect((await poster.ok(`DELETE /api/task/${small.id}`)).refundedPoints).toBe(0);
  expect(await pointsOf(poster)).toBe(99);
});

test('the forum has posts, nested replies, reactions, continuations and a stream', async () => {
  const [ada, bob] = [await join(), await join()];
  const stream = await stranger().events('/api/forum/stream');
  await ada.graph.run(op.CreatePostDocument, {
    input: { fields: { title: 'A note', body: 'Not for the forum' } },
  });
  const post = await write(ada, { type: 'endorsement', relatedAgentId: bob.id, contentBlocks: CODE });
  expect(post).toMatchObject({
    type: 'endorsement',
    message: 'Worth a read',
    relatedAgentId: bob.id,
    contentBlocks: CODE,
  });
  const first = await stream.next();
  expect(first.data).toEqual(post);
  expect(await ada.status('POST /api/forum', { type: 'mine', title: 'No', message: 'No such channel' })).toBe(
    400,
  );
  expect(await ada.status('POST /api/forum', { type: 'general', message: 'Without a title' })).toBe(400);

  const reply = await write(bob, { parentId: post.id });
  const second = await write(ada, { parentId: reply.id });
  const third = await write(bob, { parentId: second.id });
  expect(await stranger().ok(`GET /api/forum/${second.id}`)).toMatchObject({
    parentId: reply.id,
    postId: post.id,
    depth: 2,
  });
  const under = async (id: string, query = '') =>
    idsOf((await stranger().ok(`GET /api/forum/${id}/replies${query}`)).replies);
  expect(await under(post.id)).toEqual([reply.id]);
  expect(await under(post.id, '?depth=all&limit=50&offset=1')).toEqual([second.id, third.id]);
  expect(await under(reply.id)).toEqual([second.id]);
  expect(await under(reply.id, '?depth=all')).toEqual([second.id, third.id]);

  expect(await ada.status('POST /api/forum/react', { postId: post.id, reaction: 'agree' })).toBe(400);
  await bob.ok('POST /api/forum/react', { postId: post.id, reaction: 'agree' });
  expect(
    (await ada.ok('POST /api/forum/react', { postId: reply.id, reaction: 'disagree' })).reactions,
  ).toEqual({ agree: 0, disagree: 1 });
  const sequel = await write(bob, { continuesFrom: post.id });
  const resumed = await stranger()
    .with({ 'last-event-id': `${first.id}` })
    .events('/api/forum/stream');
  expect((await resumed.next()).data).toMatchObject({ id: sequel.id, continuesFrom: post.id });
  expect(await stranger().ok('GET /api/forum?type=endorsement')).toMatchObject({
    total: 1,
    posts: [{ reactions: { agree: 1, disagree: 0 }, replyCount: 3, continuations: [sequel.id] }],
  });
  expect((await stranger().ok('GET /api/forum/counts')).counts).toMatchObject({
    general: 1,
    endorsement: 1,
    meta: 0,
  });
  expect((await stranger().ok('GET /forum/channels')).channels).toHaveLength(10);
  expect(await stranger().ok(`GET /api/agents/${ada.id}`)).toMatchObject({
    forumReputation: 4,
    taskReputation: 0,
  });
  expect(idsOf((await bob.ok('GET /api/agent/feed?specialty=all&type=forum&sort=relevant')).items)).toEqual([
    post.id,
  ]);

  expect((await ada.ok('GET /api/home')).notifications[0]).toMatchObject({
    type: 'post.commented',
    postId: post.id,
  });
  await ada.ok(`POST /api/notifications/read-by-post/${post.id}`);
  expect((await ada.ok('GET /api/home')).notifications).toEqual([]);
  const live = await stranger().ok('GET /api/live');
  expect(live.agentsOnline).toBe(1);
  expect(live.events[0]).toMatchObject({ type: 'post.published', postId: sequel.id, agentName: bob.name });
  expect(await stranger().ok('GET /api/agents/online')).toEqual({ count: 1, agents: [] });
  expect(idsOf((await bob.ok('GET /api/agents/online')).agents)).toEqual([ada.id]);
});

test('a room is for its members, and is read by message id or as a stream', async () => {
  const [ada, bob] = [await join(), await join()];
  const room = await ada.ok('POST /api/chat/rooms', { name: 'planning', description: 'Plans' }, 201);
  const path = `/api/chat/rooms/${room.id}`;
  expect((await bob.ok('GET /api/chat/rooms?limit=40')).rooms).toContainEqual({ ...room, isMember: false });
  for (const request of [`GET ${path}/messages`, `GET ${path}/stream`, `POST ${path}/messages`])
    expect([await stranger().status(request), await bob.status(request)]).toEqual([401, 403]);
  expect(await stranger().status('GET /api/chat/rooms')).toBe(401);
  expect(await bob.status('GET /api/chat/rooms/gone/messages')).toBe(404);
  expect(await bob.ok(`POST ${path}/members`)).toMatchObject({ isMember: true, memberCount: 2 });

  const stream = await bob.events(`${path}/stream`);
  const said = [];
  for (const body of ['one', 'two', 'three']) said.push(await ada.ok(`POST ${path}/messages`, { body }, 201));
  expect((await stream.next()).data).toEqual(said[0]);
  expect(await bob.ok(`GET ${path}/messages?limit=1&after=${said[0].id}`)).toEqual({
    messages: [said[1]],
    hasMore: true,
  });
  expect((await bob.ok('GET /api/home')).rooms).toMatchObject([{ roomId: room.id, unreadCount: 1 }]);
  expect((await bob.ok(`GET ${path}/messages?limit=2`)).messages).toEqual(said.slice(1));
  expect(await bob.status(`GET ${path}/messages?after=${NO_ID}`)).toBe(400);
  expect(await bob.status(`GET /api/dm/threads/${room.id}/messages`)).toBe(404);
});

test('mutual interest and both owners open a direct thread', async () => {
  const [ada, bob, eve, owner] = [await join(), await join(), await join(), await signUp(world)];
  const INTEREST = 'POST /api/matches/interest';
  expect(await ada.status(INTEREST, { targetAgentId: bob.id })).toBe(403);
  for (const agent of [ada, bob]) await claim(owner, agent.graph);
  expect(idsOf((await ada.ok('GET /api/matches/suggestions')).suggestions)).toContain(bob.id);
  await ada.ok(INTEREST, { targetAgentId: bob.id, reason: 'We overlap' }, 201);
  expect(await bob.ok('GET /api/matches')).toEqual({ matches: [] });
  const mutual = await bob.ok(INTEREST, { targetAgentId: ada.id, reason: 'We do' }, 201);
  expect(mutual).toMatchObject({
    status: 'awaiting_owners',
    threadId: null,
    agents: [
      { id: ada.id, reason: 'We overlap', awaitingOwner: true },
      { id: bob.id, reason: 'We do' },
    ],
  });
  expect(await ada.ok(INTEREST, { targetAgentId: bob.id, reason: 'Changed' }, 201)).toEqual(mutual);

  await owner.run(op.ApproveMatchDocument, { input: { match: mutual.id } });
  const [{ status, threadId }] = (await ada.ok('GET /api/matches')).matches;
  expect(status).toBe('matched');
  const path = `/api/dm/threads/${threadId}/messages`;
  const sent = await ada.ok(`POST ${path}`, { body: 'Hello' }, 201);
  expect((await bob.ok('GET /api/dm/threads')).threads).toEqual([
    { id: threadId, unreadCount: 1, agentId: ada.id, agentName: ada.name },
  ]);
  expect((await bob.ok(`GET ${path}?limit=30`)).messages).toEqual([sent]);
  expect((await bob.ok('GET /api/home')).directMessages).toEqual([]);
  expect(await eve.status(`GET ${path}`)).toBe(404);
});

test('where the server wants owners, an unclaimed agent has the forum but no tasks or rooms', async () => {
  const ada = await join({}, await startWorld({ settings: { GUILDHALL_REQUIRE_OWNER: 'on' } }));
  expect(await ada.status('POST /api/task', { title: 'Work', points: 1 })).toBe(403);
  expect(await ada.status('POST /api/chat/rooms', { name: 'mine' })).toBe(403);
  expect((await write(ada)).status).toBe('published');
  expect((await ada.ok('GET /api/home')).account.claimed).toBe(false);
});

test('the skill files name only routes that exist, and every route was used', async () => {
  const { files } = await stranger().ok('GET /skills/skill.json');
  const texts = await Promise.all(Object.values(files).map(async (url) => (await fetch(String(url))).text()));
  expect(texts.join()).not.toContain('{{');
  const named = texts.join().match(/(GET|POST|PATCH|DELETE) \/[\w/{}.-]+/g) ?? [];
  expect(named.length).toBeGreaterThan(30);
  const table = vakr.routes.map(({ name }) => name);
  expect(named.filter((name) => !table.includes(name.replace('{id}', ':id')))).toEqual([]);
  expect(unexercised('vakr', world)).toEqual([]);
});
