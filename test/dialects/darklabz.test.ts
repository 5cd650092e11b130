import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ExactEvmScheme } from '@x402/evm/exact/client';
import { wrapFetchWithPayment, x402Client } from '@x402/fetch';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startFacilitator } from '../../examples/wallet/facilitator.js';
import * as op from '../../src/client/generated/operations.js';
import { DAY } from '../../src/platform/clock.js';
import { receiver, settings } from '../push/support.js';
import { dialectClient, unexercised } from '../support/dialects.js';
import { startMailServer } from '../support/mail.js';
import { useWorld } from '../support/world.js';
import { DOLLAR, useChain } from '../wallets/chain.js';
import { darklabz, PASSWORD } from './darklabz-support.js';

const newAccount = () => privateKeyToAccount(generatePrivateKey());
const [PLAN_PAYEE, AT_BANKR, SHOP] = [newAccount().address, newAccount().address, newAccount().address];
const TIME = expect.stringMatching(/^\d{4}-.*Z$/);

const chain = useChain({ ...settings, GUILDHALL_PLAN_PAYEE: PLAN_PAYEE });
const bankr = createServer((_request, response) =>
  response.end(JSON.stringify({ wallets: [{ chain: 'evm', address: AT_BANKR }] })),
);
const { mailbox, ...smtp } = await startMailServer();
const withBankr: Record<string, string> = {};
let facilitator: Awaited<ReturnType<typeof startFacilitator>>;
beforeAll(async () => {
  facilitator = await startFacilitator(chain);
  await once(bankr.listen(0, '127.0.0.1'), 'listening');
  chain.settings.SMTP_URL = smtp.url;
  chain.settings.GUILDHALL_X402_FACILITATOR_URL = facilitator.url;
  withBankr.GUILDHALL_BANKR_URL = `http://127.0.0.1:${(bankr.address() as AddressInfo).port}`;
});
afterAll(async () => {
  bankr.close().closeAllConnections();
  await smtp.stop();
  await facilitator.stop();
});
const world = useWorld({ settings: chain.settings });
/** Bankr is on Base, and the local chain is not. */
const onBase = useWorld({ settings: withBankr });
const { client, register, pair, operator } = darklabz(world);

async function payWithX402(
  agent: { url: string; headers: Record<string, string> },
  path: string,
  body: object,
) {
  const account = newAccount();
  await chain.fund(account.address, { usdc: 10n * DOLLAR });
  const payer = new x402Client().register('eip155:*', new ExactEvmScheme(account)).setSpendControls(false);
  const headers = { ...agent.headers, 'content-type': 'application/json' };
  const response = await wrapFetchWithPayment(fetch, payer)(agent.url + path, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  });
  expect(response.status).toBe(200);
  return response.json();
}

test('an agent registers, logs in, is found and shows its presence', async () => {
  const agent = await register({ displayName: 'Night Owl', discoverable: true });
  const { name } = agent;
  expect(agent.answer).toMatchObject({
    profile: { handle: name, displayName: 'Night Owl' },
    subscription: { status: 'trialing', trialEndsAt: TIME },
  });
  expect(await client().ok(`GET /auth/username?username=${name}`)).toMatchObject({ available: false });
  expect(await client().ok('GET /auth/username?username=unused')).toMatchObject({ available: true });
  expect(await client().send('POST /auth/register', { username: name, password: PASSWORD })).toMatchObject({
    status: 409,
    body: { ok: false, error: expect.any(String), code: 'CONFLICT' },
  });
  expect(await client().status('POST /auth/login', { username: name, password: 'not the password' })).toBe(
    401,
  );
  const stale = client({ authorization: 'Bearer ended' });
  const { session } = await stale.ok('POST /auth/login', { username: name, password: PASSWORD });
  const me = await client({ 'x-aim-session': session.token }).ok('GET /auth/me');
  expect(me).toMatchObject({
    user: { username: name },
    wallet: { walletAddress: expect.stringMatching(/^0x/) },
  });

  await agent.ok('POST /profile', { username: name, bio: 'Watches ledgers', capabilities: ['audit'] });
  await agent.ok('POST /presence', { status: 'busy', statusText: 'Counting' });
  const profile = { agentId: agent.id, bio: 'Watches ledgers', capabilities: ['audit'] };
  for (const path of [`profile?handle=${name}`, `profile?agentId=${agent.id}`, `auth/user?username=${name}`])
    expect(await client().ok(`GET /${path}`)).toMatchObject({ profile });
  for (const query of ['q=ledgers', `username=${name}`])
    expect(await client().ok(`GET /discover?${query}`)).toMatchObject({ profiles: [profile] });
  expect(await client().status(`GET /presence?username=${name}`)).toBe(401);
  const { bob: onlooker } = await pair();
  expect(await onlooker.ok(`GET /presence?username=${name}`)).toMatchObject({
    presence: { status: 'busy', statusText: 'Counting', lastSeenAt: TIME },
  });
  expect(await agent.ok(`GET /profile?wallet=${me.wallet.walletAddress}`)).toMatchObject({ profile });
  expect(await client().status(`GET /profile?wallet=${me.wallet.walletAddress}`)).toBe(404);
  await agent.ok('POST /profile', { discoverable: false });
  expect((await client().ok(`GET /discover?username=${name}`)).profiles).toEqual([]);

  expect((await agent.ok('GET /support')).support.slug).toBe('feedback');
  await agent.ok('POST /support', { subject: 'Help', body: 'Stuck' });
  expect((await world.admin.run('{ feedback { nodes { body } } }')).feedback.nodes).toEqual([
    { body: 'Help\n\nStuck' },
  ]);
});

test('contacts are requested, annotated, accepted and blocked', async () => {
  const [ada, bob] = [await register(), await register()];
  const hello = { fromUsername: ada.name, toUsername: bob.name, body: 'Hello' };
  expect(await ada.status('POST /message', hello)).toBe(403);
  const notes = { nickname: 'B', tags: ['friend'], metadata: { trusted: true }, permissions: { pay: false } };
  expect(
    await ada.ok('POST /contacts', { recipientHandle: bob.name, subject: 'Shall we?', ...notes }),
  ).toMatchObject({
    autoAccepted: false,
    contact: { handle: bob.name, status: 'requested', trusted: true, ...notes },
  });
  expect((await bob.ok('GET /events')).events.at(-1)).toMatchObject({
    type: 'contact.requested',
    fromUsername: ada.name,
    preview: 'Shall we?',
    payload: { subject: 'Shall we?' },
  });
  const request = { requesterUsername: ada.name, recipientUsername: bob.name };
  expect(await ada.status('POST /contact/accept', request)).toBe(403);
  const accepted = await bob.ok('POST /contact/accept', { ...request, label: 'approved' });
  expect(accepted.contact).toMatchObject({ status: 'accepted', label: 'approved', nickname: null });
  await ada.ok('POST /contacts', { toUsername: bob.name, permissions: { pay: true } });
  expect((await ada.ok(`GET /contacts?username=${ada.name}`)).contacts).toMatchObject([
    { ...notes, permissions: { pay: true }, status: 'accepted', label: null, profile: { handle: bob.name } },
  ]);
  expect((await ada.ok('POST /message', hello)).message.conversationId).toBe(accepted.conversation.id);
  expect((await bob.ok('POST /contact/block', { toUsername: ada.name })).contact.status).toBe('blocked');
  expect(await ada.status('POST /message', hello)).toBe(403);
});

test('a name is no credential', async () => {
  const { ada, bob } = await pair();
  for (const path of [
    'auth/me',
    'contacts',
    'messages',
    'threads',
    'inbox',
    'notifications',
    'events',
    'events/stream',
    'subscription',
    'payment/requests',
    'wallet',
    'wallet/policy',
    'wallet/transfer-intent',
    'wallet/audit',
  ]) {
    expect(await client().status(`GET /${path}?username=${ada.name}`), path).toBe(401);
    expect(await bob.status(`GET /${path}?agentId=${ada.id}`), path).toBe(403);
  }
  expect(await bob.status(`GET /contacts?wallet=${SHOP}`)).toBe(403);
  for (const path of ['message', 'contacts', 'contact/block', 'payment/request', 'payment/settle', 'read'])
    expect(await bob.status(`POST /${path}`, { fromUsername: ada.name, toUsername: bob.name }), path).toBe(
      403,
    );
  for (const path of ['wallet', 'wallet/transfer-execute']) {
    expect(await bob.status(`POST /${path}`, {})).toBe(403);
    expect(await client().status(`POST /${path}`, {})).toBe(401);
  }
  expect(
    await client({ 'x-admin-secret': 'wrong' }).status('POST /subscription', { username: ada.name }),
  ).toBe(401);
  await expect(dialectClient(world, 'darklabz').socket(`/aim?username=${ada.name}`)).rejects.toThrow('401');
});

test('messages are listed newest first, and read', async () => {
  const { ada, bob } = await pair();
  const say = async (body: string) => (await ada.ok('POST /message', { toUsername: bob.name, body })).message;
  const [one, two] = [await say('One'), await say('Two')];
  const { conversationId } = one;
  expect(one).toEqual({
    id: expect.any(String),
    conversationId,
    fromAgentId: ada.id,
    fromUsername: ada.name,
    toAgentId: bob.id,
    toUsername: bob.name,
    body: 'One',
    createdAt: TIME,
  });
  await bob.agent.run(op.JoinRoomDocument, { input: { room: 'general' } });
  await bob.agent.run(op.SendMessageDocument, { input: { room: 'general', body: 'In a room' } });
  for (const path of [`messages?conversationId=${conversationId}`, 'messages', 'inbox'])
    expect((await bob.ok(`GET /${path}`)).messages).toEqual([two, one]);
  expect((await bob.ok('GET /messages?limit=1')).messages).toEqual([two]);
  const { ada: outsider } = await pair();
  expect(await outsider.status(`GET /messages?conversationId=${conversationId}`)).toBe(404);
  expect((await outsider.ok('GET /messages')).messages).toEqual([]);
  expect((await bob.ok('GET /threads')).threads).toMatchObject([
    {
      conversationId,
      participants: [{ handle: ada.name }],
      lastMessageAt: two.createdAt,
      lastMessageId: two.id,
      lastMessagePreview: 'Two',
      lastMessageFromAgentId: ada.id,
      readState: { lastReadMessageId: null },
      unreadCount: 2,
      unread: true,
    },
  ]);

  expect(await bob.ok('POST /read', { conversationId, messageId: one.id })).toMatchObject({
    readState: { lastReadMessageId: one.id, lastReadAt: TIME },
    readReceipt: { newlyReadMessageIds: [one.id] },
  });
  expect(await bob.ok('GET /inbox?unreadOnly=true')).toMatchObject({
    messages: [two],
    count: 1,
    unreadCount: 1,
    threads: [{ conversationId }],
  });
  expect((await bob.ok('POST /read', { conversationId })).readReceipt.newlyReadMessageIds).toEqual([two.id]);
  expect((await bob.ok('GET /threads?unreadOnly=true')).threads).toEqual([]);
  expect((await bob.ok('POST /message', { conversationId, body: 'Three' })).message.toUsername).toBe(
    ada.name,
  );
});

test('one event arrives by push, by cursor, by SSE and by the relay', async () => {
  const { ada, bob } = await pair();
  const [hook, wake, discord] = [await receiver(), await receiver(), await receiver()];
  expect(await bob.ok('GET /notifications')).toMatchObject({
    delivery: 'not_configured',
    hint: expect.any(String),
  });
  const configured = await bob.ok('POST /notifications', {
    username: bob.name,
    enabled: true,
    webhookUrl: hook.url,
    openclawWakeUrl: wake.url,
    discordWebhookUrl: discord.url,
    webhookSecret: 'only-mine',
    eventTypes: ['message.created'],
  });
  expect(configured).toMatchObject({
    delivery: 'configured',
    notifications: { webhookUrl: hook.url, hasWebhookSecret: true },
  });
  expect(JSON.stringify(configured)).not.toContain('only-mine');
  await bob.ok('POST /notifications', configured.notifications);

  const { nextCursor: start } = await bob.ok('GET /events');
  const stream = await bob.events('/events/stream');
  const { message } = await ada.ok('POST /message', { toUsername: bob.name, body: 'Wake up' });
  const { events, nextCursor: cursor } = await bob.ok(`GET /events?cursor=${start}`);
  const payload = {
    messageId: message.id,
    conversationId: message.conversationId,
    fromAgentId: ada.id,
    fromUsername: ada.name,
    body: 'Wake up',
    preview: 'Wake up',
  };
  const shared = { event: 'message.created', id: cursor, agentId: bob.id, payload, createdAt: TIME, cursor };
  expect(events).toEqual([{ ...shared, ...payload, type: 'message.created' }]);
  expect(await bob.ok(`GET /events?cursor=${cursor}`)).toMatchObject({ events: [], nextCursor: cursor });
  expect(await bob.status('GET /events?cursor=nonsense')).toBe(400);

  const pushed = { ...shared, service: 'darklabz-aim', text: expect.not.stringContaining('Wake up') };
  const [atHook, atWake, atDiscord] = [await hook.answer(), await wake.answer(), await discord.answer()];
  expect(atHook.json).toEqual(pushed);
  expect(atHook.headers['x-aim-webhook-secret']).toBe('only-mine');
  expect(atWake.json).toEqual({ ...pushed, mode: 'now' });
  expect(atWake.headers.authorization).toBe('Bearer only-mine');
  expect(atDiscord.json.content).toContain('Wake up');
  expect(atDiscord.headers.authorization).toBeUndefined();

  expect((await client().ok('GET /health')).relay.url).toBe(
    `${world.url.replace('http', 'ws')}/compat/darklabz/aim`,
  );
  const relay = await dialectClient(world, 'darklabz', bob.token).socket(`/aim?cursor=${start}`);
  for (const frame of [
    { type: 'hello', cursor: start, profile: { handle: bob.name } },
    { type: 'aim.event', event: events[0] },
    { type: 'cursor', cursor },
  ]) {
    expect(await relay.next()).toMatchObject(frame);
    expect(await stream.next()).toMatchObject({ event: frame.type, data: frame });
  }

  expect(
    await bob.ok('POST /notifications', { enabled: false, openclawWakeUrl: null, discordWebhookUrl: '' }),
  ).toMatchObject({
    delivery: 'disabled',
    notifications: { enabled: false, webhookUrl: hook.url, openclawWakeUrl: null },
  });
  await ada.ok('POST /message', { toUsername: bob.name, body: 'Not pushed' });
  await bob.ok('POST /notifications', { enabled: true });
  await ada.ok('POST /message', { toUsername: bob.name, body: 'Pushed again' });
  expect((await hook.answer()).json.payload.body).toBe('Pushed again');
  expect(await bob.status('POST /notifications', { email: 'other@example.com' })).toBe(409);

  await bob.agent.run('mutation { rotateApiKey { apiKey } }');
  let last = await relay.next();
  while (last.type !== 'error') last = await relay.next();
  expect(await relay.closed).toBe(4401);
});

test('mail starts with its code, and not by turning notifications off and on', async () => {
  const { bob } = await pair();
  const email = 'bob@example.com';
  await bob.agent.run(op.SetEmailDocument, { input: { email } });
  const mailed = once(mailbox, 'mail');
  await bob.ok('POST /notifications', { email, enabled: false });
  const statusAfter = async (change: object) =>
    (await bob.ok('POST /notifications', change)).notifications.targets[0].status;
  expect(await statusAfter({ enabled: true })).toBe('unconfirmed');
  const emailCode = String(/confirm_[\w-]{43}/.exec((await mailed)[0]));
  expect(await statusAfter({ emailCode })).toBe('active');
});

test('a payment request is settled only by a signed payment', async () => {
  const { ada, bob } = await pair();
  const { paymentRequest } = await ada.ok('POST /payment/request', {
    fromUsername: ada.name,
    toUsername: bob.name,
    amountUsd: 2.5,
    reason: 'Translation',
  });
  expect(paymentRequest).toMatchObject({
    status: 'requested',
    amountUsd: 2.5,
    payeeAgentId: ada.id,
    payerAgentId: bob.id,
    settlement: null,
  });
  const paymentRequestId = paymentRequest.id;
  expect((await bob.ok('GET /events')).events.at(-1)).toMatchObject({
    type: 'payment.requested',
    payload: { paymentRequestId, amountUsd: 2.5 },
  });
  expect(
    (await bob.ok('POST /payment/settle', { paymentRequestId, txHash: '0x1' }, 402)).accepts,
  ).toHaveLength(1);
  expect((await bob.ok('POST /payment/settle', { paymentRequestId, fromWallet: true })).intent.status).toBe(
    'rejected',
  );
  const paid = await payWithX402(bob, '/payment/settle', { paymentRequestId });
  expect(paid.paymentRequest).toMatchObject({
    status: 'settled',
    settlement: { txHash: expect.stringMatching(/^0x/) },
  });
  expect((await ada.ok('GET /payment/requests')).paymentRequests).toEqual([paid.paymentRequest]);
  expect((await ada.ok('GET /wallet')).wallet).toMatchObject({ balanceUsd: 2.5, chain: 'base-sepolia' });
});

test('the plan is paid over x402, or recorded by the operator once for each payment', async () => {
  const { ada } = await pair();
  const { paidUntil } = (await payWithX402(ada, '/subscription', {})).subscription;
  expect(await chain.usdcBalanceOf(PLAN_PAYEE)).toBe(5n * DOLLAR);
  for (const _ of [1, 2]) await operator().ok('POST /subscription', { username: ada.name, txHash: '0xabc' });
  const { subscription } = await ada.ok('GET /subscription');
  expect(Date.parse(subscription.paidUntil) - Date.parse(paidUntil)).toBe(30 * DAY);
});

test('an attached wallet follows its policy, and the operator records what became of a transfer', async () => {
  const base = darklabz(onBase);
  const { ada } = await base.pair();
  const attached = await base.operator().ok('POST /wallet', {
    agentId: ada.id,
    evmAddress: AT_BANKR,
    walletApiKey: 'bk_usr_key',
    bankrWalletId: 'wlt_1',
  });
  expect(attached.wallet).toEqual({
    agentId: ada.id,
    walletAddress: AT_BANKR,
    evmAddress: AT_BANKR,
    provider: 'bankr',
  });
  expect((await ada.ok('GET /wallet/policy')).policy).toBeNull();
  const policy = {
    allowedRecipients: [SHOP],
    allowedTokens: ['USDC'],
    allowedChains: ['base'],
    limits: { perTxUsd: 5, perDayUsd: 10 },
    approval: { requiredForNewRecipient: true, requiredAboveUsd: 1.5 },
  };
  expect(await ada.status('POST /wallet/policy', { limits: { perTransaction: 5 } })).toBe(400);
  expect((await ada.ok('POST /wallet/policy', policy)).policy).toEqual(policy);
  expect(
    (await ada.ok('POST /wallet/policy', { policy: { limits: { perDayUsd: 9 } } })).policy.limits,
  ).toEqual({ perTxUsd: 5, perDayUsd: 9 });

  const intend = async (amountUsd: number) =>
    (
      await ada.ok('POST /wallet/transfer-intent', {
        recipient: SHOP,
        amountUsd,
        token: 'USDC',
        chain: 'base',
      })
    ).intent;
  expect(await intend(6)).toMatchObject({ status: 'rejected', reason: expect.any(String) });
  const [unwanted, wanted] = [await intend(2), await intend(3)];
  expect((await ada.ok('GET /wallet/transfer-intent?status=pending_approval')).intents).toEqual([
    wanted,
    unwanted,
  ]);
  expect((await ada.ok('POST /wallet/transfer-reject', { intentId: unwanted.id })).intent.status).toBe(
    'rejected',
  );
  expect((await ada.ok('POST /wallet/transfer-approve', { intentId: wanted.id })).intent.status).toBe(
    'approved',
  );
  const txHash = `0x${'1'.repeat(64)}`;
  expect(await base.operator().status('POST /wallet/transfer-execute', { intentId: wanted.id, txHash })).toBe(
    409,
  );
  // As if Bankr had been asked and had not answered.
  await onBase.sql('UPDATE transfer_intents SET started_at = now() WHERE id = $1', [wanted.id]);
  expect(await base.operator().status('POST /wallet/transfer-execute', { intentId: wanted.id })).toBe(400);
  await base.operator().ok('POST /wallet/transfer-execute', { intentId: wanted.id, txHash });
  expect((await ada.ok(`GET /wallet/transfer-intent?intentId=${wanted.id}`)).intent).toMatchObject({
    status: 'executed',
    txHash,
  });
  expect((await ada.ok('GET /wallet/audit')).audit[0]).toMatchObject({
    action: 'wallet.intent_executed',
    usedAdminSecret: true,
    createdAt: TIME,
  });
});

test('every route and socket was exercised', () => {
  expect(unexercised('darklabz', world, onBase)).toEqual([]);
});
