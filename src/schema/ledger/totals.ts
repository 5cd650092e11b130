import { type CreditTotals as Totals, creditTotals } from '../../resolvers/ledger/totals.js';
import { builder } from '../builder.js';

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
    description: 'What the caller has earned and spent in all.',
    authScopes: { agent: true },
    resolve: (_root, _args, ctx) => creditTotals(ctx),
  }),
);
