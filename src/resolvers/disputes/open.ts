import { DAY } from '../../platform/clock.js';
import type { Dispute } from '../../platform/database/models.js';
import { newId } from '../../platform/ids.js';
import { notify } from '../events/notify.js';
import type { Transaction } from '../transaction.js';

/** No escrow waits for ever: so long without the awaited answer opens a dispute. */
export const ANSWER_WITHIN_MS = 7 * DAY;

export type DisputedType = 'Bounty' | 'Booking';

export interface NewDispute {
  subjectType: DisputedType;
  subjectId: string;
  escrowId: string;
  payerId: string | null;
  workerId: string | null;
  /** Null when a timer opens it. */
  openedById: string | null;
  reason: string;
}

/** Hands an escrow to the moderators. The caller holds the subject's lock and has moved its state. */
export async function openDispute(tx: Transaction, terms: NewDispute): Promise<Dispute> {
  const { balance } = await tx.prisma.account.findUniqueOrThrow({ where: { id: terms.escrowId } });
  const dispute = await tx.prisma.dispute.create({
    data: { ...terms, id: newId(), amount: balance ?? 0n, createdAt: tx.now },
  });
  notify(tx, [terms.payerId, terms.workerId], 'dispute.opened', dispute);
  return dispute;
}

/** For an escrow that ended without a ruling: its parties settled it, or one of them left. */
export async function closeDisputeOf(tx: Transaction, subjectId: string): Promise<void> {
  await tx.prisma.dispute.updateMany({
    where: { subjectId, status: 'OPEN' },
    data: { status: 'CLOSED', endedAt: tx.now },
  });
}
