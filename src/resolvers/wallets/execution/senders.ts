import { invoiceSender } from '../payments/sender.js';
import { bankrTransfer } from './bankr-transfer.js';
import { localTransfer } from './local-transfer.js';
import type { Sender } from './sender.js';

/** The first that applies to an intent pays it. */
export const SENDERS: Sender[] = [
  // First, since every other sender takes the wallet's secret for a private key.
  bankrTransfer,
  invoiceSender,
  // The ordinary case, so it stays last.
  localTransfer,
];
