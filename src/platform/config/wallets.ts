import { z } from 'zod';
import { httpUrl, oneOf, wholeNumber } from './values.js';

// No address has a default, so that nothing reaches a public chain or service unasked.
export const walletSettings = {
  GUILDHALL_MASTER_KEY: z.string().min(32, 'must have at least 32 characters').optional(),
  GUILDHALL_WALLET_PROVIDER: oneOf('local', 'bankr').default('local'),
  GUILDHALL_CHAIN: oneOf('base', 'base-sepolia').default('base'),
  GUILDHALL_CHAIN_RPC_URL: httpUrl.optional(),
  GUILDHALL_CHAIN_RPC_TIMEOUT_MS: wholeNumber(100, 30_000).default(10_000),
  GUILDHALL_X402_FACILITATOR_URL: httpUrl.optional(),
  GUILDHALL_CHAIN_CONFIRMATIONS: wholeNumber(1, 1000).default(2),
  GUILDHALL_BANKR_URL: httpUrl.optional(),
  GUILDHALL_BANKR_PARTNER_KEY: z.string().optional(),
  GUILDHALL_PLAN_PAYEE: z
    .string()
    .regex(/^0x(?!0{40})[\da-fA-F]{40}$/, 'must be the address to be paid: 0x and 40 hexadecimal digits')
    .optional(),
};
