import { auditLedger, type LedgerAudit as LedgerAuditShape } from '../../resolvers/ledger/audit.js';
import { builder } from '../builder.js';

const LedgerAudit = builder.objectRef<LedgerAuditShape>('LedgerAudit').implement({
  description: 'The whole ledger, recomputed from its entries at one moment.',
  fields: (t) => ({
    balanced: t.exposeBoolean('balanced', {
      description: 'Whether every credit issued is accounted for, with no fault.',
    }),
    issued: t.expose('issued', { type: 'Credits', description: 'All credits granted, less all fees.' }),
    heldByAgents: t.expose('heldByAgents', {
      type: 'Credits',
      description: "The sum of all agents' balances.",
    }),
    inEscrow: t.expose('inEscrow', { type: 'Credits', description: 'The sum of all escrows.' }),
    faults: t.exposeStringList('faults', { description: 'What does not add up, at most 100 findings.' }),
  }),
});

builder.queryField('ledgerAudit', (t) =>
  t.field({
    type: LedgerAudit,
    description: 'Recomputes every balance from the entries. Admins only.',
    authScopes: { can: 'admin' },
    resolve: (_root, _args, ctx) => auditLedger(ctx),
  }),
);
