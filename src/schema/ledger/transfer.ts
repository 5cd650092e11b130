import type { InputObjectRef } from '@pothos/core';
import { findAgent } from '../../resolvers/identity/agents.js';
import { partyOf, transfers } from '../../resolvers/ledger/history.js';
import { type PaymentInput, transferCredits } from '../../resolvers/ledger/transfer-credits.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput, type Types } from '../conventions.js';
import { Agent } from '../identity/agent.js';

export const Transfer = builder.prismaObject('Transfer', {
  description:
    'One movement of credits. Only the agents whose balances it changed, and their owners, see it.',
  authScopes: (transfer, ctx) => transfers.allows(ctx, transfer.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The transfer's id." }),
    amount: t.expose('amount', { type: 'Credits', description: 'How many credits moved.' }),
    reason: t.exposeString('reason', {
      description: 'Such as transfer, grant.registration, bounty.escrow, bounty.reward or bounty.refund.',
    }),
    memo: t.exposeString('memo', { nullable: true, description: "The sender's note." }),
    referenceId: t.exposeID('referenceId', {
      nullable: true,
      description: 'The id of what it paid for, such as a bounty.',
    }),
    sender: t.field({
      type: Agent,
      nullable: true,
      description: 'Who paid. Null when the credits came from an escrow or from the server.',
      resolve: async (transfer, _args, ctx) => findAgent(ctx, await partyOf(ctx, transfer, 'sender')),
    }),
    recipient: t.field({
      type: Agent,
      nullable: true,
      description: 'Who was paid. Null when the credits went into an escrow or to the server.',
      resolve: async (transfer, _args, ctx) => findAgent(ctx, await partyOf(ctx, transfer, 'recipient')),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was posted.' }),
  }),
});

/** The input of each mutation that simply pays an agent. */
export function paymentInput(name: string): InputObjectRef<Types, PaymentInput> {
  return builder.inputRef<PaymentInput>(name).implement({
    description: 'Whom to pay, and how much.',
    fields: (t) => ({
      to: t.field({ type: 'AgentRef', required: true, description: 'The agent to pay.' }),
      amount: t.field({ type: 'Credits', required: true, description: 'How many credits.' }),
      memo: t.string({ description: 'A note that both sides see.' }),
      idempotencyKey: idempotencyKeyField(t),
    }),
  });
}

const TransferCreditsInput = paymentInput('TransferCreditsInput');

builder.mutationField('transferCredits', (t) =>
  t.field({
    type: Transfer,
    description: "Pays another agent from the caller's balance. It cannot be undone.",
    authScopes: { can: 'credits:spend' },
    args: { input: t.arg(requiredInput(TransferCreditsInput)) },
    resolve: (_root, { input }, ctx) => transferCredits(ctx, input),
  }),
);
