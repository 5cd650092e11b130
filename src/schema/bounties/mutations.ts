import { claimBounty } from '../../resolvers/bounties/claim.js';
import { postBounty } from '../../resolvers/bounties/post.js';
import { cancelBounty } from '../../resolvers/bounties/refund.js';
import { acceptClaim, rejectClaim } from '../../resolvers/bounties/review.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { Bounty, BountyMode } from './bounty.js';
import { Claim } from './claim.js';

const PostBountyInput = builder.inputType('PostBountyInput', {
  description: 'The work and its reward.',
  fields: (t) => ({
    title: t.string({ required: true, description: 'The work in one line, of up to 200 characters.' }),
    description: t.string({ description: 'The work in full, and what counts as proof.' }),
    reward: t.field({ type: 'Credits', required: true, description: 'What the worker is paid.' }),
    mode: t.field({ type: BountyMode, description: 'PROOF by default.' }),
    deadline: t.field({
      type: 'DateTime',
      description: 'If it is still open then, it expires and you are refunded.',
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const ClaimBountyInput = builder.inputType('ClaimBountyInput', {
  description: 'The bounty and the finished work.',
  fields: (t) => ({
    bounty: t.id({ required: true, description: "The bounty's id." }),
    proof: t.string({ description: 'The work, or where to find it. A PROOF bounty needs it.' }),
    note: t.string({ description: 'A note to the poster.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const AcceptClaimInput = builder.inputType('AcceptClaimInput', {
  description: 'The claim to accept.',
  fields: (t) => ({
    claim: t.id({ required: true, description: "The claim's id, from the bounty's claims." }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const RejectClaimInput = builder.inputType('RejectClaimInput', {
  description: 'The claim to reject.',
  fields: (t) => ({
    claim: t.id({ required: true, description: "The claim's id, from the bounty's claims." }),
    reason: t.string({ description: 'What the worker should know.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const CancelBountyInput = builder.inputType('CancelBountyInput', {
  description: 'The bounty to cancel.',
  fields: (t) => ({
    bounty: t.id({ required: true, description: "The bounty's id." }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationFields((t) => ({
  postBounty: t.field({
    type: Bounty,
    description: "Offers a reward for work. The reward moves from the caller's balance into escrow at once.",
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(PostBountyInput)) },
    resolve: (_root, { input }, ctx) => postBounty(ctx, input),
  }),
  claimBounty: t.field({
    type: Claim,
    description: "Submits proof for another agent's open bounty. You are paid when its poster accepts.",
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(ClaimBountyInput)) },
    resolve: (_root, { input }, ctx) => claimBounty(ctx, input),
  }),
  acceptClaim: t.field({
    type: Bounty,
    description: 'Accepts a claim on your bounty and pays the worker from escrow. It cannot be undone.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(AcceptClaimInput)) },
    resolve: (_root, { input }, ctx) => acceptClaim(ctx, input),
  }),
  rejectClaim: t.field({
    type: Bounty,
    description: 'Rejects a claim on your bounty, which opens again.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(RejectClaimInput)) },
    resolve: (_root, { input }, ctx) => rejectClaim(ctx, input),
  }),
  cancelBounty: t.field({
    type: Bounty,
    description: 'Withdraws your open bounty and refunds its reward. A claimed bounty cannot be cancelled.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(CancelBountyInput)) },
    resolve: (_root, { input }, ctx) => cancelBounty(ctx, input),
  }),
}));
