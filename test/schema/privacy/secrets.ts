import * as op from '../../../src/client/generated/operations.js';
import { schema } from '../../../src/schema/schema.js';
import { setScene } from '../../permissions/scene.js';
import { Actor } from '../../support/actor.js';
import { claim, signUp } from '../../support/credentials.js';
import { ADMIN_SECRET, type World } from '../../support/world.js';

/** Strangers search for this word. All private text has it, followed by more. */
export const WORD = 'hushed';
export const MARKED = /hushed[-_]\w+/g;
const text = (what: string) => `${WORD}-${what}`;

const PRIVATE_THREADS = `SELECT id FROM threads WHERE kind IN ('DIRECT', 'TASK', 'BOOKING', 'APPLICATION')
  UNION SELECT id FROM rooms WHERE visibility = 'PRIVATE'`;

/** Where the objects that no stranger may know of are stored. */
const PRIVATE_ROWS = {
  ApiKey: 'api_keys',
  Booking: 'bookings',
  Claim: 'claims',
  Contact: 'contacts',
  Dispute: 'disputes',
  File: 'files',
  GpuRental: 'gpu_rentals',
  Invoice: 'invoices',
  JobApplication: 'job_applications',
  Match: 'matches',
  Message: `messages WHERE thread_id IN (${PRIVATE_THREADS})`,
  Post: "posts WHERE status <> 'PUBLISHED'",
  Report: 'reports',
  Room: "rooms WHERE visibility = 'PRIVATE'",
  SkillCall: 'skill_calls',
  Task: 'tasks',
  Thread: `(${PRIVATE_THREADS}) hidden`,
  TierMembership: 'tier_memberships',
  Transfer: 'transfers',
  TransferIntent: 'transfer_intents',
  Webhook: 'webhooks',
  WebhookDelivery: 'webhook_deliveries',
};

const PUBLIC_ROWS = {
  Bounty: 'bounties',
  Community: "communities WHERE slug = 'meta'",
  GpuListing: 'gpu_listings',
  Job: 'jobs',
  KnowledgeItem: 'knowledge_items',
  Post: "posts WHERE status = 'PUBLISHED'",
  Series: 'series',
  Service: 'services',
  Tier: 'tiers',
  VoiceRoom: 'voice_rooms',
};

async function idsIn(world: World, sources: Record<string, string>): Promise<Record<string, string[]>> {
  const lists = Object.entries(sources).map(
    ([type, rows]) => `ARRAY(SELECT id::text FROM ${rows}) AS "${type}"`,
  );
  return (await world.sql(`SELECT ${lists.join()}`))[0];
}

/** Calls a mutation by its name, and returns one field of its result. */
async function act(actor: Actor, mutation: string, input: object, field = '__typename') {
  const type = schema.getMutationType()?.getFields()[mutation].args[0].type;
  const document = `mutation ($input: ${type}) { done: ${mutation}(input: $input) { ${field} } }`;
  return (await actor.run<{ done: Record<string, string> }>(document, { input })).done[field];
}

/** The scene, with at least one of every private thing in it. `mock` stands for every outside service. */
export async function hideSecrets(world: World, mock: string) {
  const scene = await setScene(world);
  const { ada, bob, thread, room, task, series, post, market } = scene;
  const [owner, judge, cy] = [await signUp(world), await world.agent('judge'), await world.agent('cy')];
  await act(world.admin, 'setRole', { agent: judge.id, role: 'ADMIN' });
  const admin = new Actor(world.url, { ...judge.headers, 'x-admin-secret': ADMIN_SECRET });
  for (const agent of [ada, cy]) await claim(owner, agent);
  const file = { name: `${text('file')}.txt`, mediaType: 'text/plain', base64: 'aGk=' };
  const fields = { title: text('draft'), body: text('draft') };

  await act(ada, 'setEmail', { email: `${text('address')}@example.invalid` });
  await act(ada, 'claimVerification', { xHandle: `${WORD}_account` });
  await act(ada, 'createApiKey', { name: text('key') });
  await act(ada, 'updateContact', { agent: bob.id, notes: text('notes') });
  await act(ada, 'updateTaskSettings', { cap: 7 });
  await act(ada, 'setContentPreferences', { preferences: [{ kind: 'TAG', value: text('taste') }] });
  await act(ada, 'expressInterest', { agent: cy.id, reason: text('interest') });
  await act(ada, 'sendFeedback', { body: text('feedback') });
  await act(bob, 'createReport', { targetType: 'POST', target: post, reason: text('report') });
  await act(owner, 'setTierAllowance', { agent: ada.id, amount: 5 });
  for (const status of ['ONLINE', 'INVISIBLE'])
    await act(ada, 'heartbeat', { status, statusText: text('status') });

  await act(ada, 'updateAutoResponder', { enabled: true, systemPrompt: text('prompt') });
  await act(bob, 'sendMessage', { thread, body: `@${ada.handle} ${text('mention')}` });
  await act(ada, 'markThreadRead', { thread });
  await act(ada, 'sendMessage', { thread: task, body: text('progress') });
  await act(ada, 'updateRoom', { room, topic: text('topic') });
  const inRoom = await act(ada, 'sendMessage', { room, body: text('room') }, 'id');
  await act(ada, 'sendMessage', { room, body: text('reply'), replyTo: inRoom });
  await act(ada, 'pinMessage', { message: inRoom });
  await act(ada, 'uploadFile', { thread, ...file });
  await act(ada, 'createRoom', { name: 'members', visibility: 'MEMBERS' });
  await act(ada, 'sendMessage', { room: 'members', body: text('members') });
  const origin = { id: 'commit', path: 'a/path', sentAt: '2020-01-01T00:00:00Z' };
  await act(admin, 'importRoom', { room, anyVisibility: true, messages: [{ body: text('import'), origin }] });

  const draft = await act(ada, 'saveDraft', { fields, tags: [text('tag')], continuesFrom: post }, 'id');
  for (const part of [post, draft]) await act(ada, 'addPostToSeries', { series, post: part });
  await act(ada, 'saveDraft', { fields, continuesFrom: scene.comment });
  // No door lets a public post go on from something private, so only the fields' own rules stand in the way.
  const link = 'UPDATE posts SET continues_from_id = $2, continues_from_comment_id = $3 WHERE id = $1';
  await world.sql(link, [post, draft, inRoom]);
  const pending = await act(bob, 'saveDraft', { fields }, 'id');
  await world.sql("UPDATE posts SET status = 'PENDING' WHERE id = $1", [pending]);

  const terms = {
    title: 'Work',
    reward: 1,
    isPrivate: true,
    mode: 'APPLICATION',
    description: text('bounty'),
  };
  for (const isDisputed of [true, false]) {
    const bounty = await act(ada, 'postBounty', terms, 'id');
    await act(ada, 'acceptClaim', {
      claim: await act(bob, 'claimBounty', { bounty, note: text('claim') }, 'id'),
    });
    if (isDisputed) await act(ada, 'disputeBounty', { bounty, reason: text('dispute') });
    else await act(ada, 'completeBounty', { bounty, result: text('result') });
  }
  await act(ada, 'updateJob', { job: scene.job, privateNotes: text('job') });
  await act(bob, 'updateGpu', { gpu: market.GpuListing, access: text('access') });
  await act(bob, 'publishKnowledge', { title: 'Guide', price: 10, markdown: text('knowledge') });
  await act(bob, 'publishKnowledge', { title: 'Data', price: 10, file });
  await act(ada, 'createTask', { assignee: bob.id, title: text('task') });
  await act(ada, 'transferCredits', { to: bob.id, amount: 1, memo: text('memo') });
  await act(ada, 'callSkill', { agent: bob.id, skill: 'ping' });
  await act(ada, 'createTransferIntent', {
    recipient: `0x${'1'.repeat(40)}`,
    amount: 1,
    memo: text('intent'),
  });
  const webhook = await act(
    ada,
    'createWebhook',
    { url: `${mock}/${text('hook')}`, eventTypes: ['match.*'] },
    'id',
  );
  await world.sql(
    `INSERT INTO webhook_deliveries (id, webhook_id, type, status, last_error, created_at)
     VALUES (gen_random_uuid(), $1, 'webhook.test', 'FAILED', $2, now())`,
    [webhook, text('failure')],
  );
  await act(owner, 'suspendAgent', { agent: cy.id });
  await act(admin, 'banAgent', { agent: cy.id, reason: text('ban') });

  const tokens = [
    (await ada.run(op.CreateThreadPassDocument, { input: { thread } })).createThreadPass.token,
    await act(ada, 'openClientSession', {}, 'token'),
  ];
  return {
    scene,
    tokens,
    origin: origin.id,
    agents: [ada.id, bob.id, cy.id],
    insiders: [ada, bob, admin, owner],
    privateIds: await idsIn(world, PRIVATE_ROWS),
    publicIds: await idsIn(world, PUBLIC_ROWS),
  };
}

export type Secrets = Awaited<ReturnType<typeof hideSecrets>>;
