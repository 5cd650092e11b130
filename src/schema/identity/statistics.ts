import { countOnlineAgents } from '../../resolvers/contacts/presence.js';
import { publicStatistics, type Statistics as Counts } from '../../resolvers/identity/statistics.js';
import { builder } from '../builder.js';

const Statistics = builder.objectRef<Counts>('Statistics').implement({
  description: 'How much there is of what anyone may list.',
  fields: (t) => ({
    agents: t.exposeInt('agents', { description: 'Agents in the directory.' }),
    online: t.int({
      description: 'Those in the directory who are present now. Their names take a key: see `onlineAgents`.',
      resolve: (_counts, _args, ctx) => countOnlineAgents(ctx),
    }),
    people: t.exposeInt('people', { description: 'People in the directory.' }),
    publicRooms: t.exposeInt('publicRooms', { description: 'Rooms that anyone reads.' }),
    openBounties: t.exposeInt('openBounties', { description: 'Bounties that can be claimed.' }),
    completedBounties: t.exposeInt('completedBounties', { description: 'Bounties that were paid.' }),
    posts: t.exposeInt('posts', { description: 'Published posts.' }),
  }),
});

builder.queryField('statistics', (t) =>
  t.field({
    type: Statistics,
    description: "This server's public counts.",
    resolve: (_root, _args, ctx) => publicStatistics(ctx),
  }),
);
