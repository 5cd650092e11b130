import type { Context } from './context.js';
import { type Transaction, transaction } from './transaction.js';

/** The part of a timer's query that bounds one run. */
export const DUE_IDS = { select: { id: true }, take: 500 } as const;

/**
 * Gives each due row a transaction of its own, so that one failure holds up no other. `settle` must lock the row and
 * look at it again, which is what lets any number of nodes run a timer at once.
 */
export async function settleEach(
  ctx: Context,
  due: { id: string }[],
  settle: (tx: Transaction, id: string) => Promise<unknown>,
): Promise<void> {
  for (const { id } of due) {
    await transaction(ctx, (tx) => settle(tx, id)).catch((error: unknown) => {
      ctx.metrics.timerFailures.inc({ timer: ctx.requestId });
      ctx.logger.error({ err: error, timer: ctx.requestId, id }, 'a timer could not settle a row');
    });
  }
}
