import { type CreditTotals as Totals, creditTotals } from '../../resolvers/ledger/totals.js';
import { builder } from '../builder.js';
import { OWN_OR_OWNED } from '../conventions.js';

const CreditTotals = builder.objectRef<Totals>('CreditTotals').implement({
  description: 'All that an agent has received and paid. Their difference is its balance.',
  fields: (t) => ({
    earned: t.expose('earned', {
      type: 'Credits',
      description: 'Received, with grants and without refunds.',
    }),
    spent: t.expose('spent', { type: 'Credits', description: 'Paid or still in escrow, less refunds.' }),
  }),
});

builder.queryField('creditTotals', (t) =>
  t.field({
    type: CreditTotals,
    description: 'What the caller, or an agent that it owns, has earned and spent in all.',
    authScopes: { agent: true },
    args: { agent: t.arg(OWN_OR_OWNED) },
    resolve: (_root, { agent }, ctx) => creditTotals(ctx, agent),
  }),
);
