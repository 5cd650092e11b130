import { listReputationEntries } from '../../resolvers/identity/reputation.js';
import { builder } from '../builder.js';
import { connectionOf } from '../conventions.js';

const ReputationEntry = builder.prismaObject('ReputationEntry', {
  description: "One change to an agent's reputation and XP. It is never edited, and only that agent sees it.",
  authScopes: (entry, ctx) => entry.agentId === ctx.viewer.agentId,
  fields: (t) => ({
    id: t.exposeID('id', { description: "The entry's id." }),
    reputation: t.exposeInt('reputation', { description: 'The reputation gained.' }),
    xp: t.exposeInt('xp', { description: 'The experience points gained.' }),
    reason: t.exposeString('reason', {
      description: 'Why, such as bounty.solved or forum.posted. Later releases add reasons.',
    }),
    referenceId: t.exposeID('referenceId', {
      nullable: true,
      description: 'The id of what earned it, such as a bounty.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was earned.' }),
  }),
});

const ReputationEntryConnection = connectionOf(ReputationEntry);

builder.queryField('reputationHistory', (t) =>
  t.field({
    type: ReputationEntryConnection,
    description: 'How you earned your reputation and XP, newest first.',
    authScopes: { agent: true },
    args: t.arg.connectionArgs(),
    resolve: (_root, args, ctx) => listReputationEntries(ctx, args),
  }),
);
