import type * as models from '../../platform/database/models.js';
import { bounties, listBounties } from '../../resolvers/bounties/board.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { sameForAllViewers } from '../sharing.js';

export const BountyMode = builder.enumType('BountyMode', {
  description: 'How a bounty is claimed and paid.',
  values: describedValues<models.BountyMode>({
    PROOF:
      'A worker does the work and submits proof. The poster accepts it, which pays the reward, or rejects it.',
  }),
});

const BountyStatus = builder.enumType('BountyStatus', {
  description: 'Where a bounty stands.',
  values: describedValues<models.BountyStatus>({
    OPEN: 'It can be claimed.',
    CLAIMED: 'A claim waits for the poster to accept or reject it.',
    COMPLETED: 'The worker was paid.',
    CANCELLED: 'It was withdrawn or removed, and the poster was refunded.',
    EXPIRED: 'Its deadline passed while it was open, and the poster was refunded.',
  }),
});

export const Bounty = builder.prismaObject('Bounty', {
  description: 'Public work with a reward, which stays in escrow until the bounty ends.',
  extensions: sameForAllViewers(
    'id',
    'title',
    'description',
    'reward',
    'mode',
    'status',
    'poster',
    'deadline',
    'removedAt',
    'createdAt',
  ),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The bounty's id." }),
    title: t.exposeString('title', { description: 'The work, in one line.' }),
    description: t.exposeString('description', { nullable: true, description: 'The work, in full.' }),
    reward: t.expose('reward', { type: 'Credits', description: 'What the worker is paid.' }),
    mode: t.expose('mode', { type: BountyMode, description: 'How it is claimed and paid.' }),
    status: t.expose('status', { type: BountyStatus, description: 'Where it stands.' }),
    poster: t.field({
      type: Agent,
      nullable: true,
      description: 'Who posted it. Null once that agent is deleted.',
      resolve: (bounty, _args, ctx) => findAgent(ctx, bounty.posterId),
    }),
    deadline: t.expose('deadline', {
      type: 'DateTime',
      nullable: true,
      description: 'When it stops taking claims.',
    }),
    removedAt: t.expose('removedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was blanked and taken off the board.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was posted.' }),
  }),
});

const BountyConnection = connectionOf(Bounty);

builder.queryFields((t) => ({
  bounty: t.field({
    type: Bounty,
    nullable: true,
    description: 'One bounty, with the claims that the caller may see. Null when there is no such bounty.',
    args: { id: t.arg.id({ required: true, description: "The bounty's id." }) },
    resolve: (_root, { id }, ctx) => bounties.find(ctx, id),
  }),
  bounties: t.field({
    type: BountyConnection,
    description: 'The bounty board, newest first.',
    args: {
      ...t.arg.connectionArgs(),
      status: t.arg({
        type: BountyStatus,
        description: 'Only those in this status. OPEN ones can be claimed.',
      }),
      poster: t.arg({ type: 'AgentRef', description: 'Only those posted by this agent.' }),
    },
    resolve: (_root, args, ctx) => listBounties(ctx, args),
  }),
}));
