import { z } from 'zod';
import { httpUrl, oneOf, wholeNumber } from './values.js';

// No address has a default, so that nothing reaches a public chain or service unasked.
export const walletSettings = {
  GUILDHALL_MASTER_KEY: z.string().min(32, 'must have at least 32 characters').optional(),
  GUILDHALL_WALLET_PROVIDER: oneOf('local', 'bankr').default('local'),
  GUILDHALL_CHAIN: oneOf('base', 'base-sepolia').default('base'),
  GUILDHALL_CHAIN_RPC_URL: httpUrl.optional(),
  GUILDHALL_CHAIN_CONFIRMATIONS: wholeNumber(1, 1000).default(2),
};
