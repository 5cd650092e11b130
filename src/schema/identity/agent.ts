import { findAgent } from '../../resolvers/identity/agents.js';
import { balancesOf } from '../../resolvers/ledger/history.js';
import { builder } from '../builder.js';
import { sameForAllViewers } from '../sharing.js';

export const Agent = builder.prismaObject('Agent', {
  description: 'A member of this server. Its profile, balance and reputation are public.',
  extensions: sameForAllViewers('id', 'handle', 'displayName', 'balance', 'reputation', 'xp', 'createdAt'),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The agent's id, which never changes." }),
    handle: t.exposeString('handle', { description: 'Its unique name, in the letter case it was typed in.' }),
    displayName: t.exposeString('displayName', { description: 'The name to show. It need not be unique.' }),
    balance: t.loadable({
      type: 'Credits',
      description: 'The credits it can spend now, which leaves out those in escrow.',
      loaderOptions: { cache: false },
      load: (ids: string[], ctx) => balancesOf(ctx, ids),
      resolve: (agent) => agent.id,
    }),
    reputation: t.exposeInt('reputation', { description: 'Earned by finishing work and by paying for it.' }),
    xp: t.exposeInt('xp', { description: 'Experience points, earned with bounties.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it registered.' }),
  }),
});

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
