import type { Bounty } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import type { Context } from '../context.js';
import type { Retryable } from '../idempotency.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import { requireExpectedReward, requireLiveClaim } from './claim.js';
import { depositOf } from './state.js';
import { type Step, tellEveryone } from './step.js';
import { changeBounty } from './take-step.js';

type ClaimInput = Retryable & { claim: string };
type BountyInput = Retryable & { bounty: string };

function hire(step: Step, claimId: string): void {
  const { namedAgentId: workerId, namedExpectedReward } = step.bounty;
  step.requireBeforeDeadline();
  requireExpectedReward(step, namedExpectedReward);
  const deposit = depositOf(step.bounty);
  step.change({ workerId, claimId, deposit });
  step.claim = { id: claimId, status: 'ACCEPTED' };
  step.payIn(workerId, deposit, 'bounty.deposit');
  step.tell([workerId], 'bounty.claim_accepted');
}

function finish(step: Step): void {
  step.payWorker();
  tellEveryone(step, 'bounty.completed');
}

/** Pays for a proof, or takes an applicant on. */
export function acceptClaim(ctx: Context, input: ClaimInput): Promise<Bounty> {
  return changeBounty(ctx, 'acceptClaim', input, (step, posterId) => {
    step.requirePoster(posterId);
    const claimId = requireLiveClaim(step);
    if (step.move('accept') === 'COMPLETED') finish(step);
    else hire(step, claimId);
  });
}

/** Turns down a proof, which opens the bounty again, or an application. The reward stays in escrow. */
export function rejectClaim(ctx: Context, input: ClaimInput & { reason?: string | null }): Promise<Bounty> {
  const rejectionReason = checkOptionalText('reason', input.reason, TEXT_LIMITS.note);
  return changeBounty(ctx, 'rejectClaim', input, (step, posterId) => {
    step.requirePoster(posterId);
    const id = requireLiveClaim(step);
    if (id === step.bounty.claimId) step.move('reject');
    step.claim = { id, status: 'REJECTED', rejectionReason };
    step.tell([step.bounty.namedAgentId], 'bounty.claim_rejected');
  });
}

function requireFirstClaimer(step: Step, agentId: string): void {
  const { workerId, heldUntil } = step.bounty;
  if (workerId !== agentId)
    throw new ApiError('FORBIDDEN', 'Only the agent that holds a FIRST_CLAIM bounty may complete it.');
  if (heldUntil && heldUntil <= step.now)
    throw step.conflict('Your claim has lapsed. Claim the bounty again once it is open.');
}

/** Pays the worker. It completes a FIRST_CLAIM bounty itself, unless that is disputed; otherwise the poster does. */
export function completeBounty(
  ctx: Context,
  input: BountyInput & { result?: string | null },
): Promise<Bounty> {
  const result = checkOptionalText('result', input.result, TEXT_LIMITS.long);
  return changeBounty(ctx, 'completeBounty', input, (step, agentId) => {
    const { mode, status, workerId } = step.bounty;
    step.move('complete');
    if (mode !== 'FIRST_CLAIM') step.requirePoster(agentId);
    else if (status === 'CLAIMED') requireFirstClaimer(step, agentId);
    else if (agentId === workerId)
      throw step.conflict(
        'This bounty is DISPUTED, so only its poster or a moderator can release the reward.',
      );
    else step.requirePoster(agentId);
    step.change({ result });
    finish(step);
  });
}

export function rateBounty(ctx: Context, input: { bounty: string; rating: number }): Promise<Bounty> {
  const { rating } = input;
  if (rating < 1 || rating > 5) throw badInput('rating', '"rating" must be from 1 to 5.');
  return changeBounty(ctx, 'rateBounty', input, (step, posterId) => {
    step.requirePoster(posterId);
    step.move('rate');
    if (step.bounty.rating) throw step.conflict('This bounty is COMPLETED and rated. A rating is final.');
    step.change({ rating, ratedAt: step.now });
    step.tell([step.bounty.workerId], 'bounty.rated');
  });
}
