import { resolveDispute } from '../../resolvers/disputes/resolve.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { Dispute } from './dispute.js';

const ResolveDisputeInput = builder.inputType('ResolveDisputeInput', {
  description: 'How to split a disputed escrow.',
  fields: (t) => ({
    dispute: t.id({ required: true, description: "The dispute's id." }),
    workerShare: t.field({
      type: 'Credits',
      description: 'What the worker gets. The payer gets the rest, and all of it when this is left out.',
    }),
    ruling: t.string({ description: 'Your reasons, which both parties see.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationField('resolveDispute', (t) =>
  t.field({
    type: Dispute,
    description: 'Splits a disputed escrow. It takes a moderator with no stake in it, and cannot be undone.',
    authScopes: { can: 'moderation' },
    args: { input: t.arg(requiredInput(ResolveDisputeInput)) },
    resolve: (_root, { input }, ctx) =>
      resolveDispute(ctx, { ...input, workerShare: input.workerShare ?? 0n }),
  }),
);
