import type { TransferIntent, Wallet } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import type { Transaction } from '../../transaction.js';

/** Where an intent stands. `FAILED` is a promise that it was not paid and never can be; in doubt it is `WAITING`. */
export type Outcome =
  | { status: 'EXECUTED'; transactionHash: string }
  | { status: 'FAILED'; reason: string; transactionHash?: string }
  | { status: 'WAITING'; reason: string };

export interface Prepared {
  status: 'PREPARED';
  /** Stored with the start of the intent, before `advance` is called. */
  data: Partial<Pick<TransferIntent, 'nonce' | 'signedTransaction' | 'transactionHashes'>>;
  /** Asked under the wallet's lock. On false, `data` is dropped and the intent is prepared again later. */
  isCurrent?(tx: Transaction): Promise<boolean>;
}

/** One way to pay. Both steps run outside any transaction, and an error that they throw counts as `WAITING`. */
export interface Sender {
  applies(wallet: Wallet, intent: TransferIntent): boolean;
  /** Checks and signs, and moves no money. A freeze or a tighter policy still stops the intent after this. */
  prepare?(ctx: Context, wallet: Wallet, intent: TransferIntent): Promise<Prepared | Outcome>;
  /**
   * Sends a started intent or looks at what became of it, again and again until it ends, so it must be safe to
   * repeat. `isFirst` is true in at most one call for an intent, across all nodes and crashes.
   */
  advance(ctx: Context, wallet: Wallet, intent: TransferIntent, isFirst: boolean): Promise<Outcome>;
}

export function waiting(reason: string): Outcome {
  return { status: 'WAITING', reason };
}

export function failed(reason: string): Outcome {
  return { status: 'FAILED', reason };
}
