import { z } from 'zod';
import { badInput } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { amount, limit } from '../kit/fields.js';
import { found } from '../kit/lookups.js';
import * as graph from './generated/documents.js';
import { actor, assertTrusted, FROM, given, oneOf, text } from './names.js';
import { chain, chainOf } from './wallet.js';

const ID = ['intentId', 'transferIntentId', 'id'];
const STATUSES = ['ALLOWED', 'PENDING_APPROVAL', 'APPROVED', 'EXECUTED', 'FAILED', 'REJECTED'] as const;

export async function dollars(call: Call): Promise<string | number> {
  const fields = await call.input({ amountUsd: amount.optional(), amount: amount.optional() });
  const value = fields.amountUsd ?? fields.amount;
  if (value === undefined) throw badInput('amountUsd', '"amountUsd" is required.');
  return value;
}

export function intentOf({ agent, transactionHash, ...intent }: graph.IntentFragment): object {
  return {
    ...intent,
    agentId: agent.id,
    status: intent.status.toLowerCase(),
    amountUsd: Number(intent.amount),
    chain: chainOf(intent.chain),
    txHash: transactionHash,
  };
}

export const intentRoutes = [
  route('GET /api/aim/wallet/transfer-intent', async (call) => {
    await actor(call);
    const [id] = await given(call, ID);
    if (id) {
      const { transferIntent } = await call.ask(graph.GetIntentDocument, { id });
      return { ok: true, intent: intentOf(found(transferIntent, 'transfer intent')) };
    }
    const filter = call.query({
      status: z.string().toUpperCase().pipe(z.enum(STATUSES)).optional(),
      limit: limit(50, 200),
    });
    const { nodes } = (await call.ask(graph.ListIntentsDocument, filter)).transferIntents;
    return { ok: true, intents: nodes.map(intentOf), count: nodes.length };
  }),

  route('POST /api/aim/wallet/transfer-intent', async (call) => {
    await actor(call, FROM);
    const input = {
      ...(await call.input({ token: text, chain: chain.optional(), idempotencyKey: text })),
      recipient: await oneOf(call, ['recipient', 'recipientAddress', 'to']),
      amount: await dollars(call),
      memo: (await given(call, ['memo', 'reason']))[0],
    };
    return {
      ok: true,
      intent: intentOf((await call.ask(graph.CreateIntentDocument, { input })).createTransferIntent),
    };
  }),

  route('POST /api/aim/wallet/transfer-approve', async (call) => {
    await actor(call);
    const { approveTransferIntent } = await call.ask(graph.ApproveIntentDocument, {
      intent: await oneOf(call, ID),
    });
    return { ok: true, intent: intentOf(approveTransferIntent) };
  }),

  route('POST /api/aim/wallet/transfer-reject', async (call) => {
    await actor(call);
    const decision = { intent: await oneOf(call, ID), ...(await call.input({ reason: text })) };
    return {
      ok: true,
      intent: intentOf((await call.ask(graph.RejectIntentDocument, decision)).rejectTransferIntent),
    };
  }),

  route('POST /api/aim/wallet/transfer-execute', async (call) => {
    assertTrusted(call);
    const { status } = await call.input({ status: z.enum(['executed', 'failed']).default('executed') });
    const [transactionHash] = await given(call, ['txHash', 'transactionHash']);
    const input = { intent: await oneOf(call, ID), paid: status === 'executed', transactionHash };
    const { recordTransferOutcome: outcome } = await call.ask(graph.RecordOutcomeDocument, { input });
    return {
      ok: true,
      intent: {
        id: outcome.intent,
        status: outcome.paid ? 'executed' : 'failed',
        txHash: outcome.transactionHash,
      },
    };
  }),
];
