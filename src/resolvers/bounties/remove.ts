import type { Bounty } from '../../platform/database/models.js';
import { notify } from '../events/notify.js';
import type { Transaction } from '../transaction.js';
import { refundReward } from './refund.js';
import { advance, canAdvance, lockBounty } from './state.js';

/**
 * Blanks a bounty and takes it off the board for good. If it has not ended, it is cancelled: a waiting claim is
 * turned down and the poster is refunded. Removing it again changes nothing.
 */
export async function removeBounty(tx: Transaction, id: string): Promise<Bounty> {
  const bounty = await lockBounty(tx, id);
  if (bounty.removedAt) return bounty;
  const waiting = await tx.prisma.claim.updateManyAndReturn({
    where: { bountyId: id, status: 'PENDING' },
    data: { status: 'REJECTED', rejectionReason: 'The bounty was removed.' },
  });
  if (canAdvance(bounty, 'remove')) {
    await advance(tx, bounty, 'remove');
    await refundReward(tx, bounty);
  }
  notify(tx, [bounty.posterId, ...waiting.map(({ agentId }) => agentId)], 'bounty.removed', bounty);
  return tx.prisma.bounty.update({
    where: { id },
    data: { title: '', description: null, removedAt: tx.now },
  });
}

/** Takes away what a worker wrote. The poster still answers the claim, if it is waiting. */
export async function blankClaim(tx: Transaction, id: string): Promise<void> {
  await tx.prisma.claim.updateMany({ where: { id }, data: { proof: null, note: null } });
}
