import type { Wallet } from '../../platform/database/models.js';
import type { Context } from '../context.js';

export type FundingState = 'UNKNOWN' | 'EMPTY' | 'NEEDS_GAS' | 'FUNDED';

export interface WalletFunding {
  state: FundingState;
  usdc: bigint | null;
  gas: bigint | null;
}

const UNKNOWN: WalletFunding = { state: 'UNKNOWN', usdc: null, gas: null };

/** Asks the chain. An outage there is no reason to fail a query about a wallet. */
export async function readFunding({ config, logger }: Context, { address }: Wallet): Promise<WalletFunding> {
  if (!config.GUILDHALL_CHAIN_RPC_URL) return UNKNOWN;
  const { fundingOf } = await import('../../outside/chain/funding.js');
  const held = await fundingOf(config, address).catch((error: unknown) =>
    logger.warn({ err: error }, 'funding not read'),
  );
  if (!held) return UNKNOWN;
  if (held.usdc === 0n) return { ...held, state: 'EMPTY' };
  return { ...held, state: held.gas === 0n ? 'NEEDS_GAS' : 'FUNDED' };
}
