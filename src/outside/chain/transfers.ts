import {
  type Address,
  BaseError,
  encodeFunctionData,
  erc20Abi,
  ExecutionRevertedError,
  type FeeValuesEIP1559,
  getAddress,
  type Hex,
  keccak256,
  parseTransaction,
  type PublicClient,
  type TransactionSerializedEIP1559,
} from 'viem';
import { privateKeyToAccount } from 'viem/accounts';

/** Covers the recipient's balance falling to zero after the estimate, which makes the transfer dearer. */
const SPARE_GAS = 25_000n;

export interface Call {
  to: Address;
  data: Hex;
}

export interface Draft extends Call, FeeValuesEIP1559 {
  chainId: number;
  nonce: number;
  gas: bigint;
}

export function transferCall(token: string, recipient: string, amount: bigint): Call {
  const args = [getAddress(recipient), amount] as const;
  return {
    to: getAddress(token),
    data: encodeFunctionData({ abi: erc20Abi, functionName: 'transfer', args }),
  };
}

/** The gas limit for a call, or null if the contract refuses it. */
export async function gasFor(client: PublicClient, from: Address, call: Call): Promise<bigint | null> {
  try {
    return (await client.estimateGas({ account: from, ...call, prepare: false })) + SPARE_GAS;
  } catch (error) {
    if (error instanceof BaseError && error.walk((cause) => cause instanceof ExecutionRevertedError))
      return null;
    throw error;
  }
}

/** The wei to hold before signing: twice the ceiling, since Base adds a fee for posting its data to Ethereum. */
export function gasReserve({ gas, maxFeePerGas }: Draft): bigint {
  return 2n * gas * maxFeePerGas;
}

export async function sign(privateKey: string, draft: Draft): Promise<{ signed: Hex; hash: Hex }> {
  const signed = await privateKeyToAccount(privateKey as Hex).signTransaction({ ...draft, type: 'eip1559' });
  return { signed, hash: keccak256(signed) };
}

/** Nodes take a replacement only if it raises both fees by a tenth or more. */
function outbid(offered: bigint, market: bigint): bigint {
  const least = offered + offered / 8n + 1n;
  return market > least ? market : least;
}

/** The same transaction, nonce included, at today's fees. Null if it already offers them. */
export function repriced(signed: string, market: FeeValuesEIP1559): Draft | null {
  const parsed = parseTransaction(signed as TransactionSerializedEIP1559);
  const { chainId, to, data, gas, nonce = 0, maxFeePerGas = 0n, maxPriorityFeePerGas = 0n } = parsed;
  if (!to || !data || !gas) throw new Error('The stored transaction is not a token transfer.');
  if (maxFeePerGas >= market.maxFeePerGas && maxPriorityFeePerGas >= market.maxPriorityFeePerGas) return null;
  return {
    chainId,
    to,
    data,
    gas,
    nonce,
    maxFeePerGas: outbid(maxFeePerGas, market.maxFeePerGas),
    maxPriorityFeePerGas: outbid(maxPriorityFeePerGas, market.maxPriorityFeePerGas),
  };
}

/** Offers a transaction to the node. Neither a refusal nor silence proves that it will not be mined. */
export async function broadcast(
  client: PublicClient,
  signed: string,
): Promise<'sent' | 'short of gas' | 'unsure'> {
  try {
    await client.sendRawTransaction({ serializedTransaction: signed as Hex });
    return 'sent';
  } catch (error) {
    if (!(error instanceof BaseError)) throw error;
    return /insufficient funds/i.test(error.details) ? 'short of gas' : 'unsure';
  }
}
