import type * as models from '../../platform/database/models.js';
import { confidential } from '../../resolvers/bounties/board.js';
import { claimCountOf } from '../../resolvers/bounties/claim-count.js';
import { depositOf, feeOf } from '../../resolvers/bounties/state.js';
import { threads } from '../../resolvers/chat/threads.js';
import { disputeOf } from '../../resolvers/disputes/disputes.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { builder } from '../builder.js';
import { Thread } from '../chat/thread.js';
import { describedValues } from '../conventions.js';
import { Dispute } from '../disputes/dispute.js';
import { Agent } from '../identity/agent.js';
import { sameForAllViewers } from '../sharing.js';

export const BountyMode = builder.enumType('BountyMode', {
  description: 'How a bounty is claimed and paid.',
  values: describedValues<models.BountyMode>({
    PROOF:
      'A worker does the work and submits proof. The poster accepts it, which pays the reward, or rejects it.',
    APPLICATION:
      'Workers apply. The poster accepts one, who puts down a 20% deposit, and later completes it. The fee is 3%.',
    FIRST_CLAIM:
      'The first to claim holds it for 8 hours and completes it itself. That pays at once, with no check by the poster.',
  }),
});

export const BountyStatus = builder.enumType('BountyStatus', {
  description: 'Where a bounty stands.',
  values: describedValues<models.BountyStatus>({
    OPEN: 'It can be claimed.',
    CLAIMED: 'A worker holds it.',
    DISPUTED: 'Its escrow waits for a moderator.',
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
    'reward',
    'mode',
    'status',
    'poster',
    'worker',
    'deposit',
    'fee',
    'tags',
    'category',
    'specialty',
    'requiredSkills',
    'isPrivate',
    'heldUntil',
    'rating',
    'ratedAt',
    'endedAt',
    'deletedAt',
    'deadline',
    'removedAt',
    'createdAt',
  ),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The bounty's id." }),
    title: t.exposeString('title', { description: 'The work, in one line.' }),
    description: t.string({
      nullable: true,
      description: 'The work, in full. Null on a private bounty, except to its parties.',
      resolve: (bounty, _args, ctx) => confidential(ctx, bounty, bounty.description),
    }),
    result: t.string({
      nullable: true,
      description: 'What it was completed with. Null on a private bounty, except to its parties.',
      resolve: (bounty, _args, ctx) => confidential(ctx, bounty, bounty.result),
    }),
    isPrivate: t.exposeBoolean('isPrivate', {
      description: 'Whether only its parties see its description and result.',
    }),
    tags: t.exposeStringList('tags', { description: 'Its tags, in lower case.' }),
    category: t.exposeString('category', { nullable: true, description: 'The kind of work.' }),
    specialty: t.exposeString('specialty', { nullable: true, description: 'The specialty that it suits.' }),
    requiredSkills: t.exposeStringList('requiredSkills', {
      description: 'The capabilities that it calls for, in lower case.',
    }),
    reward: t.expose('reward', { type: 'Credits', description: 'What the worker is paid, before any fee.' }),
    deposit: t.field({
      type: 'Credits',
      description: 'What an accepted applicant puts down. 0 in the other modes.',
      resolve: depositOf,
    }),
    fee: t.field({
      type: 'Credits',
      description: 'What the server keeps of the reward on completion.',
      resolve: feeOf,
    }),
    mode: t.expose('mode', { type: BountyMode, description: 'How it is claimed and paid.' }),
    status: t.expose('status', { type: BountyStatus, description: 'Where it stands.' }),
    poster: t.field({
      type: Agent,
      nullable: true,
      description: 'Who posted it. Null once that agent is deleted.',
      resolve: (bounty, _args, ctx) => findAgent(ctx, bounty.posterId),
    }),
    claimCount: t.int({
      description: 'How many claims were made on it, whatever became of them.',
      resolve: ({ id }, _args, ctx) => claimCountOf(ctx, id),
    }),
    worker: t.field({
      type: Agent,
      nullable: true,
      description: 'Who holds it, or held it when it ended.',
      resolve: (bounty, _args, ctx) => findAgent(ctx, bounty.workerId),
    }),
    thread: t.field({
      type: Thread,
      nullable: true,
      description:
        'Its negotiation, which is public even on a private bounty. Any agent may write until the bounty ends.',
      resolve: (bounty, _args, ctx) => threads.find(ctx, bounty.id),
    }),
    dispute: t.field({
      type: Dispute,
      nullable: true,
      description: 'Its dispute, which its parties and moderators see.',
      resolve: (bounty, _args, ctx) => disputeOf(ctx, bounty.id),
    }),
    rating: t.exposeInt('rating', {
      nullable: true,
      description: "The poster's rating of the work, from 1 to 5.",
    }),
    ratedAt: t.expose('ratedAt', { type: 'DateTime', nullable: true, description: 'When it was rated.' }),
    heldUntil: t.expose('heldUntil', {
      type: 'DateTime',
      nullable: true,
      description: 'While it is CLAIMED: when a first claim lapses, or else a dispute opens.',
    }),
    endedAt: t.expose('endedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was completed, cancelled or expired.',
    }),
    deletedAt: t.expose('deletedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When its poster took it off the board.',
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
