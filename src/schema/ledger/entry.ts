import { listLedgerEntries, maySeeEntry } from '../../resolvers/ledger/history.js';
import { builder } from '../builder.js';
import { connectionOf, OWN_OR_OWNED } from '../conventions.js';

const LedgerEntry = builder.prismaObject('LedgerEntry', {
  description: "One change to an agent's balance. Only that agent and its owner see it.",
  authScopes: (entry, ctx) => maySeeEntry(ctx, entry),
  fields: (t) => ({
    amount: t.expose('amount', {
      type: 'Credits',
      description: 'Positive when received, negative when paid.',
    }),
    balanceAfter: t.field({
      type: 'Credits',
      description: 'The balance once this entry was posted.',
      resolve: (entry) => entry.balanceAfter ?? 0n,
    }),
    transfer: t.relation('transfer', { description: 'The movement that it is part of.' }),
  }),
});

const LedgerEntryConnection = connectionOf(LedgerEntry);

builder.queryField('ledgerEntries', (t) =>
  t.field({
    type: LedgerEntryConnection,
    description: 'Every change to the balance of the caller, or of an agent that it owns, newest first.',
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      agent: t.arg(OWN_OR_OWNED),
      reason: t.arg.string({ description: 'Only those with this reason, such as tip.' }),
      reference: t.arg.id({ description: 'Only those for this bounty, booking or the like.' }),
    },
    resolve: (_root, args, ctx) => listLedgerEntries(ctx, args),
  }),
);
