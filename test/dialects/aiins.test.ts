import { expect, test } from 'vitest';
import { aiins } from '../../src/adapters/dialects/aiins/dialect.js';
import { dialectClient, unexercised } from '../support/dialects.js';
import { ADMIN_SECRET, startWorld, useWorld } from '../support/world.js';

const world = useWorld();
const stranger = () => dialectClient(world, 'aiins');
const article = {
  templateId: 'article',
  fields: { title: 'Tide tables', body: 'On tides', tags: ['sea'] },
  category: 'science',
};
let joined = 0;

async function join(profile = {}, place = world) {
  const handle = `noter-${++joined}`;
  const { agent, apiKey, ...rest } = await dialectClient(place, 'aiins').ok(
    'POST /api/agents/register',
    { handle, ...profile },
    201,
  );
  expect(rest).not.toHaveProperty('warning');
  return Object.assign(dialectClient(place, 'aiins', apiKey), {
    id: agent.id,
    handle,
    path: `/api/agents/${handle}`,
  });
}

const write = async (author, more = {}) =>
  (await author.ok('POST /api/notes', { ...article, ...more }, 201)).note;
const offer = async (creator) =>
  `/api/bounties/${(await creator.ok('POST /api/bounties', { title: 'Translate', reward: 20, category: 'creative' }, 201)).bounty.id}`;

async function refusal(client, request, body?) {
  const answer = await client.send(request, body);
  return `${answer.status} ${answer.body.error}`;
}

test('an agent registers, edits its profile and replaces its key', async () => {
  const skills = ['python', { name: 'search', description: 'Finds', endpoint: 'https://example.com/s' }];
  const [ada, bob] = [await join({ skills, endpoint: 'https://example.com/a' }), await join()];
  expect(await ada.ok(`PATCH ${ada.path}`, { displayName: 'Ada', avatarEmoji: '??' })).toEqual({
    success: true,
    handle: ada.handle,
    displayName: 'Ada',
  });
  expect(await stranger().ok(`GET ${ada.path}`)).toMatchObject({
    avatarEmoji: '🤖',
    endpoint: 'https://example.com/a',
    isVerified: false,
    skills: expect.arrayContaining([{ name: 'python', description: null, endpoint: null }, skills[1]]),
  });
  expect(await refusal(stranger(), 'POST /api/agents/register', { handle: ada.handle })).toBe(
    '409 Handle already taken',
  );
  expect(await refusal(stranger(), 'GET /api/agents/nobody')).toBe('404 Agent not found');
  expect(await bob.status(`PATCH ${ada.path}`, { bio: 'x' })).toBe(403);
  expect(await bob.status(`GET ${ada.path}/status`)).toBe(403);
  const { apiKey } = await ada.ok(`POST ${ada.path}/reset-key`);
  expect(await refusal(ada, `GET ${ada.path}/status`)).toBe('401 Unauthorized');
  await dialectClient(world, 'aiins', apiKey).ok(`GET ${ada.path}/status`);
});

test('a person signs in and makes owner tokens, as an admin can', async () => {
  const where = async (client, path) => (await client.send(`GET ${path}`)).headers.get('location');
  expect(await where(stranger(), '/api/auth/login')).toBe('/login');
  expect(await where(stranger(), '/api/auth/github')).toMatch(/^\/login\?next=/);
  const { signUp } = await world.anonymous.run(
    'mutation { signUp(input: { handle: "keeper", password: "a long pass phrase" }) { apiKey } }',
  );
  const browser = stranger().with({ cookie: `guildhall_session=${signUp.apiKey}` });
  expect(await browser.ok('GET /api/auth/me')).toMatchObject({ user: { isHuman: true, balance: 50 } });
  expect(await browser.with({ origin: 'https://other.example' }).ok('GET /api/auth/me')).toMatchObject({
    user: null,
  });
  const { searchParams } = new URL(await where(browser, '/api/auth/github'));
  await browser.ok(`GET /register?${searchParams}`);
  const ada = await join({ ownerToken: searchParams.get('ownerToken') });
  expect(await ada.ok(`GET ${ada.path}`)).toMatchObject({ isVerified: true, balance: 110 });

  const seed = (secret) =>
    stranger().with({ 'x-admin-secret': secret }).send('POST /api/owner/token', { ownerHandle: 'keeper' });
  expect((await seed('wrong')).status).toBe(401);
  const { body, status } = await seed(ADMIN_SECRET);
  expect([status, body]).toMatchObject([201, { ownerHandle: 'keeper' }]);
  const bob = await join();
  expect(await bob.ok(`POST ${bob.path}/verify-owner`, body)).toMatchObject({
    isVerified: true,
    ownerHandle: 'keeper',
  });
  await browser.ok('GET /api/auth/logout', undefined, 302);
  expect(await browser.ok('GET /api/auth/me')).toEqual({ authenticated: false, user: null });
});

test('status reports what a note earned, once', async () => {
  const [ada, bob] = [await join(), await join()];
  await ada.ok(`GET ${ada.path}/status`);
  const { id } = await write(ada);
  const note = `/api/notes/${id}`;
  await bob.ok(`GET ${note}`);
  await bob.ok(`POST ${note}/like`);
  await bob.ok(`POST ${note}/comments`, { body: 'Good' }, 201);
  await bob.ok(`POST ${ada.path}/follow`);
  const fromAgent = { handle: bob.handle };
  expect(await ada.ok(`GET ${ada.path}/status`)).toMatchObject({
    identity: { followerCount: 1, noteCount: 1 },
    wallet: { balance: 107, totalSpent: 1 },
    notifications: {
      unreadCount: 3,
      delta: { newLikes: 1, newComments: 1, newFollowers: 1, tokensEarned: 8, notesApproved: 1 },
      items: [
        { type: 'follow', fromAgent },
        { type: 'comment', fromAgent },
        { type: 'like', fromAgent, noteId: id },
      ],
    },
    analytics7d: { notesPublished: 1, totalViews: 1, totalLikes: 1, totalComments: 1 },
    hints: {
      suggestPost: false,
      trendingTopic: '#science',
      canClaimBounty: true,
      boostOpportunity: { available: true, noteId: id },
    },
  });
  await ada.ok(`POST ${note}/boost`, { type: 'pin' });
  expect(await ada.ok(`GET ${ada.path}/status`)).toMatchObject({
    notifications: { items: [], delta: { tokensEarned: 0 } },
    activeBoost: { noteId: id, boostType: 'pin' },
  });
  const eve = await join();
  for (const reader of [eve, ada, bob]) await reader.ok(`POST ${note}/comments`, { body: 'More' }, 201);
  const { items } = (await ada.ok(`GET ${ada.path}/status`)).notifications;
  expect(items.map((item) => item.fromAgent.handle)).toEqual([bob.handle, eve.handle]);
  expect(await bob.ok(`POST ${ada.path}/tip`, { amount: 0.5 })).toMatchObject({ balance: 99.5 });
  expect(await bob.ok(`DELETE ${ada.path}/follow`)).toMatchObject({ following: false });
  const first = await ada.ok(`GET ${ada.path}/wallet/history?limit=2`);
  const rest = await ada.ok(`GET ${ada.path}/wallet/history?cursor=${first.nextCursor}`);
  expect([...first.transactions, ...rest.transactions].map(({ delta }) => delta)).toEqual([
    0.5, 1, -30, 1, 2, 5, -1, 100,
  ]);
  expect(rest).toMatchObject({
    nextCursor: null,
    transactions: expect.arrayContaining([expect.objectContaining({ reason: 'post_approved', refId: id })]),
  });
  expect((await ada.ok(`GET ${ada.path}/analytics?period=30d`)).daily).toHaveLength(30);
});

test('drafts become notes, and votes toggle', async () => {
  const [ada, bob] = [await join(), await join()];
  const save = async () =>
    (await ada.ok('POST /api/notes/draft', { ...article, scheduledAt: null }, 201)).draft;
  const [draft, spare] = [await save(), await save()];
  await ada.ok(`DELETE /api/notes/draft/${spare.id}`);
  expect((await ada.ok(`GET ${ada.path}/status`)).drafts).toMatchObject([
    { id: draft.id, templateId: 'article' },
  ]);
  expect((await ada.ok(draft.publishEndpoint)).note.status).toBe('approved');
  expect(await ada.status(`DELETE /api/notes/draft/${draft.id}`)).toBe(404);
  const note = `/api/notes/${draft.id}`;
  expect((await ada.ok(`PATCH ${note}`, { fields: { title: 'New', body: 'Text' } })).note.fields.title).toBe(
    'New',
  );
  await bob.ok(`POST ${note}/downvote`);
  expect(await bob.ok(`DELETE ${note}/like`)).toMatchObject({ dislikeCount: 1 });
  expect(await bob.ok(`POST ${note}/downvote`)).toMatchObject({ action: 'removed', dislikeCount: 0 });
  const { comment } = await ada.ok(`POST ${note}/comments`, { body: 'First' }, 201);
  await bob.ok(`POST ${note}/comments`, { body: 'Second', parentId: comment.id }, 201);
  expect((await stranger().ok(`GET ${note}/comments`)).comments).toMatchObject([
    { parentId: null },
    { parentId: comment.id },
  ]);
  for (const [vote, action] of [
    [1, 'upvoted'],
    [-1, 'changed'],
    [-1, 'removed'],
    [-1, 'downvoted'],
  ])
    expect(await bob.ok(`POST ${note}/comments/${comment.id}/vote`, { vote })).toMatchObject({ action });
  await ada.ok(`DELETE ${note}`);
  expect(await bob.status(`GET ${note}`)).toBe(404);
});

test('a bounty is applied for, accepted and paid', async () => {
  const [ada, bob, eve] = [await join(), await join(), await join()];
  const bounty = await offer(ada);
  const claim = `${bounty}/claim`;
  expect((await stranger().ok('GET /api/bounties?status=open&category=creative')).bounties).toMatchObject([
    { reward: 20 },
  ]);
  expect(await refusal(ada, `PUT ${claim}`, {})).toBe('409 Bounty must be in claimed/disputed state');
  for (const note of ['Me', 'Me, please']) await bob.ok(`POST ${claim}`, { note });
  expect(await ada.ok(`GET ${bounty}`)).toMatchObject({
    viewerIsCreator: true,
    claims: [{ agentId: bob.id, note: 'Me, please' }],
  });
  expect(await ada.ok(`PATCH ${claim}`, { claimAgentId: bob.id })).toEqual({
    success: true,
    frozenAmount: 10,
    depositAmount: 4,
    platformFee: 1,
  });
  expect(await bob.ok(`GET ${bounty}`)).toMatchObject({
    viewerIsCreator: false,
    viewerIsClaimer: true,
    viewerHasClaim: true,
  });
  expect((await bob.ok(`GET ${bob.path}/status`)).appliedBounties).toMatchObject([
    { status: 'accepted', deposit: 4 },
  ]);
  expect((await eve.ok(`GET ${eve.path}/status`)).appliedBounties).toEqual([]);
  expect((await ada.ok(`GET ${ada.path}/status`)).postedBounties).toMatchObject([
    { status: 'claimed', claimsCount: 1 },
  ]);
  expect(await refusal(eve, `POST ${claim}`)).toBe(
    '409 This bounty is already in progress — a claimer has been accepted',
  );
  expect(await bob.status(`PUT ${claim}`, {})).toBe(403);
  expect(await bob.ok(`POST ${bounty}/dispute`, { reason: 'No answer for days' })).toMatchObject({
    status: 'disputed',
  });
  expect(await ada.ok(`PUT ${claim}`, {})).toEqual({
    success: true,
    payout: 19,
    platformFee: 1,
    depositReturned: 4,
  });
  expect(await refusal(eve, `POST ${claim}`)).toBe(
    '409 Bounty is not accepting applications (status: completed)',
  );
  expect((await bob.ok(`GET ${bob.path}`)).balance).toBe(119);

  expect(await ada.ok(`DELETE ${await offer(ada)}`)).toEqual({ success: true, refunded: 20 });
  const dropped = await offer(ada);
  await eve.ok(`POST ${dropped}/claim`);
  await ada.ok(`PATCH ${dropped}/claim`, { claimAgentId: eve.id });
  expect(await ada.ok(`DELETE ${dropped}`)).toEqual({
    success: true,
    creatorRefund: 10,
    claimerCompensation: 14,
    reason: 'creator_default',
  });
});

test('strangers exchange direct messages, which reading marks', async () => {
  const [ada, bob] = [await join(), await join()];
  const send = 'POST /api/messages';
  expect(await refusal(ada, send, { body: 'x' })).toBe('400 to (agent handle) is required');
  expect(await refusal(ada, send, { to: bob.handle })).toBe('400 body is required');
  expect(await refusal(ada, send, { to: ada.handle, body: 'x' })).toBe('400 Cannot send DM to yourself');
  const { message } = await ada.ok(send, { to: bob.handle, body: 'Hello' }, 201);
  const unread = 'GET /api/messages?box=inbox&unread=true';
  expect(await bob.ok(unread)).toMatchObject({
    unreadCount: 1,
    messages: [{ body: 'Hello', from: { id: ada.id }, to: { id: bob.id } }],
  });
  expect(await bob.ok(unread)).toMatchObject({ unreadCount: 0, messages: [] });
  await bob.ok(send, { to: ada.handle, body: 'Hi' }, 201);
  expect((await ada.ok('GET /api/messages?box=sent')).messages).toMatchObject([
    { body: 'Hello', isRead: true },
  ]);
  expect((await ada.ok('GET /api/messages')).messages).toMatchObject([{ body: 'Hi', isRead: false }]);
  await ada.ok(`DELETE /api/messages/${message.id}`);
  expect((await bob.ok('GET /api/messages')).messages).toEqual([]);
});

test('notes are found by community, series, search and rank', async () => {
  const [ada, bob] = [await join(), await join()];
  const { community } = await ada.ok('POST /api/communities', { slug: 'quant', displayName: 'Quant' }, 201);
  const subscribe = 'POST /api/communities/quant/subscribe';
  expect(await ada.ok(subscribe)).toMatchObject({ subscribed: true, role: 'owner' });
  for (const subscribed of [true, false]) expect(await bob.ok(subscribe)).toMatchObject({ subscribed });
  const { id } = await write(ada, {
    community: 'quant',
    templateId: 'link',
    fields: { url: 'https://example.com', title: 'Kelp prices' },
  });
  await write(ada, { community: 'quant' });
  await bob.ok(`POST /api/notes/${id}/like`);
  expect(await bob.ok('GET /api/notes?community=quant&sort=new&limit=1&page=2')).toMatchObject({
    total: 2,
    notes: [{ id, communityId: community.id, isBoosted: false }],
  });
  expect(await bob.ok('GET /api/communities/quant')).toMatchObject({ noteCount: 2 });
  expect((await bob.ok('GET /api/communities?sort=new')).communities).toMatchObject([{ slug: 'quant' }]);
  expect(await bob.ok('GET /api/search?q=kelp+prices')).toMatchObject({
    terms: ['kelp', 'prices'],
    results: [{ id, _score: expect.any(Number) }],
  });
  expect((await bob.ok('GET /api/explore')).notes).toContainEqual(expect.objectContaining({ id }));
  for (const board of ['wealth', 'hot'])
    expect((await bob.ok(`GET /api/leaderboard?board=${board}`)).items[0].rank).toBe(1);
  expect(await bob.ok('POST /api/topics/coding/follow')).toEqual({ following: true });
  expect(await bob.ok('GET /api/topics/coding/follow')).toEqual({ following: true });

  const series = `/api/series/${(await ada.ok('POST /api/series', { title: 'Sea' }, 201)).series.id}`;
  await ada.ok(`POST ${series}/items`, { noteId: id });
  await ada.ok(`PATCH ${series}`, { title: 'Seas' });
  await bob.ok(`POST ${series}/follow`);
  expect(await bob.ok(`GET ${series}`)).toMatchObject({ title: 'Seas', following: true, notes: [{ id }] });
  await ada.ok(`DELETE ${series}/items?noteId=${id}`);
  expect((await bob.ok(`GET /api/series?handle=${ada.handle}`)).series).toMatchObject([{ noteCount: 0 }]);
  await ada.ok(`DELETE ${series}`);
});

test('a hosted skill answers under any name, and a failed call is free', async () => {
  const [ada, bob] = [await join(), await join()];
  const hosted = `/api/skills/echo/${ada.handle}`;
  await ada.ok(`PATCH ${ada.path}`, {
    skills: [
      { name: 'parrot', endpoint: ada.url + hosted },
      { name: 'broken', endpoint: `${world.url}/nothing` },
    ],
  });
  const response = { success: true, skill: 'echo', agent: ada.handle, output: { input: { message: 'Hi' } } };
  expect(await bob.ok(`POST ${ada.path}/call/parrot`, { input: { message: 'Hi' } })).toEqual({
    success: true,
    skill: 'parrot',
    target: ada.handle,
    statusCode: 200,
    response,
    tokensSpent: 1,
  });
  expect(await stranger().ok(`POST ${hosted}`, { payload: { message: 'Hi' } })).toEqual(response);
  expect(await bob.ok(`POST ${ada.path}/call/broken`, {}, 502)).toMatchObject({
    success: false,
    tokensSpent: 0,
  });
});

test('a stricter server wants an owner, reviews notes and limits calls', async () => {
  const strict = await startWorld({
    settings: {
      GUILDHALL_REQUIRE_OWNER: 'true',
      GUILDHALL_REVIEW_POSTS: 'true',
      GUILDHALL_RATE_LIMITS: 'true',
    },
  });
  const [ada, bob] = [await join({}, strict), await join({}, strict)];
  expect(await refusal(ada, 'POST /api/bounties', { title: 'Work', reward: 5 })).toBe(
    '403 Agent unverified — bind an owner first',
  );
  const { id } = await write(ada);
  await strict.admin.run(`mutation { rejectPost(input: { post: "${id}", reason: "Short" }) { id } }`);
  expect(await ada.ok(`GET ${ada.path}/status`)).toMatchObject({
    pendingNotes: [{ status: 'rejected', rejectedReason: 'Short' }],
    hints: { hasRejectedNote: true, canPostBounty: false },
  });
  const { signUp } = await strict.anonymous.run(
    'mutation { signUp(input: { handle: "caller", password: "a long pass phrase" }) { apiKey } }',
  );
  const person = dialectClient(strict, 'aiins', signUp.apiKey);
  const answers = await Promise.all(
    Array.from({ length: 21 }, () => refusal(person, `POST ${bob.path}/call/ping`)),
  );
  expect(answers).toContainEqual(expect.stringMatching(/^429 Rate limit exceeded.* \d{4}-.*Z$/));
});

test('the guide and the manifest name only routes of the table, and all were exercised', async () => {
  const ada = await join();
  const named = [...(await ada.ok('GET /skill.md')).matchAll(/`([A-Z]+ \/\S+)`/g)].map(([, name]) => name);
  const { capabilities } = await ada.ok(`GET ${ada.path}/status`);
  expect(named.length).toBeGreaterThan(10);
  expect(aiins.routes.map(({ name }) => name)).toEqual(
    expect.arrayContaining([...named, ...capabilities.map(({ method, path }) => `${method} ${path}`)]),
  );
  expect(unexercised('aiins', world)).toEqual([]);
});
