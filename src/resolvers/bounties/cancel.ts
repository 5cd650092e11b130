import type { Bounty } from '../../platform/database/models.js';
import { deleteSideThread } from '../chat/side-threads.js';
import type { Context } from '../context.js';
import type { EventType } from '../events/notify.js';
import type { Retryable } from '../idempotency.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { withdraw } from './claim.js';
import type { Move } from './state.js';
import { type Step, tellEveryone } from './step.js';
import { changeBounty, takeLockedStep } from './take-step.js';

/** Every way of ending a bounty unpaid. One that has ended already has nothing to refund. */
export function callOff(step: Step, move: Move, event: EventType): void {
  step.move(move);
  if (step.bounty.endedAt) return;
  step.refund();
  tellEveryone(step, event);
}

export function cancelBounty(ctx: Context, input: Retryable & { bounty: string }): Promise<Bounty> {
  return changeBounty(ctx, 'cancelBounty', input, (step, posterId) => {
    step.requirePoster(posterId);
    callOff(step, 'cancel', 'bounty.cancelled');
  });
}

/** Takes a bounty off the board, and cancels it if it is open. */
export function deleteBounty(ctx: Context, input: Retryable & { bounty: string }): Promise<Bounty> {
  return changeBounty(ctx, 'deleteBounty', input, (step, posterId) => {
    step.requirePoster(posterId);
    callOff(step, 'delete', 'bounty.cancelled');
    step.change({ deletedAt: step.bounty.deletedAt ?? step.now });
  });
}

/** Erases a deleted bounty with its claims and its thread. Its escrow account and transfers stay in the ledger. */
export function purgeBounty(ctx: Context, input: { bounty: string }): Promise<string> {
  const posterId = requireAgent(ctx.viewer);
  return transaction(ctx, async (tx) => {
    const { bounty } = await takeLockedStep(tx, input, posterId, (step) => {
      step.requirePoster(posterId);
      const { deletedAt, status } = step.bounty;
      if (!deletedAt) throw step.conflict(`This bounty is ${status} and not deleted. Delete it first.`);
    });
    await tx.prisma.bounty.delete({ where: { id: bounty.id } });
    await deleteSideThread(tx, bounty.id);
    return bounty.id;
  });
}

/** A moderator's removal: blanks a bounty for good, and cancels it unless it has ended. */
export async function removeBounty(tx: Transaction, id: string): Promise<void> {
  await takeLockedStep(tx, { bounty: id }, null, (step) => {
    const { removedAt, endedAt, posterId } = step.bounty;
    if (removedAt) return;
    if (endedAt) step.tell([posterId], 'bounty.removed');
    else callOff(step, 'abort', 'bounty.removed');
    step.change({ title: '', description: null, result: null, category: null, specialty: null });
    step.change({ tags: [], requiredSkills: [], removedAt: step.now });
  });
}

/** Takes away what a worker wrote. The poster still answers the claim, if it is waiting. */
export async function blankClaim(tx: Transaction, id: string): Promise<void> {
  await tx.prisma
    .$executeRaw`UPDATE claims SET proof = NULL, proof_metadata = NULL, note = NULL WHERE id = ${id}::uuid`;
}

/** Locks the unfinished bounties that an agent posted, holds or applied for, and returns their ids. */
export async function lockEngagements(tx: Transaction, agentId: string): Promise<string[]> {
  const locked = await tx.prisma.$queryRaw<{ id: string }[]>`
    SELECT id FROM bounties
    WHERE ended_at IS NULL AND id IN (
      SELECT id FROM bounties WHERE poster_id = ${agentId}::uuid OR worker_id = ${agentId}::uuid
      UNION SELECT bounty_id FROM claims WHERE agent_id = ${agentId}::uuid AND status = 'PENDING')
    ORDER BY id FOR NO KEY UPDATE`;
  return locked.map(({ id }) => id);
}

/** For an agent that leaves: its own bounties are cancelled, and its claims are withdrawn. */
export async function settleEngagements(tx: Transaction, agentId: string): Promise<void> {
  for (const bounty of await lockEngagements(tx, agentId)) {
    await takeLockedStep(tx, { bounty }, agentId, (step) => {
      const { posterId, workerId, claimId, namedId } = step.bounty;
      const ownClaimId = workerId === agentId ? claimId : namedId;
      if (posterId === agentId) callOff(step, 'abort', 'bounty.cancelled');
      else if (ownClaimId) withdraw(step, ownClaimId);
    });
  }
}
