import { localTransfer } from './local-transfer.js';
import type { Sender } from './sender.js';

/** The first that applies to an intent pays it. */
export const SENDERS: Sender[] = [
  // The ordinary case, so it stays last.
  localTransfer,
];
