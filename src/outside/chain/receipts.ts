import { type Hash, type PublicClient, type TransactionReceipt, TransactionReceiptNotFoundError } from 'viem';

/** The receipt of whichever of these transactions was mined. */
export async function findReceipt(
  client: PublicClient,
  hashes: string[],
): Promise<TransactionReceipt | null> {
  for (const hash of hashes.toReversed()) {
    try {
      return await client.getTransactionReceipt({ hash: hash as Hash });
    } catch (error) {
      if (!(error instanceof TransactionReceiptNotFoundError)) throw error;
    }
  }
  return null;
}

/** The block that holds a transaction is its first confirmation. */
export async function confirmationsOf(client: PublicClient, receipt: TransactionReceipt): Promise<number> {
  return Math.max(0, Number((await client.getBlockNumber()) - receipt.blockNumber) + 1);
}
