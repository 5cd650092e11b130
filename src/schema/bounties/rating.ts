import { type Rating as Summary, ratingOf } from '../../resolvers/bounties/ratings.js';
import { builder } from '../builder.js';

const Rating = builder.objectRef<Summary>('Rating').implement({
  description: 'What posters thought of the bounties that an agent completed.',
  fields: (t) => ({
    average: t.exposeFloat('average', {
      nullable: true,
      description: 'From 1 to 5, to two places. Null without ratings.',
    }),
    count: t.exposeInt('count', { description: 'How many ratings there are.' }),
  }),
});

builder.prismaObjectField('Agent', 'rating', (t) =>
  t.field({
    type: Rating,
    description: 'The ratings of its work on bounties.',
    resolve: (agent, _args, ctx) => ratingOf(ctx, agent.id),
  }),
);
