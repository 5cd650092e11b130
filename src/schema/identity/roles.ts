import { listAllApiKeys, listAgentKeys } from '../../resolvers/identity/keys.js';
import { mintApiKey, setRole } from '../../resolvers/identity/roles.js';
import { can, PERMISSION_NAMES } from '../../resolvers/permissions.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Agent, Role } from './agent.js';
import { ApiKeyConnection, IssuedKey, keyTermsFields } from './keys.js';

builder.prismaObjectField('Agent', 'permissions', (t) =>
  t.stringList({
    nullable: true,
    description:
      'What this request may do, given the role, the key and the owner. Null for anyone but the caller.',
    resolve: ({ id }, _args, { viewer }) =>
      id === viewer.agentId ? PERMISSION_NAMES.filter((permission) => can(viewer, permission)) : null,
  }),
);

const SetRoleInput = builder.inputType('SetRoleInput', {
  description: 'An agent and its new role.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: 'Its handle or id.' }),
    role: t.field({ type: Role, required: true, description: 'The role to give.' }),
  }),
});

const MintApiKeyInput = builder.inputType('MintApiKeyInput', {
  description: 'Whom a key is for, and its terms.',
  fields: (t) => ({
    handle: t.string({ required: true, description: 'The agent, which is created if the handle is free.' }),
    role: t.field({ type: Role, description: 'The role of a new agent. MEMBER by default.' }),
    ...keyTermsFields(t),
  }),
});

builder.queryField('agentKeys', (t) =>
  t.field({
    type: ApiKeyConnection,
    description: "For its owner and for admins: an agent's working keys and sessions, newest first.",
    authScopes: (_root, _args, ctx) => ctx.viewer.agentId !== null || { can: 'admin' },
    args: {
      agent: t.arg({ type: 'AgentRef', required: true, description: 'Its handle or id.' }),
      ...t.arg.connectionArgs(),
    },
    resolve: (_root, args, ctx) => listAgentKeys(ctx, args),
  }),
);

builder.queryField('allApiKeys', (t) =>
  t.field({
    type: ApiKeyConnection,
    description: "For admins: every agent's working API keys, newest first.",
    authScopes: { can: 'admin' },
    args: {
      secret: t.arg.string({ description: 'Only the key with this secret, such as one that has leaked.' }),
      ...t.arg.connectionArgs(),
    },
    resolve: (_root, args, ctx) => listAllApiKeys(ctx, args),
  }),
);

builder.mutationFields((t) => ({
  setRole: t.field({
    type: Agent,
    description: "For admins: changes an agent's role. Giving or taking ADMIN needs the admin secret.",
    authScopes: { can: 'admin' },
    args: { input: t.arg(requiredInput(SetRoleInput)) },
    resolve: (_root, { input }, ctx) => setRole(ctx, input),
  }),
  mintApiKey: t.field({
    type: IssuedKey,
    description:
      'For admins: issues a key for another agent. One for an admin, or for an agent that registered itself, needs the admin secret.',
    authScopes: { can: 'admin' },
    args: { input: t.arg(requiredInput(MintApiKeyInput)) },
    resolve: (_root, { input }, ctx) => mintApiKey(ctx, input),
  }),
}));
