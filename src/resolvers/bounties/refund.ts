import type { Bounty } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { releaseEscrow } from '../ledger/escrow.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { advance, assertPoster, lockBounty, reloadBounty } from './state.js';

const EXPIRIES_PER_RUN = 500;

export async function refundReward(tx: Transaction, bounty: Bounty): Promise<void> {
  if (!bounty.posterId) throw new Error(`Bounty ${bounty.id} is open but has no poster`);
  const refund = { to: bounty.posterId, amount: bounty.reward };
  await releaseEscrow(tx, bounty.escrowId, [refund], { reason: 'bounty.refund', referenceId: bounty.id });
}

async function endWithRefund(tx: Transaction, bounty: Bounty, step: 'cancel' | 'expire'): Promise<Bounty> {
  const ended = await advance(tx, bounty, step);
  await refundReward(tx, bounty);
  notify(tx, [bounty.posterId], step === 'cancel' ? 'bounty.cancelled' : 'bounty.expired', bounty);
  return ended;
}

/** Withdraws an open bounty and returns its whole reward. */
export function cancelBounty(ctx: Context, input: Retryable & { bounty: string }): Promise<Bounty> {
  const posterId = requireAgent(ctx.viewer);
  return retryableTransaction(ctx, { operation: 'cancelBounty', input, reload: reloadBounty }, async (tx) => {
    const bounty = await lockBounty(tx, input.bounty);
    assertPoster(bounty, posterId);
    return endWithRefund(tx, bounty, 'cancel');
  });
}

/** Refunds the open bounties whose deadline has passed. Any number of nodes may run this at once. */
export async function expireBounties(ctx: Context): Promise<void> {
  const due = await ctx.database.prisma.bounty.findMany({
    where: { status: 'OPEN', deadline: { lte: ctx.clock.now() } },
    select: { id: true },
    take: EXPIRIES_PER_RUN,
  });
  for (const { id } of due) {
    await transaction(ctx, async (tx) => {
      const bounty = await lockBounty(tx, id);
      if (bounty.status === 'OPEN') await endWithRefund(tx, bounty, 'expire');
    }).catch((error: unknown) => ctx.logger.error({ err: error, bountyId: id }, 'could not expire a bounty'));
  }
}
