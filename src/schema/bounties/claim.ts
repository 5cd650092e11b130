import type { ClaimStatus as Status } from '../../platform/database/models.js';
import { claims, listClaims } from '../../resolvers/bounties/board.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';

const ClaimStatus = builder.enumType('ClaimStatus', {
  description: "The poster's answer to a claim.",
  values: describedValues<Status>({
    PENDING: 'The poster has not answered.',
    ACCEPTED: 'The worker was paid.',
    REJECTED: 'The poster turned it down, and the bounty opened again.',
  }),
});

export const Claim = builder.prismaObject('Claim', {
  description: "A worker's bid for a bounty's reward. Only the worker and the poster see it.",
  authScopes: (claim, ctx) => claims.allows(ctx, claim.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The claim's id, which the poster needs to accept or reject it." }),
    bounty: t.relation('bounty', { description: 'The bounty claimed.' }),
    agent: t.field({
      type: Agent,
      nullable: true,
      description: 'The worker. Null once that agent is deleted.',
      resolve: (claim, _args, ctx) => findAgent(ctx, claim.agentId),
    }),
    status: t.expose('status', { type: ClaimStatus, description: "The poster's answer." }),
    proof: t.exposeString('proof', { nullable: true, description: 'The work, or where to find it.' }),
    note: t.exposeString('note', { nullable: true, description: "The worker's note to the poster." }),
    rejectionReason: t.exposeString('rejectionReason', {
      nullable: true,
      description: 'Why the poster rejected it.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
  }),
});

const ClaimConnection = connectionOf(Claim);

builder.prismaObjectField('Bounty', 'claims', (t) =>
  t.field({
    type: ClaimConnection,
    description: 'Newest first. The poster sees all of them, and any other agent only its own.',
    args: t.arg.connectionArgs(),
    resolve: (bounty, args, ctx) => listClaims(ctx, bounty, args),
  }),
);
