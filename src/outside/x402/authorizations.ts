import { erc20Abi, type Hex, isAddressEqual, parseAbi, parseEventLogs, type PublicClient } from 'viem';
import type { Payment } from './payment.js';

const EIP_3009 = parseAbi([
  'function authorizationState(address authorizer, bytes32 nonce) view returns (bool)',
  'event AuthorizationUsed(address indexed authorizer, bytes32 indexed nonce)',
  'event AuthorizationCanceled(address indexed authorizer, bytes32 indexed nonce)',
]);
const BLOCK_MS = 2000;
/** Longer than any authorization that is accepted lives, and short enough for RPC providers' limits on logs. */
const SEARCHED_BLOCKS = 1999n;

/** `void` can never pay. `usable` still can. `unclear` was spent, in a way that the chain has yet to show. */
export type Fate = { is: 'paid'; transactionHash: Hex } | { is: 'void' | 'usable' | 'unclear' };

function isSpent(chain: PublicClient, { accepted, payload }: Payment, blockNumber: bigint): Promise<boolean> {
  const { from, nonce } = payload.authorization;
  return chain.readContract({
    address: accepted.asset,
    abi: EIP_3009,
    functionName: 'authorizationState',
    args: [from, nonce],
    blockNumber,
  });
}

/** The chain's height, or null if the authorization is spent already. */
export async function heightIfUnspent(chain: PublicClient, payment: Payment): Promise<bigint | null> {
  const { number } = await chain.getBlock();
  return (await isSpent(chain, payment, number)) ? null : number;
}

/** A height that the chain had not passed at a time so long ago. */
export async function heightBefore(chain: PublicClient, ageMs: number): Promise<bigint> {
  const height = (await chain.getBlock()).number - BigInt(Math.ceil(ageMs / BLOCK_MS)) - SEARCHED_BLOCKS / 4n;
  return height > 0n ? height : 0n;
}

/** A payer can sign other terms under the same nonce, so only the transfer that this very use made counts. */
async function paidAsAgreed(
  chain: PublicClient,
  payment: Payment,
  hash: Hex,
  logIndex: number,
): Promise<boolean> {
  const { from, to, value } = payment.payload.authorization;
  const { logs } = await chain.getTransactionReceipt({ hash });
  return parseEventLogs({ abi: erc20Abi, eventName: 'Transfer', logs }).some(
    (log) =>
      log.logIndex === logIndex + 1 &&
      isAddressEqual(log.address, payment.accepted.asset) &&
      isAddressEqual(log.args.from, from) &&
      isAddressEqual(log.args.to, to) &&
      log.args.value === BigInt(value),
  );
}

/** What the chain says of an authorization that was unspent at `fromBlock`. */
export async function fateOf(
  chain: PublicClient,
  payment: Payment,
  { fromBlock, confirmations }: { fromBlock: bigint; confirmations: number },
): Promise<Fate> {
  const { from, nonce, validBefore } = payment.payload.authorization;
  const head = await chain.getBlock();
  const settled =
    confirmations > 1 ? await chain.getBlock({ blockNumber: head.number - BigInt(confirmations - 1) }) : head;
  if (!(await isSpent(chain, payment, settled.number))) {
    // Only the chain's own time says that no later block can take it.
    if (settled.timestamp >= BigInt(validBefore)) return { is: 'void' };
    return { is: settled !== head && (await isSpent(chain, payment, head.number)) ? 'unclear' : 'usable' };
  }

  const last = fromBlock + SEARCHED_BLOCKS;
  const search = {
    address: payment.accepted.asset,
    abi: EIP_3009,
    args: { authorizer: from, nonce },
    fromBlock,
    toBlock: last < settled.number ? last : settled.number,
  };
  const [use] = await chain.getContractEvents({ ...search, eventName: 'AuthorizationUsed' });
  if (use) {
    const { transactionHash, logIndex } = use;
    const paid = await paidAsAgreed(chain, payment, transactionHash, logIndex);
    return paid ? { is: 'paid', transactionHash } : { is: 'void' };
  }
  const cancellations = await chain.getContractEvents({ ...search, eventName: 'AuthorizationCanceled' });
  return { is: cancellations.length > 0 ? 'void' : 'unclear' };
}
