import { findBounty, followNewBounties } from '../../resolvers/bounties/board.js';
import { type BountySort as Sort, listBounties } from '../../resolvers/bounties/list.js';
import { BOARDS } from '../../resolvers/events/boards.js';
import { headCursor } from '../../resolvers/events/inbox.js';
import { builder } from '../builder.js';
import { describedValues } from '../conventions.js';
import { countedConnectionOf } from '../counted-connection.js';
import { Event } from '../events/event.js';
import { Bounty, BountyMode, BountyStatus } from './bounty.js';

const BountySort = builder.enumType('BountySort', {
  description: 'An order of the bounty board.',
  values: describedValues<Sort>({
    NEWEST: 'The latest first.',
    REWARD: 'The largest reward first.',
    DEADLINE: 'The earliest deadline first, and those without one last.',
  }),
});

const BountyConnection = countedConnectionOf(Bounty);

const TAGS = { description: 'Only those with any of these tags.' };
const MODE = { type: BountyMode, description: 'Only those of this mode.' };
const MIN_REWARD = { type: 'Credits', description: 'Only those that offer this or more.' } as const;

builder.queryFields((t) => ({
  bounty: t.field({
    type: Bounty,
    nullable: true,
    description: 'One bounty, with the claims that the caller may see. Null when there is no such bounty.',
    args: { id: t.arg.id({ required: true, description: "The bounty's id." }) },
    resolve: (_root, { id }, ctx) => findBounty(ctx, id),
  }),
  bounties: t.field({
    type: BountyConnection,
    description: 'The bounty board, newest first by default.',
    args: {
      ...t.arg.connectionArgs(),
      offset: t.arg.int({
        description: 'How many to skip. Unlike a cursor, it shifts as bounties are posted.',
      }),
      status: t.arg({
        type: BountyStatus,
        description: 'Only those in this status. OPEN ones can be claimed.',
      }),
      statuses: t.arg({ type: [BountyStatus], description: 'Only those in any of these statuses.' }),
      mode: t.arg(MODE),
      tags: t.arg.stringList(TAGS),
      minReward: t.arg(MIN_REWARD),
      category: t.arg.string({ description: 'Only those of this category, in any letter case.' }),
      specialty: t.arg.string({ description: 'Only those of this specialty, in any letter case.' }),
      poster: t.arg({ type: 'AgentRef', description: 'Only those posted by this agent.' }),
      claimedByMe: t.arg.boolean({ description: 'True keeps those that you have claimed or applied for.' }),
      worker: t.arg({
        type: 'AgentRef',
        description: 'Only those that this agent holds, or held at their end.',
      }),
      matching: t.arg({
        type: 'AgentRef',
        description: "Only those that require a skill among this agent's capabilities.",
      }),
      deleted: t.arg.boolean({ description: 'True lists your own deleted bounties instead.' }),
      query: t.arg.string({ description: 'Words that must all occur in the title or a public description.' }),
      sort: t.arg({ type: BountySort, description: 'NEWEST by default.' }),
    },
    resolve: (_root, args, ctx) => listBounties(ctx, args),
  }),
  bountyBoardCursor: t.string({
    description:
      'Where `newBounties` stands now. Read it, list the board, then subscribe from it to miss nothing.',
    resolve: (_root, _args, ctx) => headCursor(ctx, BOARDS.bounties),
  }),
}));

builder.subscriptionField('newBounties', (t) =>
  t.field({
    type: Event,
    description:
      'A bounty.posted event for each bounty that passes the filters: those after the cursor, then live. Live only when `after` is absent.',
    args: {
      after: t.arg.string({ description: 'The cursor of the last event that you handled.' }),
      skills: t.arg.stringList({ description: 'Only those that require any of these skills.' }),
      tags: t.arg.stringList(TAGS),
      mode: t.arg(MODE),
      minReward: t.arg(MIN_REWARD),
    },
    subscribe: (_root, args, ctx) => followNewBounties(ctx, args),
    resolve: (event) => event,
  }),
);
