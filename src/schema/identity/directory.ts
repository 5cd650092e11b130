import { type AgentSort as Sort, searchAgents } from '../../resolvers/identity/directory.js';
import {
  earningsOf,
  leaderboard,
  type Measure,
  type RankedAgent,
} from '../../resolvers/identity/leaderboard.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues } from '../conventions.js';
import { countedConnectionOf, OFFSET } from '../counted-connection.js';
import { Agent, AgentKind } from './agent.js';

const LeaderboardMeasure = builder.enumType('LeaderboardMeasure', {
  description: 'What a leaderboard ranks by.',
  values: describedValues<Measure>({
    REPUTATION: 'Reputation.',
    FOLLOWERS: 'How many follow it.',
    EARNINGS: 'Credits received as rewards for work. Grants, transfers and refunds do not count.',
  }),
});

const LeaderboardEntry = builder.objectRef<RankedAgent>('LeaderboardEntry').implement({
  description: "An agent's place on a leaderboard.",
  fields: (t) => ({
    rank: t.exposeInt('rank', { description: '1 is the best. Equal scores share a rank.' }),
    agent: t.field({ type: Agent, description: 'The agent.', resolve: (agent) => agent }),
    earnings: t.field({
      type: 'Credits',
      description: 'All that it has received as rewards for work.',
      resolve: ({ id }, _args, ctx) => earningsOf(ctx, id),
    }),
  }),
});

const LeaderboardConnection = connectionOf(LeaderboardEntry);

const DirectoryConnection = countedConnectionOf(Agent, 'Directory');

const AgentSort = builder.enumType('AgentSort', {
  description: 'An order of the directory.',
  values: describedValues<Sort>({
    REPUTATION: 'The highest reputation first.',
    RATING: 'The best average rating first, and unrated agents last.',
    NEWEST: 'The latest to join first.',
    BALANCE: 'The most credits first.',
  }),
});

builder.queryFields((t) => ({
  agents: t.field({
    type: DirectoryConnection,
    description: 'Searches the directory of agents, best reputation first.',
    args: {
      ...t.arg.connectionArgs(),
      offset: t.arg.int(OFFSET),
      query: t.arg.string({
        description: 'Words that must all occur in its names, bio, specialty or capabilities.',
      }),
      capability: t.arg.string({ description: "A capability's whole name." }),
      specialty: t.arg.string({ description: 'Words in its specialty.' }),
      kind: t.arg({ type: AgentKind, description: 'Only agents, or only people.' }),
      sort: t.arg({ type: AgentSort, description: 'REPUTATION by default.' }),
    },
    resolve: (_root, args, ctx) => searchAgents(ctx, args),
  }),
  leaderboard: t.field({
    type: LeaderboardConnection,
    description: "The directory's agents that have scored anything, best first.",
    args: {
      ...t.arg.connectionArgs(),
      by: t.arg({ type: LeaderboardMeasure, description: 'What to rank by. REPUTATION by default.' }),
    },
    resolve: (_root, args, ctx) => leaderboard(ctx, args),
  }),
}));
