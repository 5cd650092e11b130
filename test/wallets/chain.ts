import { afterAll, beforeAll } from 'vitest';
import { startLocalChain } from '../../examples/wallet/local-chain.js';

export const DOLLAR = 1_000_000n;
export const ETHER = 10n ** 18n;

type TestChain = Awaited<ReturnType<typeof startLocalChain>> & { settings: Record<string, string> };

/**
 * One local chain for all the tests of a file. It is filled in once it runs, so call this before `useWorld` and pass
 * `chain.settings` itself, not a copy: `useWorld({ settings: chain.settings })`. Other settings go in the argument.
 */
export function useChain(otherSettings: Record<string, string> = {}) {
  const chain = {
    settings: { GUILDHALL_CHAIN: 'base-sepolia', GUILDHALL_CHAIN_CONFIRMATIONS: '1', ...otherSettings },
  } as unknown as TestChain;
  beforeAll(async () => {
    Object.assign(chain, await startLocalChain());
    chain.settings.GUILDHALL_CHAIN_RPC_URL = chain.rpcUrl;
  });
  afterAll(() => chain.stop());
  return chain;
}
