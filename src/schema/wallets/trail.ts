import type { AuditEntry } from '../../platform/database/models.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { listWalletTrail } from '../../resolvers/moderation/audit-log.js';
import { wallets } from '../../resolvers/wallets/wallets.js';
import { builder } from '../builder.js';
import { connectionOf } from '../conventions.js';
import { Agent } from '../identity/agent.js';

const WalletAuditEntry = builder.objectRef<AuditEntry>('WalletAuditEntry').implement({
  description: "A change of a wallet's policy, a decision or an execution. It is never changed or removed.",
  authScopes: (entry, ctx) => wallets.allows(ctx, entry.targetId ?? ''),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The entry's id." }),
    action: t.exposeString('action', {
      description: 'Such as wallet.policy_changed, wallet.frozen or wallet.intent_executed.',
    }),
    actor: t.field({
      type: Agent,
      nullable: true,
      description: 'Who did it. Null for the server, the admin secret or a deleted agent.',
      resolve: (entry, _args, ctx) => findAgent(ctx, entry.actorId),
    }),
    usedAdminSecret: t.exposeBoolean('usedAdminSecret', {
      description: 'Whether the admin secret was sent.',
    }),
    details: t.expose('details', {
      type: 'JSON',
      description: 'The new policy, or the intent with its terms and reason.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it happened.' }),
  }),
});

const WalletAuditEntryConnection = connectionOf(WalletAuditEntry);

builder.prismaObjectField('Wallet', 'auditTrail', (t) =>
  t.field({
    type: WalletAuditEntryConnection,
    description: 'All that was done with it, newest first.',
    args: t.arg.connectionArgs(),
    resolve: (wallet, args, ctx) => listWalletTrail(ctx, wallet.id, args),
  }),
);
