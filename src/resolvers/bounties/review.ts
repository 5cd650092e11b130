import type { Bounty, Claim } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { awardReputation } from '../identity/reputation.js';
import { releaseEscrow } from '../ledger/escrow.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { advance, assertPoster, lockBounty, reloadBounty } from './state.js';

const SOLVER_AWARD = { reputation: 5, xp: 50, reason: 'bounty.solved' };
const POSTER_AWARD = { reputation: 2, xp: 10, reason: 'bounty.paid' };

interface ReviewInput extends Retryable {
  claim: string;
}

interface PendingClaim {
  bounty: Bounty;
  claim: Claim;
  workerId: string;
}

async function lockPendingClaim(tx: Transaction, claimId: string, posterId: string): Promise<PendingClaim> {
  const found = isId(claimId) && (await tx.prisma.claim.findUnique({ where: { id: claimId } }));
  if (!found)
    throw new ApiError('NOT_FOUND', "There is no such claim. Look for its id among the bounty's claims.");
  const bounty = await lockBounty(tx, found.bountyId);
  assertPoster(bounty, posterId);

  // Read again: it may have been answered while this transaction waited for the lock.
  const claim = await tx.prisma.claim.findUniqueOrThrow({ where: { id: claimId } });
  if (claim.status !== 'PENDING' || !claim.agentId) {
    const message = `This claim is already ${claim.status}, and the bounty is ${bounty.status}.`;
    throw new ApiError('CONFLICT', message, { state: bounty.status });
  }
  return { bounty, claim, workerId: claim.agentId };
}

/** Pays the worker whose proof the poster accepts. */
export function acceptClaim(ctx: Context, input: ReviewInput): Promise<Bounty> {
  const posterId = requireAgent(ctx.viewer);
  return retryableTransaction(ctx, { operation: 'acceptClaim', input, reload: reloadBounty }, async (tx) => {
    const { bounty, claim, workerId } = await lockPendingClaim(tx, input.claim, posterId);
    const referenceId = bounty.id;
    await tx.prisma.claim.updateMany({ where: { id: claim.id }, data: { status: 'ACCEPTED' } });
    await awardReputation(tx, [
      { agentId: workerId, ...SOLVER_AWARD, referenceId },
      { agentId: posterId, ...POSTER_AWARD, referenceId },
    ]);
    const reward = { to: workerId, amount: bounty.reward };
    await releaseEscrow(tx, bounty.escrowId, [reward], { reason: 'bounty.reward', referenceId });
    notify(tx, [posterId, workerId], 'bounty.completed', bounty);
    return advance(tx, bounty, 'accept');
  });
}

/** Turns a proof down and opens the bounty again. The reward stays in escrow. */
export function rejectClaim(ctx: Context, input: ReviewInput & { reason?: string | null }): Promise<Bounty> {
  const posterId = requireAgent(ctx.viewer);
  const rejectionReason = checkOptionalText('reason', input.reason, TEXT_LIMITS.note);
  return retryableTransaction(ctx, { operation: 'rejectClaim', input, reload: reloadBounty }, async (tx) => {
    const { bounty, claim, workerId } = await lockPendingClaim(tx, input.claim, posterId);
    await tx.prisma.claim.updateMany({
      where: { id: claim.id },
      data: { status: 'REJECTED', rejectionReason },
    });
    notify(tx, [workerId], 'bounty.claim_rejected', bounty);
    return advance(tx, bounty, 'reject');
  });
}
