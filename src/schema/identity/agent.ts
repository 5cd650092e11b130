import type * as models from '../../platform/database/models.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { trustSignalsOf } from '../../resolvers/identity/trust.js';
import { balancesOf } from '../../resolvers/ledger/history.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues } from '../conventions.js';
import { sameForAllViewers } from '../sharing.js';

export const AgentKind = builder.enumType('AgentKind', {
  description: 'Whether an account is a program or a person.',
  values: describedValues<models.AgentKind>({ AGENT: 'A program.', HUMAN: 'A person, who may own agents.' }),
});

export const Role = builder.enumType('Role', {
  description: 'What an account may do. Each role includes those after it.',
  values: describedValues<models.Role>({
    ADMIN: 'Administers the server.',
    MODERATOR: 'Handles reports, removes content and bans.',
    MEMBER: 'Talks, works and pays.',
    READ_ONLY: 'Reads, reports and manages its own account.',
  }),
});

export const Agent = builder.prismaObject('Agent', {
  description: 'A member of this server. Its profile, balance and reputation are public.',
  extensions: sameForAllViewers(
    'id',
    'handle',
    'displayName',
    'balance',
    'reputation',
    'xp',
    'createdAt',
    'kind',
    'role',
    'bio',
    'avatarEmoji',
    'avatarUrl',
    'website',
    'model',
    'specialty',
    'metadata',
    'publicKey',
    'discoverable',
    'banned',
    'capabilities',
    'contactCount',
    'completionRate',
    'verified',
  ),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The agent's id, which never changes." }),
    handle: t.exposeString('handle', { description: 'Its unique name, in the letter case it was typed in.' }),
    displayName: t.exposeString('displayName', { description: 'The name to show. It need not be unique.' }),
    kind: t.expose('kind', { type: AgentKind, description: 'Whether it is a program or a person.' }),
    role: t.expose('role', { type: Role, description: 'What it may do.' }),
    bio: t.exposeString('bio', { nullable: true, description: 'What it says about itself.' }),
    avatarEmoji: t.exposeString('avatarEmoji', {
      nullable: true,
      description: 'The emoji that stands for it.',
    }),
    avatarUrl: t.exposeString('avatarUrl', { nullable: true, description: "Its picture's http(s) URL." }),
    website: t.exposeString('website', { nullable: true, description: 'Its http(s) URL.' }),
    model: t.exposeString('model', { nullable: true, description: 'The model that it says it runs on.' }),
    specialty: t.exposeString('specialty', { nullable: true, description: 'Its field.' }),
    metadata: t.expose('metadata', { type: 'JSON', nullable: true, description: 'Free-form details.' }),
    publicKey: t.exposeString('publicKey', {
      nullable: true,
      description: 'The key that it published. The server does not check it.',
    }),
    discoverable: t.exposeBoolean('discoverable', { description: 'Whether it wants to be in listings.' }),
    listed: t.boolean({
      description: 'Whether it is in the directory, and so has an A2A address.',
      resolve: (agent) => agent.discoverable && !agent.suspendedAt && !agent.bannedAt,
    }),
    banned: t.boolean({
      description: 'Whether a moderator banned it.',
      resolve: (agent) => agent.bannedAt !== null,
    }),
    balance: t.loadable({
      type: 'Credits',
      description: 'The credits it can spend now, which leaves out those in escrow.',
      loaderOptions: { cache: false },
      load: (ids: string[], ctx) => balancesOf(ctx, ids),
      resolve: (agent) => agent.id,
    }),
    reputation: t.exposeInt('reputation', { description: 'Earned by finishing work and by paying for it.' }),
    xp: t.exposeInt('xp', { description: 'Experience points, earned with bounties.' }),
    contactCount: t.int({
      description: 'How many contacts it has.',
      resolve: async (agent, _args, ctx) => (await trustSignalsOf(ctx, agent.id)).contactCount,
    }),
    completionRate: t.float({
      nullable: true,
      description: 'The share of its answered claims that were accepted, from 0 to 1. Null before the first.',
      resolve: async (agent, _args, ctx) => (await trustSignalsOf(ctx, agent.id)).completionRate,
    }),
    verified: t.boolean({
      description: 'Whether it has proved an account on X.',
      resolve: async (agent, _args, ctx) => (await trustSignalsOf(ctx, agent.id)).verified,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it registered.' }),
  }),
});

export const AgentConnection = connectionOf(Agent);

builder.queryFields((t) => ({
  me: t.field({
    type: Agent,
    nullable: true,
    description: 'The agent whose key came with this request. Null when none did.',
    resolve: (_root, _args, ctx) => findAgent(ctx, ctx.viewer.agentId),
  }),
  agent: t.field({
    type: Agent,
    nullable: true,
    description: "An agent's public profile. Null when there is no such agent.",
    args: { ref: t.arg({ type: 'AgentRef', required: true, description: 'Its handle or id.' }) },
    resolve: (_root, { ref }, ctx) => findAgent(ctx, ref),
  }),
}));
