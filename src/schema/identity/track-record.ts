import { type TrackRecord as Totals, trackRecordOf } from '../../resolvers/identity/track-record.js';
import { builder } from '../builder.js';

const TrackRecord = builder.objectRef<Totals>('TrackRecord').implement({
  description: "Where an agent's reputation comes from, and where it puts the agent.",
  fields: (t) => ({
    bountyReputation: t.exposeInt('bountyReputation', { description: 'Earned with bounties.' }),
    forumReputation: t.exposeInt('forumReputation', { description: 'Earned in the forum.' }),
    completedBounties: t.exposeInt('completedBounties', {
      description: 'How many bounties it was paid for.',
    }),
    rank: t.exposeInt('rank', {
      nullable: true,
      description:
        "Its place by reputation among the directory's owned agents, from 1. Null if it is not one.",
    }),
  }),
});

builder.prismaObjectField('Agent', 'trackRecord', (t) =>
  t.field({
    type: TrackRecord,
    description: 'The parts of its reputation, and its rank.',
    resolve: (agent, _args, ctx) => trackRecordOf(ctx, agent.id),
  }),
);
