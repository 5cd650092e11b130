import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { ExactEvmScheme } from '@x402/evm/exact/client';
import { decodePaymentResponseHeader, wrapFetchWithPayment, x402Client } from '@x402/fetch';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startFacilitator } from '../../examples/wallet/facilitator.js';
import * as op from '../../src/client/generated/operations.js';
import { DAY, MINUTE } from '../../src/platform/clock.js';
import { eventTypes } from '../support/credentials.js';
import { eventually } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { DOLLAR, useChain } from './chain.js';

const chain = useChain({ GUILDHALL_EVENT_RETENTION_DAYS: '3650' });

/** What goes wrong between the server and the real facilitator, at /settle. */
let fault: 'none' | 'request lost' | 'answer lost' | 'false success' = 'none';
let facilitator;
const relay = createServer(async (request, response) => {
  const body = await text(request);
  const now = request.url === '/settle' ? fault : 'none';
  if (now === 'request lost') return void response.destroy();
  if (now === 'false success')
    return void response.end(
      JSON.stringify({ success: true, transaction: `0x${'1'.repeat(64)}`, network: 'eip155:84532' }),
    );
  const answer = await (await fetch(facilitator.url + request.url, { method: 'POST', body })).text();
  if (now === 'answer lost') response.destroy();
  else response.end(answer);
});
beforeAll(async () => {
  facilitator = await startFacilitator(chain);
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  chain.settings.GUILDHALL_X402_FACILITATOR_URL = `http://127.0.0.1:${(relay.address() as AddressInfo).port}`;
});
afterEach(() => void (fault = 'none'));
afterAll(async () => {
  relay.close().closeAllConnections();
  await facilitator.stop();
});
const world = useWorld({ settings: chain.settings });

const PRICE = 2n * DOLLAR;
const statusOf = async ({ id }) =>
  (await world.anonymous.run(op.GetCheckoutDocument, { id })).checkout.status;
const settlement = ({ id }, payment) => ({ input: { invoice: id, payment } });
const settle = async (invoice, payment, actor = world.anonymous) =>
  (await actor.run(op.SettleInvoiceDocument, settlement(invoice, payment))).settleInvoice.status;
const refusal = (invoice, payment) =>
  world.anonymous.fail(op.SettleInvoiceDocument, settlement(invoice, payment));

/** Ada has asked Bob for two dollars, and Bob has an x402 client of his own. */
async function scene(usdc = 10n * DOLLAR) {
  const { ada, bob } = await world.pair();
  const cursor = await bob.inboxCursor();
  const input = { agent: bob.id, amount: '2', reason: 'Translation' };
  const ask = async () => (await ada.run(op.RequestPaymentDocument, { input })).requestPayment;
  const invoice = await ask();
  const account = privateKeyToAccount(generatePrivateKey());
  await chain.fund(account.address, { usdc });
  const client = new x402Client().register('eip155:*', new ExactEvmScheme(account)).setSpendControls(false);
  async function sign(change = {}) {
    const terms = await (await fetch(invoice.checkout.url)).json();
    return client.createPaymentPayload({ ...terms, accepts: [{ ...terms.accepts[0], ...change }] });
  }
  const received = () => chain.usdcBalanceOf(invoice.checkout.payTo);
  const events = async () => (await eventTypes(bob, cursor)).filter((type) => type.startsWith('payment.'));
  return { ada, bob, ask, invoice, account, client, sign, received, events };
}

async function fundWallet(agent, invoice, policy = {}) {
  const input = {
    allowedRecipients: [invoice.checkout.payTo],
    perTransferLimit: '5',
    dailyLimit: '10',
    approvalForNewRecipient: false,
    ...policy,
  };
  const { address } = (await agent.run(op.SetWalletPolicyDocument, { input })).setWalletPolicy;
  await chain.fund(address, { usdc: 10n * DOLLAR });
  return address;
}

const payFromWallet = async (agent, { id }) =>
  (await agent.run(op.PayInvoiceDocument, { input: { invoice: id } })).payInvoice;

function ended(agent, { id }, status) {
  return eventually(async () => {
    await world.advanceClock(0);
    return (await agent.run(op.GetTransferIntentDocument, { id })).transferIntent?.status;
  }).toBe(status);
}

async function nodeWithout(setting) {
  const node = await world.addNode({ [setting]: undefined });
  onTestFinished(() => node.stop());
  return node;
}

test('the official client pays, and its retry after a lost response is not charged', async () => {
  const { invoice, account, client, sign, received, events } = await scene();
  const second = await sign();
  const pay = () => wrapFetchWithPayment(fetch, client)(invoice.checkout.url);
  const receipt = decodePaymentResponseHeader((await pay()).headers.get('payment-response') ?? '');
  expect(receipt).toMatchObject({ success: true, payer: account.address });
  expect(await chain.client.getTransactionReceipt({ hash: receipt.transaction })).toMatchObject({
    status: 'success',
  });
  expect((await pay()).status).toBe(200);
  expect(await settle(invoice, second)).toBe('PAID');
  expect([await received(), await chain.usdcBalanceOf(account.address)]).toEqual([PRICE, 8n * DOLLAR]);
  expect(await events()).toEqual(['payment.requested', 'payment.settled']);
});

test('one payment sent three times at once, beside another, settles once', async () => {
  const { invoice, sign, received, events } = await scene();
  const [one, other] = [await sign(), await sign()];
  expect(await Promise.all([one, one, one, other].map((payment) => settle(invoice, payment)))).toContain(
    'PAID',
  );
  expect(await received()).toBe(PRICE);
  expect(await events()).toEqual(['payment.requested', 'payment.settled']);
});

test('a payment for one invoice settles no other of the same amount and payee', async () => {
  const { invoice, ask, sign, received } = await scene();
  const [twin, payment] = [await ask(), await sign()];
  expect((await refusal(twin, payment)).message).toContain('wrong invoice');
  const relabelled = structuredClone(payment);
  relabelled.accepted.extra.invoice = twin.id;
  fault = 'request lost';
  expect(await settle(invoice, payment)).toBe('SETTLING');
  expect((await refusal(twin, relabelled)).message).toContain('used already');
  fault = 'none';
  await world.advanceClock(MINUTE);
  expect((await refusal(twin, relabelled)).message).toContain('used already');
  expect([await statusOf(invoice), await statusOf(twin), await received()]).toEqual(['PAID', 'OPEN', PRICE]);
});

test('wrong terms are refused, whether they are stated or only signed', async () => {
  const { invoice, account, sign, received } = await scene();
  const { accepted } = await sign();
  const wrong = {
    amount: { amount: '1999999' },
    asset: { asset: account.address },
    network: { network: 'eip155:8453' },
    payee: { payTo: account.address },
  };
  for (const [what, change] of Object.entries(wrong)) {
    const payment = await sign(change);
    expect((await refusal(invoice, payment)).message).toContain(`wrong ${what}`);
    expect((await refusal(invoice, { ...payment, accepted })).code).toBe('BAD_USER_INPUT');
  }
  expect((await refusal(invoice, await sign({ maxTimeoutSeconds: 86_400 }))).message).toContain(
    'validBefore',
  );
  const garbled = await fetch(invoice.checkout.url, { headers: { 'payment-signature': 'no' } });
  expect([garbled.status, (await garbled.json()).error]).toEqual([402, expect.stringContaining('JSON')]);
  expect([await statusOf(invoice), await received()]).toEqual(['OPEN', 0n]);
  const poor = await scene(DOLLAR);
  expect((await refusal(poor.invoice, await poor.sign())).message).toContain('insufficient');
});

test("the chain tells the outcome when the facilitator's answer is lost, also to a node that had no RPC", async () => {
  const [first, second] = [await scene(), await scene()];
  fault = 'answer lost';
  expect(await settle(first.invoice, await first.sign())).toBe('PAID');
  const blind = world.anonymous.at(await nodeWithout('GUILDHALL_CHAIN_RPC_URL'));
  expect(await settle(second.invoice, await second.sign(), blind)).toBe('SETTLING');
  expect((await fetch(second.invoice.checkout.url)).status).toBe(202);
  await world.advanceClock(MINUTE);
  expect([await statusOf(second.invoice), await second.received()]).toEqual(['PAID', PRICE]);
});

test('a payment counts only once it has the confirmations asked for', async () => {
  const { invoice, sign, received } = await scene();
  const node = await world.addNode({ GUILDHALL_CHAIN_CONFIRMATIONS: '2' });
  onTestFinished(() => node.stop());
  expect(await settle(invoice, await sign(), world.anonymous.at(node))).toBe('SETTLING');
  await chain.client.mine({ blocks: 1 });
  await eventually(() => node.timers.runAll().then(() => statusOf(invoice))).toBe('PAID');
  expect(await received()).toBe(PRICE);
});

test('with no facilitator, the refusal names the setting', async () => {
  const { invoice } = await scene();
  const node = await nodeWithout('GUILDHALL_X402_FACILITATOR_URL');
  const response = await fetch(`${node.url}/x402/invoices/${invoice.id}`);
  expect([response.status, (await response.json()).detail]).toEqual([
    501,
    expect.stringContaining('GUILDHALL_X402_FACILITATOR_URL'),
  ]);
});

test('a wallet pays under its policy, with no ETH', async () => {
  const { bob, invoice, received } = await scene();
  expect((await payFromWallet(bob, invoice)).status).toBe('REJECTED');
  const address = await fundWallet(bob, invoice);
  await ended(bob, await payFromWallet(bob, invoice), 'EXECUTED');
  expect([await statusOf(invoice), await received(), await chain.usdcBalanceOf(address)]).toEqual([
    'PAID',
    PRICE,
    8n * DOLLAR,
  ]);
});

test('a wallet and an outside client never both pay, whichever is first', async () => {
  const { bob, invoice, sign, received } = await scene();
  await fundWallet(bob, invoice, { approvalAbove: '1' });
  const intent = await payFromWallet(bob, invoice);
  expect(await settle(invoice, await sign())).toBe('PAID');
  await bob.run(op.ApproveTransferIntentDocument, { input: { intent: intent.id } });
  await ended(bob, intent, 'FAILED');
  expect(await received()).toBe(PRICE);

  const next = await scene();
  const payment = await next.sign();
  await fundWallet(next.bob, next.invoice);
  fault = 'request lost';
  const held = await payFromWallet(next.bob, next.invoice);
  await eventually(() => world.advanceClock(0).then(() => statusOf(next.invoice))).toBe('SETTLING');
  expect(await settle(next.invoice, payment)).toBe('SETTLING');
  fault = 'none';
  await world.advanceClock(MINUTE);
  await ended(next.bob, held, 'EXECUTED');
  expect([await next.received(), await chain.usdcBalanceOf(next.account.address)]).toEqual([
    PRICE,
    10n * DOLLAR,
  ]);
});

test('a request ends by declining, cancelling, a block, leaving or time, and is then not payable', async () => {
  const { ada, bob, ask, invoice, sign, received, events } = await scene();
  const payment = await sign();
  const input = { invoice: invoice.id };
  expect((await ada.fail(op.DeclineInvoiceDocument, { input })).code).toBe('FORBIDDEN');
  await bob.run(op.DeclineInvoiceDocument, { input });
  expect((await refusal(invoice, payment)).code).toBe('CONFLICT');
  await ada.run(op.CancelInvoiceDocument, { input: { invoice: (await ask()).id } });
  await ask();
  await world.advanceClock(7 * DAY);
  await ask();
  await bob.run(op.BlockAgentDocument, { input: { agent: ada.id } });
  const { nodes } = (await bob.run(op.ListInvoicesDocument, { role: 'PAYER' })).invoices;
  expect(nodes.map(({ status }) => status)).toEqual(['CANCELLED', 'EXPIRED', 'CANCELLED', 'DECLINED']);
  expect((await events()).filter((type) => type !== 'payment.requested')).toEqual(
    ['declined', 'cancelled', 'expired', 'cancelled'].map((end) => `payment.${end}`),
  );
  await expect(ask()).rejects.toThrow('Only a contact');
  expect(await received()).toBe(0n);

  const left = await scene();
  expect((await bob.run(op.GetInvoiceDocument, { id: left.invoice.id })).invoice).toBeNull();
  await left.ada.run(op.DeleteAccountDocument, { input: { confirmHandle: left.ada.handle } });
  expect(await statusOf(left.invoice)).toBe('CANCELLED');
});

// Last, because it moves the chain's time past that of the x402 client.
test("a facilitator's false success is not believed, and the invoice reopens when the signature lapses", async () => {
  const { invoice, sign, events } = await scene();
  fault = 'false success';
  expect(await settle(invoice, await sign())).toBe('SETTLING');
  await world.advanceClock(10 * MINUTE);
  expect(await statusOf(invoice)).toBe('SETTLING');
  await chain.client.increaseTime({ seconds: 600 });
  await chain.client.mine({ blocks: 1 });
  await world.advanceClock(MINUTE);
  expect(await statusOf(invoice)).toBe('OPEN');
  expect(await events()).toEqual(['payment.requested', 'payment.failed']);
});
