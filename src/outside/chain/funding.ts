import { erc20Abi, getAddress, type PublicClient } from 'viem';
import { CHAINS } from '../../platform/chains.js';
import type { Config } from '../../platform/config/settings.js';
import { onChain } from './rpc.js';

export interface Funding {
  /** In millionths of a dollar. */
  usdc: bigint;
  /** In wei. */
  gas: bigint;
}

export async function balancesOf(
  client: PublicClient,
  token: string,
  holder: string,
  blockNumber?: bigint,
): Promise<Funding> {
  const address = getAddress(holder);
  const [usdc, gas] = await Promise.all([
    client.readContract({
      address: getAddress(token),
      abi: erc20Abi,
      functionName: 'balanceOf',
      args: [address],
      blockNumber,
    }),
    client.getBalance({ address, blockNumber }),
  ]);
  return { usdc, gas };
}

/** What an address holds, or null when no RPC node is set. Throws an `RpcFault` when the node does not answer. */
export async function fundingOf(config: Config, address: string): Promise<Funding | null> {
  if (!config.GUILDHALL_CHAIN_RPC_URL) return null;
  return onChain(config, (client) => balancesOf(client, CHAINS[config.GUILDHALL_CHAIN].usdc, address));
}
