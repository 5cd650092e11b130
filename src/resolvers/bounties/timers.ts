import type { Context } from '../context.js';
import { transaction } from '../transaction.js';
import { callOff } from './cancel.js';
import type { Step } from './step.js';
import { takeLockedStep } from './take-step.js';

const MOST_PER_RUN = 500;

/** Each is looked at again under its lock, so any number of nodes may run this at once. */
async function whenDue(
  ctx: Context,
  status: 'OPEN' | 'CLAIMED',
  time: 'deadline' | 'heldUntil',
  plan: (step: Step) => void,
): Promise<void> {
  const due = await ctx.database.prisma.bounty.findMany({
    where: { status, [time]: { lte: ctx.clock.now() } },
    select: { id: true },
    take: MOST_PER_RUN,
  });
  function planIfStillDue(step: Step): void {
    const dueAt = step.bounty[time];
    if (step.bounty.status === status && dueAt && dueAt <= step.now) plan(step);
  }
  for (const { id } of due) {
    await transaction(ctx, (tx) => takeLockedStep(tx, { bounty: id }, null, planIfStillDue)).catch(
      (error: unknown) => ctx.logger.error({ err: error, bountyId: id }, "could not run a bounty's timer"),
    );
  }
}

function timeOut(step: Step): void {
  if (step.move('time out') === 'DISPUTED') {
    step.dispute = { openedById: null, reason: 'The poster gave no answer for seven days.' };
    return;
  }
  step.endHold('LAPSED');
  step.tell([step.bounty.posterId, step.bounty.workerId], 'bounty.claim_lapsed');
}

/** Claims come first, since a lapsed one may leave an open bounty that is past its deadline. */
export async function expireBounties(ctx: Context): Promise<void> {
  await whenDue(ctx, 'CLAIMED', 'heldUntil', timeOut);
  await whenDue(ctx, 'OPEN', 'deadline', (step) => callOff(step, 'expire', 'bounty.expired'));
}
