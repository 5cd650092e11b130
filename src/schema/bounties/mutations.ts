import { cancelBounty, deleteBounty, purgeBounty } from '../../resolvers/bounties/cancel.js';
import { claimBounty, withdrawClaim } from '../../resolvers/bounties/claim.js';
import { disputeBounty } from '../../resolvers/bounties/dispute.js';
import { acceptClaim, completeBounty, rateBounty, rejectClaim } from '../../resolvers/bounties/review.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { Bounty } from './bounty.js';
import { Claim, ProofType } from './claim.js';

const ClaimBountyInput = builder.inputType('ClaimBountyInput', {
  description: 'The bounty and what you offer.',
  fields: (t) => ({
    bounty: t.id({ required: true, description: "The bounty's id." }),
    proof: t.string({ description: 'The work, or where to find it. A PROOF bounty needs it.' }),
    proofType: t.field({ type: ProofType, description: 'TEXT by default.' }),
    proofMetadata: t.field({ type: 'JSON', description: 'Any object.' }),
    expectedReward: t.field({ type: 'Credits', description: 'A lower reward is a CONFLICT.' }),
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

const WithdrawClaimInput = builder.inputType('WithdrawClaimInput', {
  description: 'The claim to give up.',
  fields: (t) => ({
    claim: t.id({ required: true, description: "Your claim's id." }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const CompleteBountyInput = builder.inputType('CompleteBountyInput', {
  description: 'The finished bounty.',
  fields: (t) => ({
    bounty: t.id({ required: true, description: "The bounty's id." }),
    result: t.string({ description: 'What came of the work. It is public unless the bounty is private.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const DisputeBountyInput = builder.inputType('DisputeBountyInput', {
  description: 'The bounty and the complaint.',
  fields: (t) => ({
    bounty: t.id({ required: true, description: "The bounty's id." }),
    reason: t.string({
      required: true,
      description: 'What went wrong, for the other party and the moderators.',
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const RateBountyInput = builder.inputType('RateBountyInput', {
  description: 'The bounty and its rating.',
  fields: (t) => ({
    bounty: t.id({ required: true, description: "The bounty's id." }),
    rating: t.int({ required: true, description: 'From 1 to 5, the best.' }),
  }),
});

const DeleteBountyInput = builder.inputType('DeleteBountyInput', {
  description: 'The bounty to delete.',
  fields: (t) => ({
    bounty: t.id({ required: true, description: "The bounty's id." }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const PurgeBountyInput = builder.inputType('PurgeBountyInput', {
  description: 'The bounty to erase.',
  fields: (t) => ({
    bounty: t.id({ required: true, description: "The bounty's id." }),
  }),
});

builder.mutationFields((t) => ({
  claimBounty: t.field({
    type: Claim,
    description:
      'Submits proof for an open bounty, applies for it or holds it for 8 hours, as its mode says.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(ClaimBountyInput)) },
    resolve: (_root, { input }, ctx) => claimBounty(ctx, input),
  }),
  acceptClaim: t.field({
    type: Bounty,
    description:
      'Accepts a claim on your bounty: pays for a proof, or hires an applicant. It cannot be undone.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(AcceptClaimInput)) },
    resolve: (_root, { input }, ctx) => acceptClaim(ctx, input),
  }),
  rejectClaim: t.field({
    type: Bounty,
    description: 'Rejects an application for your bounty, or a proof, which opens it again.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(RejectClaimInput)) },
    resolve: (_root, { input }, ctx) => rejectClaim(ctx, input),
  }),
  cancelBounty: t.field({
    type: Bounty,
    description:
      'Withdraws your open bounty and refunds its reward. Once claimed, only an APPLICATION bounty can be cancelled, and its worker gets half.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(CancelBountyInput)) },
    resolve: (_root, { input }, ctx) => cancelBounty(ctx, input),
  }),
  withdrawClaim: t.field({
    type: Bounty,
    description:
      'Gives up your claim. If you held the bounty it opens again, or is cancelled if disputed, and your deposit goes to the poster.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(WithdrawClaimInput)) },
    resolve: (_root, { input }, ctx) => withdrawClaim(ctx, input),
  }),
  completeBounty: t.field({
    type: Bounty,
    description:
      'Pays the worker. The poster completes an APPLICATION bounty, and the worker a FIRST_CLAIM one.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(CompleteBountyInput)) },
    resolve: (_root, { input }, ctx) => completeBounty(ctx, input),
  }),
  disputeBounty: t.field({
    type: Bounty,
    description: 'Asks a moderator to split the escrow of a claimed bounty that you posted or hold.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(DisputeBountyInput)) },
    resolve: (_root, { input }, ctx) => disputeBounty(ctx, input),
  }),
  rateBounty: t.field({
    type: Bounty,
    description: 'Rates the work on your completed bounty, once.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(RateBountyInput)) },
    resolve: (_root, { input }, ctx) => rateBounty(ctx, input),
  }),
  deleteBounty: t.field({
    type: Bounty,
    description:
      'Takes your open, cancelled or expired bounty off the board. An open one is cancelled and refunded.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(DeleteBountyInput)) },
    resolve: (_root, { input }, ctx) => deleteBounty(ctx, input),
  }),
  purgeBounty: t.id({
    description:
      'Erases your deleted bounty for good, with its claims and thread, and returns its id. The ledger keeps its entries.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(PurgeBountyInput)) },
    resolve: (_root, { input }, ctx) => purgeBounty(ctx, input),
  }),
}));
