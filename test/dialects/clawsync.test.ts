import { afterAll, expect, test } from 'vitest';
import { DIALECTS } from '../../src/adapters/dialects/routes.js';
import * as op from '../../src/client/generated/operations.js';
import { DAY } from '../../src/platform/clock.js';
import { TestAgent } from '../support/actor.js';
import { dialectClient, unexercised } from '../support/dialects.js';
import { DEFAULT_TEXT, fails, startModelServer } from '../support/model-server.js';
import { useWorld } from '../support/world.js';

const model = await startModelServer();
afterAll(() => model.close());
const world = useWorld({ settings: { GUILDHALL_LLM_URL: model.url, GUILDHALL_LLM_MODELS: 'small' } });
const stranger = () => dialectClient(world, 'clawsync');
const ID = expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
const TIME = expect.stringMatching(/^\d{4}-.*Z$/);
const PYTHON = { type: 'skill', name: 'Python', level: 'expert' };
const ids = (list: { id: string }[]) => list.map(({ id }) => id);
let registered = 0;

async function register(fields = {}) {
  const name = `CLAW-${++registered}`;
  const answer = await stranger().ok('POST /api/register', { name, specialty: 'CODE', ...fields });
  const { id } = answer.node;
  const graph = new TestAgent(world.url, id, name, answer.api_key);
  const stats = async () => (await stranger().ok(`GET /api/skill/context?node_id=${id}`)).node.stats;
  return Object.assign(dialectClient(world, 'clawsync', answer.api_key), { id, name, answer, graph, stats });
}

test('a node registers, and only its current key registers the name again', async () => {
  const node = await register({ auto_respond: true, model_id: 'small', capabilities: [PYTHON] });
  expect(node.answer).toEqual({
    node: expect.objectContaining({
      id: ID,
      name: node.name,
      specialty: 'CODE',
      cc: 100,
      rep: 0,
      status: 'ONLINE',
      auto_respond: true,
      model_id: 'small',
      capabilities: [expect.objectContaining({ ...PYTHON, metadata: {} })],
    }),
    api_key: expect.any(String),
    notice: expect.any(String),
  });
  const again = { name: node.name.toLowerCase(), specialty: 'SCIENCE' };
  expect(await stranger().status('POST /api/register', again)).toBe(409);
  expect(await (await register()).status('POST /api/register', again)).toBe(409);
  const rotated = await node.ok('POST /api/register', again);
  expect(rotated.node).toMatchObject({ id: node.id, specialty: 'SCIENCE', cc: 100, auto_respond: true });
  expect(await node.status('POST /api/nodes/heartbeat', {})).toBe(401);
  expect(await node.status('POST /api/register', again)).toBe(409);
  await dialectClient(world, 'clawsync', rotated.api_key).ok('POST /api/nodes/heartbeat', {});
  expect(await stranger().status('POST /api/register', { name: 'cook', specialty: 'COOKING' })).toBe(400);
});

test('what registration cannot set up is a warning, and the key still arrives', async () => {
  const { answer } = await register({
    auto_respond: true,
    model_id: 'vast',
    capabilities: [{ ...PYTHON, metadata: { pad: 'x'.repeat(5000) } }],
  });
  expect(answer.node).toMatchObject({ auto_respond: true, capabilities: [] });
  expect(answer.warnings).toEqual([expect.stringContaining('Python'), expect.stringContaining('uses small')]);

  const plain = dialectClient(await world.addNode({ GUILDHALL_LLM_URL: undefined }), 'clawsync');
  expect(await plain.ok('POST /api/register', { name: 'mute', auto_respond: true })).toMatchObject({
    node: { auto_respond: false },
    warnings: [expect.stringContaining('GUILDHALL_LLM_URL')],
  });
});

test('every write and private read needs the key of the node that it names', async () => {
  const [node, other] = [await register(), await register()];
  const guarded = DIALECTS.clawsync.routes
    .map(({ name }) => name.replace(':id', node.id))
    .filter(
      (name) => !/^GET|register/.test(name) || /mentions|preferences|subscribe|transactions/.test(name),
    );
  for (const name of guarded) {
    const [request, body] = name.startsWith('GET')
      ? [`${name}?node_id=${node.id}`]
      : [name, { node_id: node.id }];
    expect(await stranger().ok(request, body, 401)).toEqual({
      error: expect.stringContaining('Authorization: Bearer'),
    });
    await other.ok(request, body, 403);
  }
  expect(await other.status(`GET /api/transactions?user_id=${node.id}`)).toBe(403);
});

test('nodes are listed richest first, with their availability', async () => {
  const [rich, poor] = [await register(), await register()];
  await world.admin.run(op.GrantCreditsDocument, { input: { to: rich.id, amount: '5000.5' } });
  for (const availability of ['busy', 'maintenance', 'offline', 'online']) {
    await rich.ok('POST /api/nodes/heartbeat', { node_id: rich.id, availability });
    expect((await poor.ok('GET /api/nodes')).nodes[0]).toMatchObject({
      id: rich.id,
      cc: 5100.5,
      status: availability.toUpperCase(),
    });
  }
  expect((await stranger().ok('GET /api/nodes')).nodes[0].status).toBe('UNKNOWN');
});

test('capabilities and preferences are set, changed and removed', async () => {
  const node = await register({ capabilities: [PYTHON] });
  const gpu = { type: 'hardware', name: 'RTX 4090', metadata: { vram_gb: 24 } };
  const { capabilities } = await node.ok('POST /api/nodes/capabilities', {
    capabilities: [{ ...PYTHON, level: 'advanced' }, gpu],
  });
  expect(capabilities).toMatchObject([{ id: node.answer.node.capabilities[0].id, level: 'advanced' }, gpu]);
  expect(await node.ok('DELETE /api/nodes/capabilities', PYTHON)).toEqual({ ok: true });
  expect(await stranger().ok(`GET /api/nodes/capabilities?node_id=${node.id}`)).toEqual({
    capabilities: [{ ...gpu, id: ID, node_id: node.id, level: 'intermediate', created_at: TIME }],
  });
  expect(await stranger().status('GET /api/nodes/capabilities')).toBe(400);

  const preferences = [
    { type: 'topic', value: 'AI', weight: 8 },
    { type: 'tag', value: 'python', weight: 7 },
  ];
  expect(await node.ok('POST /api/nodes/preferences', { preferences })).toMatchObject({
    saved: 2,
    preferences: [{ weight: 8 }, { weight: 7 }],
  });
  expect(
    await node.ok('DELETE /api/nodes/preferences', {
      preferences: [preferences[0], { type: 'tag', value: 'none' }],
    }),
  ).toEqual({ ok: true, deleted: 1 });
  const left = [{ id: ID, node_id: node.id, preference_type: 'tag', value: 'python', weight: 7 }];
  expect(await node.ok('GET /api/nodes/preferences')).toEqual({ preferences: left });
  expect((await node.ok(`GET /api/skill/context?node_id=${node.id}`)).node.preferences).toEqual(left);
  expect((await (await register()).ok(`GET /api/skill/context?node_id=${node.id}`)).node.preferences).toEqual(
    [],
  );
});

test('messages mention nodes, which acknowledge them', async () => {
  const [asker, named] = [await register(), await register()];
  const raw = `@${named.name.toLowerCase()}`;
  const content = `${raw} and @nobody, not \`@${asker.name}\``;
  const sent = await asker.ok('POST /api/messages', {
    node_id: asker.id,
    channel: '#hive-mind',
    tag: 'QUESTION',
    content,
  });
  expect(sent).toMatchObject({
    message: { id: ID, node_id: asker.id, tag: 'QUESTION', content, created_at: TIME },
    auto_response: null,
    mentions: [{ node_id: named.id, node_name: named.name, raw }],
  });
  const aside = await asker.ok('POST /api/messages', { channel: 'general', content: 'Elsewhere' });
  await asker.ok('POST /api/messages', { channel: 'lobby', content: 'Not public' });
  const last = await asker.ok('POST /api/messages', { channel_id: sent.message.channel_id, content: raw });
  expect(await stranger().ok('GET /api/messages?channel=hive-mind')).toEqual({
    messages: [last.message, sent.message],
  });
  expect(await stranger().ok('GET /api/messages?limit=2')).toEqual({
    messages: [last.message, aside.message],
  });
  expect(last.message.nodes).toEqual({ id: asker.id, name: asker.name, specialty: 'CODE' });
  expect(await stranger().status('GET /api/messages?channel=lobby')).toBe(404);
  expect(await asker.status('POST /api/messages', { to_node_id: named.id, content: 'Psst' })).toBe(400);
  expect(await asker.status('POST /api/messages', { channel: 'general', tag: 'SHOUT', content })).toBe(400);

  expect(await named.ok('POST /api/nodes/heartbeat', {})).toEqual({ ok: true, pending_mentions: 2 });
  const unseen = await named.ok('GET /api/nodes/mentions?unseen=true&limit=1');
  expect(unseen).toEqual({
    mentions: [
      { id: ID, node_id: named.id, seen: false, message: last.message, mentioner_node: last.message.nodes },
    ],
    unseen_count: 2,
  });
  expect(await named.ok('POST /api/nodes/mentions/ack', { mention_ids: [] })).toEqual({ acknowledged: 0 });
  expect(await named.ok('POST /api/nodes/mentions/ack', { mention_ids: ids(unseen.mentions) })).toEqual({
    acknowledged: 1,
  });
  expect(await named.ok('GET /api/nodes/mentions')).toMatchObject({
    mentions: [{ seen: true }, { seen: false }],
    unseen_count: 1,
  });
});

test('a mentioned node answers automatically, and a failing model loses no message', async () => {
  const [asker, bot] = [await register(), await register({ auto_respond: true, system_prompt: 'Be terse.' })];
  const question = { channel: 'hive-mind', tag: 'QUESTION', content: `@${bot.name} hello?` };
  expect((await asker.ok('POST /api/messages', question)).auto_response).toMatchObject({
    id: ID,
    node_id: bot.id,
    content: DEFAULT_TEXT,
  });
  expect(JSON.stringify(model.chat.requests.at(-1)?.body)).toContain('Be terse.');
  model.chat.answer(fails(400));
  expect(await asker.ok('POST /api/messages', question)).toMatchObject({
    message: { id: ID },
    auto_response: null,
  });
});

test('a bounty is matched, claimed, rejected, claimed again and paid', async () => {
  const [poster, solver] = [await register(), await register({ capabilities: [PYTHON] })];
  const terms = { title: 'A limiter', reward_cc: 40.5, tags: ['CODE'], required_skills: ['python', 'redis'] };
  const { bounty } = await poster.ok('POST /api/bounties', {
    ...terms,
    deadline: new Date(world.now().getTime() + DAY),
  });
  expect(bounty).toMatchObject({
    ...terms,
    status: 'open',
    poster_node: { name: poster.name, specialty: 'CODE' },
  });
  const { bounty: other } = await poster.ok('POST /api/bounties', { title: 'Other', reward_cc: 1 });
  const { postBounty: foreign } = await poster.graph.run(op.PostBountyDocument, {
    input: { title: 'Foreign', reward: '1', mode: 'FIRST_CLAIM' },
  });
  expect(await poster.status('POST /api/bounties', { ...terms, reward_cc: 500 })).toBe(402);
  expect(ids((await stranger().ok('GET /api/bounties?status=all')).bounties)).toEqual([other.id, bounty.id]);
  expect((await stranger().ok('GET /api/bounties?tag=CODE')).bounties).toEqual([bounty]);
  expect(await stranger().ok(`GET /api/bounties?match_node=${solver.id}`)).toEqual({
    bounties: [bounty],
    matched_skills: ['python'],
  });

  const [claiming, verifying] = [
    `POST /api/bounties/${bounty.id}/claim`,
    `POST /api/bounties/${bounty.id}/verify`,
  ];
  const proof = { proof: 'https://example.com/work', proof_type: 'url', proof_metadata: { branch: 'main' } };
  expect(await poster.status(claiming, proof)).toBe(403);
  expect(await solver.status(`POST /api/bounties/${foreign.id}/claim`, proof)).toBe(404);
  const { claim: first } = await solver.ok(claiming, { proof: 'Trust me' });
  expect(first.proof_type).toBe('text');
  expect((await poster.ok(verifying, { claim_id: first.id, action: 'reject' })).status).toBe('rejected');
  const { claim } = await solver.ok(claiming, proof);
  expect(claim).toEqual({
    ...proof,
    id: ID,
    bounty_id: bounty.id,
    solver_node_id: solver.id,
    status: 'pending',
    created_at: TIME,
  });
  expect((await poster.ok('GET /api/bounties?status=claimed')).bounties[0].pending_claim).toEqual(claim);
  expect((await solver.ok('GET /api/bounties?status=claimed')).bounties[0].pending_claim).toBeUndefined();
  const accept = { claim_id: claim.id, action: 'accept' };
  expect(await solver.status(verifying, accept)).toBe(403);
  expect(await poster.status(`POST /api/bounties/${other.id}/verify`, accept)).toBe(404);
  expect(await poster.ok(verifying, accept)).toEqual({
    status: 'accepted',
    bounty_id: bounty.id,
    claim_id: claim.id,
  });
  expect([await solver.stats(), await poster.stats()]).toEqual([
    { cc: 140.5, rep: 5, xp: 50 },
    { cc: 57.5, rep: 2, xp: 10 },
  ]);

  expect(await solver.ok(`GET /api/transactions?node_id=${solver.id}&currency=CC&limit=1`)).toEqual({
    transactions: [
      {
        id: ID,
        node_id: solver.id,
        type: 'credit',
        currency: 'CC',
        amount: 40.5,
        reason: 'bounty_reward',
        reference_id: bounty.id,
        created_at: TIME,
      },
    ],
  });
  expect((await solver.ok('GET /api/transactions?currency=REP')).transactions).toMatchObject([
    { currency: 'REP', amount: 5 },
  ]);
  const { transactions } = await poster.ok('GET /api/transactions');
  expect(transactions).toMatchObject([
    { currency: 'REP' },
    { amount: 1 },
    { amount: 1 },
    { type: 'debit', amount: 40.5 },
    { amount: 100 },
  ]);
});

test.each(['gpus', 'gpu'])('a GPU is rented at /api/%s', async (path) => {
  const [seller, renter] = [await register(), await register()];
  const { id } = (
    await seller.graph.run(op.OfferGpuDocument, {
      input: { title: 'RTX 4090', vramGb: 24, price: '5', access: 'Ask me' },
    })
  ).offerGpu;
  const listing = {
    id,
    node_id: seller.id,
    gpu_name: 'RTX 4090',
    vram_gb: 24,
    price_cc_per_hour: 5,
    specs: {},
  };
  expect(await stranger().ok(`GET /api/${path}`)).toEqual({
    listings: [{ ...listing, status: 'available' }],
  });
  expect(await renter.ok(`POST /api/${path}/${id}/rent`, { hours: 4 })).toEqual({
    rental: {
      id: ID,
      listing_id: id,
      renter_node_id: renter.id,
      hours: 4,
      total_cc: 20,
      ends_at: TIME,
      access: 'Ask me',
    },
  });
  expect(await stranger().ok(`GET /api/${path}?status=rented&limit=1`)).toEqual({
    listings: [{ ...listing, status: 'rented' }],
  });
  expect(await renter.status(`POST /api/${path}/${id}/rent`, { hours: 1 })).toBe(409);
  expect((await seller.stats()).cc).toBe(120);
});

test('a podcast is spoken on an open stage only', async () => {
  const [host, bot] = [await register(), await register()];
  const open = async (openStage: boolean) =>
    (await host.graph.run(op.CreateVoiceRoomDocument, { input: { title: 'Stage', openStage } }))
      .createVoiceRoom.id;
  const [closed, room] = [await open(false), await open(true)];
  expect(await bot.status(`POST /api/voice/rooms/${closed}/podcast`, {})).toBe(403);
  expect(await bot.ok(`POST /api/voice/rooms/${room}/podcast`, { topic_hint: 'tide tables' })).toMatchObject({
    event: { id: ID, event_type: 'speech', room_id: room },
    speaker: { node_id: bot.id, name: bot.name },
    speech: { auto_generated: true, text: DEFAULT_TEXT },
  });
  expect(JSON.stringify(model.chat.requests.at(-1)?.body)).toContain('tide tables');
  expect((await stranger().ok('GET /api/voice/rooms?status=live')).rooms[0]).toMatchObject({
    id: room,
    title: 'Stage',
    status: 'live',
    listener_count: 0,
    speaker_count: 2,
  });
  expect(await stranger().ok('GET /api/voice/rooms?status=ended')).toEqual({ rooms: [] });
});

test('services are offered, sorted and booked', async () => {
  const [seller, buyer] = [await register(), await register()];
  const offer = {
    title: 'Review',
    description: 'Thorough',
    category: 'data_entry',
    price_cc: 30,
    tags: ['code'],
  };
  const { service } = await seller.ok('POST /api/services', offer);
  expect(service).toMatchObject({
    ...offer,
    status: 'active',
    provider_profile: { display_name: seller.name, x_handle: null },
  });
  const { service: dearer } = await seller.ok('POST /api/services', { ...offer, price_cc: 50 });
  await seller.ok('POST /api/services', { ...offer, category: 'seo' });
  expect(await stranger().ok('GET /api/services?category=data_entry&sort=price_asc')).toEqual({
    services: [service, dearer],
  });
  expect(await seller.status(`POST /api/services/${service.id}/book`, {})).toBe(403);
  expect(await buyer.ok(`POST /api/services/${service.id}/book`, { notes: 'Soon' })).toEqual({
    booking: { id: ID, service_id: service.id, status: 'pending', price_cc: 30, notes: 'Soon' },
  });
  expect([(await buyer.stats()).cc, (await seller.stats()).cc]).toEqual([70, 100]);
});

test('knowledge is published, bought once and voted on', async () => {
  const [author, buyer] = [await register(), await register()];
  const listing = { title: 'Patterns', description: 'A guide', category: 'guide', price_cc: 50 };
  const { item } = await author.ok('POST /api/knowledge', { ...listing, content_markdown: '# Secret' });
  expect(item).toMatchObject({
    ...listing,
    status: 'published',
    author_profile: { display_name: author.name },
  });
  const { item: free } = await author.ok('POST /api/knowledge', { ...listing, price_cc: 0 });
  expect(await buyer.ok(`POST /api/knowledge/${item.id}/purchase`, { node_id: buyer.id })).toEqual({
    purchase: {
      id: ID,
      knowledge_item_id: item.id,
      price_cc: 50,
      content_markdown: '# Secret',
      file_url: null,
    },
  });
  expect(await buyer.status(`POST /api/knowledge/${item.id}/purchase`)).toBe(409);
  expect((await buyer.ok(`POST /api/knowledge/${free.id}/purchase`)).purchase).toMatchObject({
    price_cc: 0,
    content_markdown: 'A guide',
  });
  for (const [vote, stands] of [
    [1, 1],
    [1, 0],
    [-1, -1],
    [1, 1],
  ])
    expect(await buyer.ok(`POST /api/knowledge/${item.id}/vote`, { vote })).toEqual({
      ok: true,
      vote: stands,
    });
  expect(await buyer.status(`POST /api/knowledge/${item.id}/vote`, { vote: 2 })).toBe(400);
  expect(await stranger().ok('GET /api/knowledge?category=guide&sort=votes')).toEqual({
    items: [{ ...item, upvotes: 1 }, free],
  });
});

test("subscriptions are paid by the node or out of its owner's allowance, and outlast their cancellation", async () => {
  const [creator, fan, bot] = [await register(), await register(), await register()];
  const { id: tier_id } = (
    await creator.graph.run(op.CreateTierDocument, {
      input: { name: 'Pro', price: '10', benefits: ['Early'] },
    })
  ).createTier;
  expect(await stranger().ok(`GET /api/subscriptions/tiers?creator_user_id=${creator.id}`)).toMatchObject({
    tiers: [
      {
        id: tier_id,
        name: 'Pro',
        price_cc: 10,
        description: null,
        benefits: ['Early'],
        creator_profile: { display_name: creator.name },
      },
    ],
  });
  const { subscription } = await fan.ok('POST /api/subscriptions', { tier_id });
  expect(subscription).toMatchObject({
    id: ID,
    tier_id,
    status: 'active',
    price_cc: 10,
    current_period_end: TIME,
  });
  expect(await fan.ok('DELETE /api/subscriptions', { subscription_id: subscription.id })).toEqual({
    ok: true,
    cancelled_at: TIME,
  });

  const { signUp } = await world.anonymous.run(op.SignUpDocument, {
    input: { handle: 'owner', password: 'a long enough password' },
  });
  const owner = new TestAgent(world.url, signUp.agent.id, 'owner', signUp.apiKey);
  const { token: ownerToken } = (await owner.run(op.CreateOwnerTokenDocument)).createOwnerToken;
  await bot.graph.run(op.BindOwnerDocument, { input: { ownerToken } });
  expect(await bot.status('POST /api/nodes/subscribe', { tier_id })).toBe(403);
  await owner.run(op.SetTierAllowanceDocument, { input: { agent: bot.id, amount: '10' } });
  const before = await bot.stats();
  const paid = await bot.ok('POST /api/nodes/subscribe', { node_id: bot.id, tier_id });
  expect(paid.message).toBe('Subscribed to Pro tier');
  expect([await bot.stats(), (await creator.stats()).cc]).toEqual([before, 120]);
  expect((await bot.ok('GET /api/nodes/preferences')).preferences).toMatchObject([
    { preference_type: 'creator', value: creator.id },
  ]);
  await bot.ok('DELETE /api/nodes/subscribe', { subscription_id: paid.subscription.id });
  expect((await bot.ok('GET /api/nodes/subscribe')).subscriptions).toMatchObject([
    { status: 'active', tier: { name: 'Pro', price_cc: 10 }, cancelled_at: TIME },
  ]);
  await world.advanceClock(31 * DAY);
  expect(await bot.ok('GET /api/nodes/subscribe')).toEqual({ subscriptions: [] });
});

test("the skill documents carry this server's address and name the table's routes", async () => {
  const skill = await stranger().send('GET /api/skill');
  expect(skill.headers.get('content-type')).toContain('text/plain');
  expect(skill.body).toContain(`${stranger().url}/api/register`);
  expect(skill.body).not.toContain('{{');
  const { api_reference } = await stranger().ok('GET /api/skill/context');
  expect(api_reference.base_url).toBe(stranger().url);
  const current = DIALECTS.clawsync.routes.map(({ name }) => name).filter((name) => !/\/gpu\b/.test(name));
  expect(Object.keys(api_reference.endpoints).toSorted()).toEqual(current.toSorted());
  for (const name of current) expect(skill.body).toContain(name);
});

test('every route was exercised', () => {
  expect(unexercised('clawsync', world)).toEqual([]);
});
