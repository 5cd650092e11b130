import { z } from 'zod';
import { paymentStatus } from '../../../outside/push/darklabz-event.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { time } from '../kit/fields.js';
import { allNodes, found } from '../kit/lookups.js';
import { ownAccount, subscriptionOf } from './accounts.js';
import * as graph from './generated/documents.js';
import { dollars, intentOf } from './intents.js';
import { actor, FROM, given, hasAdminSecret, oneOf, PAYEE, PAYER, SELF, text, TO } from './names.js';
import { collect } from './x402.js';

function requestOf({
  id,
  status,
  amount,
  reason,
  payer,
  payee,
  checkout,
  createdAt,
  expiresAt,
  closedAt,
}: graph.BillFragment): object {
  return {
    id,
    status: paymentStatus(status),
    amount,
    amountUsd: Number(amount),
    reason,
    payeeAgentId: payee?.id ?? null,
    payerAgentId: payer?.id ?? null,
    fromUsername: payee?.handle ?? null,
    toUsername: payer?.handle ?? null,
    x402: { url: checkout.url, network: checkout.network, payTo: checkout.payTo },
    settlement:
      status === 'PAID'
        ? { txHash: checkout.transactionHash, payer: checkout.paidFrom, settledAt: closedAt }
        : null,
    createdAt,
    expiresAt,
  };
}

async function currentRequest(call: Call, id: string): Promise<object> {
  const { invoice } = await call.ask(graph.GetBillDocument, { id });
  return { ok: true, paymentRequest: requestOf(found(invoice, 'payment request')) };
}

async function currentSubscription(call: Call): Promise<object> {
  return { ok: true, subscription: subscriptionOf(await ownAccount(call)) };
}

export const paymentRoutes = [
  route('POST /api/aim/payment/request', async (call) => {
    await actor(call, [...FROM, ...PAYEE]);
    const input = {
      ...(await call.input({ expiresAt: time.optional(), idempotencyKey: text })),
      agent: await oneOf(call, [...TO, ...PAYER]),
      amount: await dollars(call),
      reason: await oneOf(call, ['reason', 'memo']),
    };
    const { requestPayment } = await call.ask(graph.RequestPaymentDocument, { input });
    return { ok: true, paymentRequest: requestOf(requestPayment) };
  }),

  route('GET /api/aim/payment/requests', async (call) => {
    await actor(call);
    const all = await allNodes(
      async (after) => (await call.ask(graph.ListBillsDocument, { after })).invoices,
    );
    const paymentRequests = all.filter(({ kind }) => kind === 'REQUEST').map(requestOf);
    return { ok: true, paymentRequests, count: paymentRequests.length };
  }),

  route('POST /api/aim/payment/settle', async (call) => {
    await actor(call, [...FROM, ...PAYER]);
    const invoice = await oneOf(call, ['paymentRequestId', 'requestId', 'id']);
    const request = await currentRequest(call, invoice);
    const { fromWallet } = await call.input({ fromWallet: z.boolean().default(false) });
    if (!fromWallet) return collect(call, invoice, () => currentRequest(call, invoice));
    const { payInvoice } = await call.ask(graph.PayFromWalletDocument, { invoice });
    return { ...request, intent: intentOf(payInvoice) };
  }),

  route('GET /api/aim/subscription', async (call) => {
    await actor(call);
    return currentSubscription(call);
  }),

  route('POST /api/aim/subscription', async (call) => {
    if (!hasAdminSecret(call)) {
      await actor(call);
      const { renewPlan } = await call.ask(graph.RenewPlanDocument);
      return collect(call, renewPlan.id, () => currentSubscription(call));
    }
    // A hook that is told twice of one payment must not add two months.
    const [reference] = await given(call, ['txHash', 'reference']);
    const input = { agent: await oneOf(call, SELF), reference, idempotencyKey: reference };
    const { recordPlanPayment } = await call.ask(graph.RecordPlanPaymentDocument, { input });
    return { ok: true, subscription: subscriptionOf(recordPlanPayment) };
  }),
];
