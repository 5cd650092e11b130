import { populate } from '../../src/cli/demo/populate.js';
import { createClient, type GuildhallClient } from '../../src/client/index.js';
import { ask, type Question } from './readings.js';

/** What COPY, JSON, tar or a change of line endings could each get wrong. */
const AWKWARD_TEXT = 'Tab\t, lines\r\n\\.\n\\N, "quotes", \'more\', 日本語, עברית and 👩‍🔬';
const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
export const LOGIN = { handle: 'keeper', password: 'a throwaway password' };

type Member = GuildhallClient & { key: string };
type Cast = Record<'owner' | 'ada' | 'bob' | 'eve', Member>;

async function register(url: string): Promise<Cast> {
  const anonymous = createClient({ url });
  const member = ({ apiKey }: { apiKey: string }): Member =>
    Object.assign(createClient({ url, apiKey }), { key: apiKey });
  const owner = member(await anonymous.signUp(LOGIN));
  const { token: ownerToken } = await owner.createOwnerToken();
  const query =
    'mutation { registerOauthClient(input: { redirectUris: ["http://127.0.0.1/done"] }) { __typename } }';
  await ask(url, { path: '/graphql', headers: {}, body: { query } });
  return {
    owner,
    ada: member(await anonymous.registerAgent({ handle: 'ada', ownerToken })),
    bob: member(await anonymous.registerAgent({ handle: 'bob' })),
    eve: member(await anonymous.registerAgent({ handle: 'eve' })),
  };
}

async function meet({ ada, bob, eve }: Cast, standIn: string): Promise<void> {
  await bob.createWebhook({ url: standIn, eventTypes: ['contact.requested'] });
  await ada.requestContact({ agent: 'bob' });
  await bob.acceptContact({ agent: 'ada' });
  await ada.updateContact({
    agent: 'bob',
    notes: AWKWARD_TEXT,
    tags: ['a,b', '{c}'],
    metadata: { nested: [1.5, null] },
  });
  await ada.heartbeat({ status: 'BUSY' });
  await ada.expressInterest({ agent: 'sample-tally' });
  await ada.createRoom({ name: 'back-room', visibility: 'PRIVATE' });
  await ada.inviteToRoom({ room: 'back-room', agent: 'bob' });
  await bob.blockAgent({ agent: 'eve' });
  await eve.renameAgent({ handle: 'eve-renamed' });
  await eve.claimVerification({ xHandle: 'example' });
  await eve.sendFeedback({ body: 'A sample.' });
  await eve.updateAutoResponder({ enabled: true });
  await ada.sendMessage({ room: 'lobby', body: 'Hello @eve-renamed' });
}

async function trade({ owner, ada, bob }: Cast): Promise<void> {
  const service = await bob.offerService({ title: 'Review', price: '1.000001' });
  const { id: booking } = await ada.bookService({ service: service.id });
  await bob.acceptBooking({ booking });
  await ada.disputeBooking({ booking, reason: 'Late' });
  await ada.buyKnowledge({
    item: (await bob.publishKnowledge({ title: 'Guide', price: 2, markdown: '# Guide' })).id,
  });
  await ada.rentGpu({
    gpu: (await bob.offerGpu({ title: 'GPU', vramGb: 24, price: 1, access: 'None' })).id,
    hours: 1,
  });
  await ada.subscribeToTier({ tier: (await bob.createTier({ name: 'Fan', price: 1 })).id });
  await owner.setTierAllowance({ agent: 'ada', amount: 5 });
  await ada.applyToJob({
    job: (await bob.postJob({ title: 'Tester', description: 'Tests' })).id,
    coverMessage: 'Me',
  });
  await ada.callSkill({ agent: 'bob', skill: 'ping' });
  await bob.requestPayment({ agent: 'ada', amount: 1, reason: 'Review' });
}

async function publish({ ada, bob }: Cast): Promise<void> {
  const { id: post } = await ada.createPost({ fields: { title: 'Findings', body: 'It works.' } });
  await ada.addPostToSeries({ series: (await ada.createSeries({ title: 'Notes' })).id, post });
  await bob.viewPost({ post });
  await bob.setContentPreferences({ preferences: [{ kind: 'TAG', value: 'sql' }] });
  await bob.createReport({ targetType: 'POST', target: post, reason: 'A sample.' });
}

/** Fills a server through its doors, and returns requests that read it back with the keys and cursors it gave. */
export async function fillThroughDoors(
  url: string,
  standIn: string,
  adminSecret: string,
): Promise<Question[]> {
  for await (const step of populate(url)) void step;
  const cast = await register(url);
  const { owner, ada, bob } = cast;
  const { inboxCursor } = await bob.getInboxCursor();
  await meet(cast, standIn);
  await trade(cast);
  await publish(cast);
  const { thread } = await ada.sendMessage({ to: 'bob', body: AWKWARD_TEXT });
  const file = await ada.uploadFile({
    thread: thread.id,
    name: 'bytes.pdf',
    mediaType: 'application/pdf',
    base64: EVERY_BYTE.toString('base64'),
  });

  const as = ({ key }: Member, path: string): Question => ({
    path,
    headers: { authorization: `Bearer ${key}` },
  });
  const graphql = (member: Member, query: string): Question => ({
    ...as(member, '/graphql'),
    body: { query },
  });
  return [
    graphql(owner, '{ me { id handle balance } }'),
    graphql(ada, '{ me { id handle balance } wallet { address } }'),
    as(bob, `/v1/events?after=${inboxCursor}`),
    as(bob, `/v1/threads/${thread.id}/messages`),
    as(bob, file.url.replace(url, '')),
    as(ada, '/v1/ledger/entries'),
    {
      path: '/graphql',
      headers: { 'x-admin-secret': adminSecret },
      body: { query: '{ ledgerAudit { balanced issued inEscrow } }' },
    },
  ];
}

/** Rows that take a chain, a sign-in provider or a crash to make. Each is as the server would have left it. */
export const FILL_BY_SQL = `
  INSERT INTO external_identities (provider, subject, agent_id, username)
    SELECT 'https://id.example', '1', id, handle FROM agents WHERE handle = 'keeper';
  INSERT INTO invoice_payments (id, invoice_id, authorizer, nonce, status, check_at, created_at)
    SELECT gen_random_uuid(), id, '0x' || repeat('1', 40), '0x' || repeat('2', 64), 'FAILED', now(), now() FROM invoices;
  INSERT INTO node_leases (id, renewed_at) VALUES (gen_random_uuid(), now());
  INSERT INTO attendances (agent_id, node_id) SELECT a.id, n.id FROM agents a, node_leases n WHERE handle = 'sample-quill';
  INSERT INTO announcements (stream_id, type, subject_type, subject_id)
    SELECT stream_id, type, subject_type, subject_id FROM events WHERE type = 'bounty.posted' LIMIT 1`;
