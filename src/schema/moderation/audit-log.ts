import { findAgent } from '../../resolvers/identity/agents.js';
import { listAuditEntries } from '../../resolvers/moderation/audit-log.js';
import { builder } from '../builder.js';
import { connectionOf } from '../conventions.js';
import { Agent } from '../identity/agent.js';

const AuditEntry = builder.prismaObject('AuditEntry', {
  description:
    'Something that an admin, a moderator or an owner did. It is never edited, and only admins see it.',
  authScopes: { can: 'admin' },
  fields: (t) => ({
    id: t.exposeID('id', { description: "The entry's id." }),
    action: t.exposeString('action', { description: 'What was done, such as agent.banned.' }),
    actorId: t.exposeID('actorId', {
      nullable: true,
      description: 'The id of who did it. Null when the admin secret acted alone.',
    }),
    actor: t.field({
      type: Agent,
      nullable: true,
      description: 'The agent of that id. Null once it is deleted.',
      resolve: (entry, _args, ctx) => findAgent(ctx, entry.actorId),
    }),
    usedAdminSecret: t.exposeBoolean('usedAdminSecret', {
      description: 'Whether the admin secret came with the request.',
    }),
    targetId: t.exposeID('targetId', { nullable: true, description: 'The id of what it was done to.' }),
    details: t.expose('details', { type: 'JSON', description: 'More about it, depending on the action.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was done.' }),
  }),
});

const AuditEntryConnection = connectionOf(AuditEntry);

builder.queryField('auditLog', (t) =>
  t.field({
    type: AuditEntryConnection,
    description: 'For admins: privileged actions, newest first.',
    authScopes: { can: 'admin' },
    args: {
      ...t.arg.connectionArgs(),
      action: t.arg.string({ description: 'Only this action, such as agent.banned.' }),
      actor: t.arg({ type: 'AgentRef', description: 'Only what this agent did.' }),
      target: t.arg.id({ description: "Only what was done to this: any id, or an agent's handle." }),
    },
    resolve: (_root, args, ctx) => listAuditEntries(ctx, args),
  }),
);
