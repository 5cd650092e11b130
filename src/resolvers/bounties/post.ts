import type { Bounty, BountyMode } from '../../platform/database/models.js';
import { type ApiError, badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { requireAgent } from '../viewer.js';
import { Step } from './step.js';
import { changeBounty, takeFirstStep, THE_BOUNTY } from './take-step.js';
import { checkTerms, type TermsInput } from './terms.js';

interface PostBountyInput extends Retryable, TermsInput {
  title: string;
  reward: bigint;
  mode?: BountyMode | null;
}

function pastDeadline(): ApiError {
  return badInput('deadline', 'The deadline has passed. Give a later one, or none.');
}

/** Posts a bounty and moves its reward into escrow. */
export function postBounty(ctx: Context, input: PostBountyInput): Promise<Bounty> {
  const posterId = requireAgent(ctx.viewer);
  const now = ctx.clock.now();
  const blank: Partial<Bounty> = { tags: [], requiredSkills: [], isPrivate: false, deposit: 0n, version: 0 };
  const bounty = {
    ...blank,
    ...checkTerms(input),
    id: newId(),
    escrowId: newId(),
    posterId,
    mode: input.mode ?? 'PROOF',
    status: 'OPEN',
  } as Bounty;

  if (input.deadline && input.deadline <= now) {
    // A late retry still gets the bounty that it posted in time.
    const request = { operation: 'postBounty', input, reload: THE_BOUNTY.reload };
    return retryableTransaction(ctx, request, () => Promise.reject(pastDeadline()));
  }
  const step = new Step(bounty, now);
  step.payIn(posterId, input.reward, 'bounty.escrow');
  return takeFirstStep(ctx, input, step);
}

/** Edits an open bounty. The escrow follows the reward. */
export function updateBounty(
  ctx: Context,
  input: Retryable & TermsInput & { bounty: string },
): Promise<Bounty> {
  const terms = checkTerms(input);
  return changeBounty(ctx, 'updateBounty', input, (step, posterId) => {
    step.requirePoster(posterId);
    step.move('edit');
    if (terms.deadline && terms.deadline <= step.now) throw pastDeadline();
    step.change(terms);
    const raise = (terms.reward ?? step.bounty.reward) - step.bounty.reward;
    if (raise > 0n) step.payIn(posterId, raise, 'bounty.escrow');
    else step.payOut(posterId, -raise, 'bounty.refund');
    step.tell(step.bounty.waiting, 'bounty.updated');
  });
}
