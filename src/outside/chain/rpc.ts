import { BaseError, createPublicClient, http, type PublicClient } from 'viem';
import { CHAINS } from '../../platform/chains.js';
import type { Config } from '../../platform/config/settings.js';

/** A fault of the chain's RPC node, in words that are safe to show and to log. */
export class RpcFault extends Error {}

/** viem's full messages quote the RPC address, which often holds a key, and the request. */
function withoutRpcDetails(error: unknown): unknown {
  if (!(error instanceof BaseError)) return error;
  return new RpcFault(`A call to the chain's RPC node failed: ${error.shortMessage.split('\n')[0]}`);
}

/** A client of the configured RPC node, once that has shown itself to be on the configured chain. */
async function connectChain(config: Config): Promise<PublicClient> {
  const url = config.GUILDHALL_CHAIN_RPC_URL;
  if (!url) throw new RpcFault('The operator has not set GUILDHALL_CHAIN_RPC_URL.');
  const client = createPublicClient({
    transport: http(url, { timeout: config.GUILDHALL_CHAIN_RPC_TIMEOUT_MS, retryCount: 0 }),
    cacheTime: 0,
    // Otherwise a contract could name an address for this server to fetch.
    ccipRead: false,
  });
  const [found, wanted] = [await client.getChainId(), CHAINS[config.GUILDHALL_CHAIN].id];
  if (found === wanted) return client;
  throw new RpcFault(
    `GUILDHALL_CHAIN_RPC_URL serves chain ${found}, but GUILDHALL_CHAIN is ${config.GUILDHALL_CHAIN} (${wanted}).`,
  );
}

/** Runs calls to the chain. What goes wrong with them comes out as an `RpcFault`. */
export async function onChain<Result>(
  config: Config,
  work: (client: PublicClient) => Promise<Result>,
): Promise<Result> {
  try {
    return await work(await connectChain(config));
  } catch (error) {
    throw withoutRpcDetails(error);
  }
}
