import type { Bounty } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import type { DisputedSubject } from '../disputes/subjects.js';
import type { Retryable } from '../idempotency.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { tellEveryone } from './step.js';
import { changeBounty, lockBounty, takeLockedStep } from './take-step.js';

export function disputeBounty(
  ctx: Context,
  input: Retryable & { bounty: string; reason: string },
): Promise<Bounty> {
  const reason = checkText('reason', input.reason, TEXT_LIMITS.note);
  return changeBounty(ctx, 'disputeBounty', input, (step, agentId) => {
    step.move('dispute');
    if (agentId !== step.bounty.posterId && agentId !== step.bounty.workerId)
      throw new ApiError('FORBIDDEN', "Only the bounty's poster and its worker may dispute it.");
    step.dispute = { openedById: agentId, reason };
  });
}

/** A ruling that gives the worker anything completes the bounty. It earns nobody reputation. */
export const DISPUTED_BOUNTY: DisputedSubject = {
  lock: (tx, bounty) => lockBounty(tx, { bounty }),
  settle: (tx, bounty, workerShare) =>
    takeLockedStep(tx, { bounty }, null, (step) => {
      const isPaid = workerShare > 0n;
      step.move(isPaid ? 'award' : 'deny');
      step.endHold(isPaid ? 'ACCEPTED' : 'REJECTED');
      tellEveryone(step, isPaid ? 'bounty.completed' : 'bounty.cancelled');
    }),
};
