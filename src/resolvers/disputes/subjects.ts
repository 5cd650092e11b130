import { DISPUTED_BOUNTY } from '../bounties/dispute.js';
import type { Transaction } from '../transaction.js';
import type { DisputedType } from './open.js';
import { lockBooking, settleBooking } from '../market/services/state.js';

export interface DisputedSubject {
  /** Takes the lock that every step of the subject takes. */
  lock(tx: Transaction, id: string): Promise<unknown>;
  /** Ends the subject, whose escrow has just been split. */
  settle(tx: Transaction, id: string, workerShare: bigint): Promise<unknown>;
}

export const DISPUTED_SUBJECTS: Record<DisputedType, DisputedSubject> = {
  Booking: { lock: lockBooking, settle: settleBooking },
  Bounty: DISPUTED_BOUNTY,
};
