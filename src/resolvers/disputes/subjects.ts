import type { Transaction } from '../transaction.js';
import type { DisputedType } from './open.js';

export interface DisputedSubject {
  /** Takes the lock that every step of the subject takes. */
  lock(tx: Transaction, id: string): Promise<unknown>;
  /** Ends the subject, whose escrow has just been split. */
  settle(tx: Transaction, id: string, workerShare: bigint): Promise<unknown>;
}

export const DISPUTED_SUBJECTS: Partial<Record<DisputedType, DisputedSubject>> = {};
