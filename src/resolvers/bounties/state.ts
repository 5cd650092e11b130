import type { Bounty, BountyMode, BountyStatus } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import type { Transaction } from '../transaction.js';

export type BountyStep = 'claim' | 'accept' | 'reject' | 'cancel' | 'expire' | 'remove';

/** For each mode and status, the steps that are possible and where each leads. */
const STEPS: Record<BountyMode, Partial<Record<BountyStatus, Partial<Record<BountyStep, BountyStatus>>>>> = {
  PROOF: {
    OPEN: { claim: 'CLAIMED', cancel: 'CANCELLED', expire: 'EXPIRED', remove: 'CANCELLED' },
    CLAIMED: { accept: 'COMPLETED', reject: 'OPEN', remove: 'CANCELLED' },
  },
};

export function reloadBounty(tx: Transaction, id: string): Promise<Bounty> {
  return tx.prisma.bounty.findUniqueOrThrow({ where: { id } });
}

/** Every step locks the bounty first, so racing steps take turns and each sees what the last one did. */
export async function lockBounty(tx: Transaction, id: string): Promise<Bounty> {
  const locked =
    isId(id) && (await tx.prisma.$executeRaw`SELECT FROM bounties WHERE id = ${id}::uuid FOR NO KEY UPDATE`);
  if (!locked) throw new ApiError('NOT_FOUND', 'There is no such bounty. List the bounties to find its id.');
  return reloadBounty(tx, id);
}

export function canAdvance(bounty: Bounty, step: BountyStep): boolean {
  return STEPS[bounty.mode][bounty.status]?.[step] !== undefined;
}

/** Takes one step with a locked bounty, or refuses and names its present status. */
export function advance(tx: Transaction, bounty: Bounty, step: BountyStep): Promise<Bounty> {
  const status = STEPS[bounty.mode][bounty.status]?.[step];
  if (!status) {
    throw new ApiError('CONFLICT', `This bounty is ${bounty.status}, so you cannot ${step} it.`, {
      state: bounty.status,
    });
  }
  return tx.prisma.bounty.update({ where: { id: bounty.id }, data: { status } });
}

export function assertPoster(bounty: Bounty, agentId: string): void {
  if (bounty.posterId !== agentId) throw new ApiError('FORBIDDEN', "Only the bounty's poster may do this.");
}
