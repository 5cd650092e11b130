import { z } from 'zod';
import { httpUrl, oneOf, wholeNumber } from './values.js';

// No address has a default, so that nothing reaches a public chain or service unasked.
export const walletSettings = {
  GUILDHALL_MASTER_KEY: z
    .string()
    .min(32, 'must have at least 32 characters')
    .optional()
    .describe(
      'At least 32 characters. It encrypts the secrets in the database. Unset, one is generated in the data folder.',
    ),
  GUILDHALL_WALLET_PROVIDER: oneOf('local', 'bankr')
    .default('local')
    .describe('`local` or `bankr`, for new wallets.'),
  GUILDHALL_CHAIN: oneOf('base', 'base-sepolia').default('base').describe('`base` or `base-sepolia`.'),
  GUILDHALL_CHAIN_RPC_URL: httpUrl
    .optional()
    .describe('An RPC node of that chain. Until it is set, intents wait.'),
  GUILDHALL_CHAIN_RPC_TIMEOUT_MS: wholeNumber(100, 30_000)
    .default(10_000)
    .describe('How long one RPC call may take.'),
  GUILDHALL_X402_FACILITATOR_URL: httpUrl
    .optional()
    .describe('The facilitator that submits x402 payments and pays their gas.'),
  GUILDHALL_CHAIN_CONFIRMATIONS: wholeNumber(1, 1000)
    .default(2)
    .describe('Blocks to wait for, counting the one with the transfer.'),
  GUILDHALL_BANKR_URL: httpUrl.optional().describe("Bankr's API, `https://api.bankr.bot`."),
  GUILDHALL_BANKR_PARTNER_KEY: z.string().optional().describe('Your partner key there.'),
  GUILDHALL_PLAN_PAYEE: z
    .string()
    .regex(/^0x(?!0{40})[\da-fA-F]{40}$/, 'must be the address to be paid: 0x and 40 hexadecimal digits')
    .optional()
    .describe('The address that the paid plan pays. Unset, there is no plan.'),
};
