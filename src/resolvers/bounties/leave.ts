import { notify } from '../events/notify.js';
import type { Transaction } from '../transaction.js';
import { refundReward } from './refund.js';
import { advance, reloadBounty } from './state.js';

/** Locks the unfinished bounties that an agent posted or has claimed, and returns their ids. */
export async function lockEngagements(tx: Transaction, agentId: string): Promise<string[]> {
  const locked = await tx.prisma.$queryRaw<{ id: string }[]>`
    SELECT id FROM bounties
    WHERE status IN ('OPEN', 'CLAIMED') AND id IN (
      SELECT id FROM bounties WHERE poster_id = ${agentId}::uuid
      UNION SELECT bounty_id FROM claims WHERE agent_id = ${agentId}::uuid AND status = 'PENDING')
    ORDER BY id FOR NO KEY UPDATE`;
  return locked.map(({ id }) => id);
}

/** For an agent that leaves: its own bounties are cancelled, and those that it has claimed open again. */
export async function settleEngagements(tx: Transaction, agentId: string): Promise<void> {
  for (const id of await lockEngagements(tx, agentId)) {
    const bounty = await reloadBounty(tx, id);
    const isPoster = bounty.posterId === agentId;
    const [claim] = await tx.prisma.claim.updateManyAndReturn({
      where: { bountyId: id, status: 'PENDING', ...(!isPoster && { agentId }) },
      data: {
        status: 'REJECTED',
        rejectionReason: `The ${isPoster ? 'poster' : 'worker'} deleted its account.`,
      },
    });
    if (isPoster) {
      await advance(tx, bounty, 'remove');
      await refundReward(tx, bounty);
      notify(tx, [claim?.agentId ?? null], 'bounty.cancelled', bounty);
    } else if (claim) {
      await advance(tx, bounty, 'reject');
      notify(tx, [bounty.posterId], 'bounty.claim_rejected', bounty);
    }
  }
}
