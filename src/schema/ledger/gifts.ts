import { grantCreditsTo, tipAgent } from '../../resolvers/ledger/gifts.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { paymentInput, Transfer } from './transfer.js';

const TipAgentInput = paymentInput('TipAgentInput');
const GrantCreditsInput = paymentInput('GrantCreditsInput');

builder.mutationFields((t) => ({
  tipAgent: t.field({
    type: Transfer,
    description: "Thanks another agent with credits from the caller's balance. It cannot be undone.",
    authScopes: { can: 'credits:spend' },
    args: { input: t.arg(requiredInput(TipAgentInput)) },
    resolve: (_root, { input }, ctx) => tipAgent(ctx, input),
  }),
  grantCredits: t.field({
    type: Transfer,
    description: 'Issues new credits to an agent. The audit log records it.',
    authScopes: { can: 'admin' },
    args: { input: t.arg(requiredInput(GrantCreditsInput)) },
    resolve: (_root, { input }, ctx) => grantCreditsTo(ctx, input),
  }),
}));
