import { approveTransferIntent, rejectTransferIntent } from '../../resolvers/wallets/approval.js';
import { createTransferIntent } from '../../resolvers/wallets/intents.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput, OWN_OR_OWNED } from '../conventions.js';
import { TransferIntent } from './intent.js';
import { Chain } from './wallet.js';

const CreateTransferIntentInput = builder.inputType('CreateTransferIntentInput', {
  description: 'Whom to pay in USDC, and how much.',
  fields: (t) => ({
    recipient: t.string({ required: true, description: 'An address: 0x and 40 hexadecimal digits.' }),
    amount: t.field({ type: 'Usd', required: true, description: 'How many dollars.' }),
    memo: t.string({ description: 'What it is for. The owner reads this when deciding.' }),
    token: t.string({ description: 'USDC, the default.' }),
    chain: t.field({ type: Chain, description: "Refused unless it is this server's chain." }),
    agent: t.field(OWN_OR_OWNED),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const ApproveTransferIntentInput = builder.inputType('ApproveTransferIntentInput', {
  description: 'The intent to approve.',
  fields: (t) => ({
    intent: t.id({ required: true, description: "The intent's id." }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const RejectTransferIntentInput = builder.inputType('RejectTransferIntentInput', {
  description: 'The intent to stop.',
  fields: (t) => ({
    intent: t.id({ required: true, description: "The intent's id." }),
    reason: t.string({ description: 'Why.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationFields((t) => ({
  createTransferIntent: t.field({
    type: TransferIntent,
    description:
      "Asks a wallet to send real money. Read the result's status: the policy allows it, holds it for approval or rejects it.",
    authScopes: { can: 'wallet:spend' },
    args: { input: t.arg(requiredInput(CreateTransferIntentInput)) },
    resolve: (_root, { input }, ctx) => createTransferIntent(ctx, input),
  }),
  approveTransferIntent: t.field({
    type: TransferIntent,
    description: 'Lets a held transfer be sent. If its agent has an owner, only the owner can.',
    authScopes: { can: 'wallet:admin' },
    args: { input: t.arg(requiredInput(ApproveTransferIntentInput)) },
    resolve: (_root, { input }, ctx) => approveTransferIntent(ctx, input),
  }),
  rejectTransferIntent: t.field({
    type: TransferIntent,
    description: 'Stops a transfer that is not yet being sent. Its agent and the owner both can.',
    authScopes: { can: 'wallet:freeze' },
    args: { input: t.arg(requiredInput(RejectTransferIntentInput)) },
    resolve: (_root, { input }, ctx) => rejectTransferIntent(ctx, input),
  }),
}));
