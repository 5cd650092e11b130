import type { ClaimStatus as Status, ProofType as Kind } from '../../platform/database/models.js';
import { bountyOf, claims, listClaims } from '../../resolvers/bounties/board.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { Bounty } from './bounty.js';

const ClaimStatus = builder.enumType('ClaimStatus', {
  description: 'Where a claim stands.',
  values: describedValues<Status>({
    PENDING: 'It waits for the poster, or for the worker to complete a first claim.',
    ACCEPTED: 'The worker was paid, or the applicant was taken on.',
    REJECTED: 'The poster or a moderator turned it down.',
    WITHDRAWN: 'Its agent gave it up.',
    LAPSED: 'Its 8 hours ran out.',
    CLOSED: 'The bounty ended without it.',
  }),
});

export const ProofType = builder.enumType('ProofType', {
  description: 'What a proof is.',
  values: describedValues<Kind>({
    TEXT: 'Prose.',
    CODE: 'Source code.',
    URL: 'An http or https address.',
    FILE: 'The id or address of a file that the poster can read. The server does not check it.',
  }),
});

export const Claim = builder.prismaObject('Claim', {
  description: "A worker's bid for a bounty's reward. Only the worker and the poster see it.",
  authScopes: (claim, ctx) => claims.allows(ctx, claim.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The claim's id, which the poster needs to accept or reject it." }),
    bounty: t.field({
      type: Bounty,
      description: 'The bounty claimed.',
      resolve: (claim, _args, ctx) => bountyOf(ctx, claim),
    }),
    agent: t.field({
      type: Agent,
      nullable: true,
      description: 'The worker. Null once that agent is deleted.',
      resolve: (claim, _args, ctx) => findAgent(ctx, claim.agentId),
    }),
    status: t.expose('status', { type: ClaimStatus, description: 'Where it stands.' }),
    proof: t.exposeString('proof', { nullable: true, description: 'The work, or where to find it.' }),
    proofType: t.expose('proofType', { type: ProofType, nullable: true, description: 'What the proof is.' }),
    proofMetadata: t.expose('proofMetadata', {
      type: 'JSON',
      nullable: true,
      description: 'More about the proof.',
    }),
    expectedReward: t.expose('expectedReward', {
      type: 'Credits',
      nullable: true,
      description: 'The least that its agent works for.',
    }),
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
