import type { Context } from '../context.js';
import { DUE_IDS, settleEach } from '../due.js';
import { callOff } from './cancel.js';
import type { Step } from './step.js';
import { takeLockedStep } from './take-step.js';

/** Each is looked at again under its lock, so any number of nodes may run this at once. */
async function whenDue(
  ctx: Context,
  status: 'OPEN' | 'CLAIMED',
  time: 'deadline' | 'heldUntil',
  plan: (step: Step) => void,
): Promise<void> {
  const due = await ctx.database.prisma.bounty.findMany({
    where: { status, [time]: { lte: ctx.clock.now() } },
    ...DUE_IDS,
  });
  function planIfStillDue(step: Step): void {
    const dueAt = step.bounty[time];
    if (step.bounty.status === status && dueAt && dueAt <= step.now) plan(step);
  }
  await settleEach(ctx, due, (tx, id) => takeLockedStep(tx, { bounty: id }, null, planIfStillDue));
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
