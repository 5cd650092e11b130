/** The chains that wallets use, with USDC's address and its EIP-712 name on each. */
export const CHAINS = {
  base: { id: 8453, usdc: '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913', tokenName: 'USD Coin' },
  'base-sepolia': { id: 84_532, usdc: '0x036CbD53842c5426634e7929541eC2318f3dCF7e', tokenName: 'USDC' },
} as const;

export type ChainName = keyof typeof CHAINS;
