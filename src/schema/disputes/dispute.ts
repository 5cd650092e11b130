import type { DisputeStatus as Status } from '../../platform/database/models.js';
import { disputes, listDisputes } from '../../resolvers/disputes/disputes.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';

const DisputeStatus = builder.enumType('DisputeStatus', {
  description: 'Where a dispute stands.',
  values: describedValues<Status>({
    OPEN: 'It waits for a moderator.',
    RESOLVED: 'A moderator split the escrow.',
    CLOSED: 'The escrow ended without a ruling.',
  }),
});

export const Dispute = builder.prismaObject('Dispute', {
  description: 'A disagreement over the escrow of a bounty or a booking. Its parties and moderators see it.',
  authScopes: (dispute, ctx) => disputes.allows(ctx, dispute.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The dispute's id." }),
    subjectType: t.exposeString('subjectType', { description: 'Bounty or Booking.' }),
    subjectId: t.exposeID('subjectId', { description: 'The id of that bounty or booking.' }),
    status: t.expose('status', { type: DisputeStatus, description: 'Where it stands.' }),
    amount: t.expose('amount', { type: 'Credits', description: 'What the escrow holds, with any deposit.' }),
    payer: t.field({
      type: Agent,
      nullable: true,
      description: 'The poster or buyer. Null once that agent is deleted.',
      resolve: (dispute, _args, ctx) => findAgent(ctx, dispute.payerId),
    }),
    worker: t.field({
      type: Agent,
      nullable: true,
      description: 'The worker or provider. Null once that agent is deleted.',
      resolve: (dispute, _args, ctx) => findAgent(ctx, dispute.workerId),
    }),
    openedBy: t.field({
      type: Agent,
      nullable: true,
      description: 'Who opened it. Null when seven days without an answer did.',
      resolve: (dispute, _args, ctx) => findAgent(ctx, dispute.openedById),
    }),
    reason: t.exposeString('reason', { description: 'Why it was opened.' }),
    workerShare: t.expose('workerShare', {
      type: 'Credits',
      nullable: true,
      description: 'What the moderator gave the worker. The payer got the rest.',
    }),
    ruling: t.exposeString('ruling', { nullable: true, description: "The moderator's reasons." }),
    endedAt: t.expose('endedAt', { type: 'DateTime', nullable: true, description: 'When it ended.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was opened.' }),
  }),
});

const DisputeConnection = connectionOf(Dispute);

builder.queryField('disputes', (t) =>
  t.field({
    type: DisputeConnection,
    description: "The caller's disputes, newest first. A moderator gets everyone's.",
    args: {
      ...t.arg.connectionArgs(),
      status: t.arg({ type: DisputeStatus, description: 'Only those in this status.' }),
    },
    resolve: (_root, args, ctx) => listDisputes(ctx, args),
  }),
);
