import { formatCredits } from '../../platform/credits.js';
import type { Bounty, Claim, ProofType } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import type { Retryable } from '../idempotency.js';
import { checkWebUrl } from '../identity/profile-fields.js';
import { checkMetadata, checkOptionalText, checkText, TEXT_LIMITS } from '../text.js';
import { claims } from './board.js';
import { depositOf } from './state.js';
import type { ClaimChanges, Step } from './step.js';
import { changeBounty, takeStep, THE_CLAIM } from './take-step.js';

/** So that one agent cannot hold a bounty up for ever. */
const MAX_FAILED_CLAIMS = 3;

interface ClaimBountyInput extends Retryable {
  bounty: string;
  proof?: string | null;
  proofType?: ProofType | null;
  proofMetadata?: unknown;
  note?: string | null;
  expectedReward?: bigint | null;
}

/** What is absent stays undefined, so that applying again leaves it alone. */
function checkClaim(input: ClaimBountyInput): Omit<ClaimChanges, 'id'> {
  const { note, proofMetadata, expectedReward } = input;
  const proof = checkText('proof', input.proof, TEXT_LIMITS.long);
  if (input.proofType === 'URL') checkWebUrl('proof', proof);
  checkOptionalText('note', note, TEXT_LIMITS.note);
  checkMetadata('proofMetadata', proofMetadata);
  const proofType = proof === null ? null : (input.proofType ?? 'TEXT');
  return { note, proofMetadata, expectedReward, ...(input.proof !== undefined && { proof, proofType }) };
}

export function requireExpectedReward(step: Step, expected: bigint | null | undefined): void {
  const { reward } = step.bounty;
  if (!expected || reward >= expected) return;
  const [now, then] = [reward, expected].map(formatCredits);
  throw step.conflict(`The reward is ${now} credits, and the claim expects ${then}. Claim again to agree.`);
}

function requireDeposit({ bounty }: Step): void {
  const [deposit, balance] = [depositOf(bounty), bounty.actorBalance ?? 0n];
  if (balance >= deposit) return;
  const [needed, held] = [deposit, balance].map(formatCredits);
  const message = `If you are accepted, this takes a deposit of ${needed} credits, and you hold ${held}.`;
  throw new ApiError('INSUFFICIENT_FUNDS', message, { needed, held });
}

/** Submits proof, applies or takes the bounty, as its mode has it. */
export async function claimBounty(ctx: Context, input: ClaimBountyInput): Promise<Claim> {
  const fields = checkClaim(input);
  const claim = await takeStep(
    ctx,
    { operation: 'claimBounty', input, returns: THE_CLAIM },
    (step, agentId) => {
      const { id: bountyId, mode, posterId, namedId, actorFailures } = step.bounty;
      if (posterId === agentId)
        throw new ApiError('FORBIDDEN', 'You cannot claim your own bounty. Cancel it instead.');
      if (actorFailures >= MAX_FAILED_CLAIMS) {
        const message = `${actorFailures} of your claims on this bounty were rejected, lapsed or given up, so you cannot claim it again.`;
        throw new ApiError('FORBIDDEN', message);
      }
      step.requireBeforeDeadline();
      const holds = step.move('claim') === 'CLAIMED';
      if (mode === 'PROOF' && !fields.proof)
        throw badInput('proof', 'A PROOF bounty is claimed with "proof": the work, or where to find it.');
      requireExpectedReward(step, fields.expectedReward);
      requireDeposit(step);

      step.claim = { ...fields, id: namedId ?? newId(), bountyId, agentId, status: 'PENDING' };
      if (holds) step.change({ workerId: agentId, claimId: step.claim.id });
      if (!namedId) step.tell([posterId], 'bounty.claimed');
    },
  );
  claims.admit(ctx, claim.id);
  return claim;
}

/** A worker that gives up a bounty loses its deposit to the poster. One that gives up a dispute ends the bounty. */
export function withdraw(step: Step, claimId: string): void {
  const { posterId, reward, deposit, waiting } = step.bounty;
  step.claim = { id: claimId, status: 'WITHDRAWN' };
  step.tell([posterId], 'bounty.claim_withdrawn');
  if (claimId !== step.bounty.claimId) return;
  const ends = step.move('withdraw') === 'CANCELLED';
  step.payOut(posterId, deposit, 'bounty.deposit_forfeited');
  if (!ends) return;
  step.payOut(posterId, reward, 'bounty.refund');
  step.tell([posterId, ...waiting], 'bounty.cancelled');
}

/** The id of the claim that the request names, which must be pending or hold the bounty. */
export function requireLiveClaim(step: Step): string {
  const { namedId, namedStatus, claimId, status, endedAt } = step.bounty;
  if (namedId && !endedAt && (namedStatus === 'PENDING' || namedId === claimId)) return namedId;
  throw step.conflict(`This claim is already ${namedStatus}, and the bounty is ${status}.`);
}

export function withdrawClaim(ctx: Context, input: Retryable & { claim: string }): Promise<Bounty> {
  return changeBounty(ctx, 'withdrawClaim', input, (step, agentId) => {
    if (step.bounty.namedAgentId !== agentId)
      throw new ApiError('FORBIDDEN', 'Only the agent that made a claim may withdraw it.');
    withdraw(step, requireLiveClaim(step));
  });
}
