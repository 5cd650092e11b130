import { formatEther, formatUnits, getAddress, type PublicClient, type TransactionReceipt } from 'viem';
import { balancesOf } from '../../../outside/chain/funding.js';
import { confirmationsOf, findReceipt } from '../../../outside/chain/receipts.js';
import { onChain } from '../../../outside/chain/rpc.js';
import {
  broadcast,
  gasFor,
  gasReserve,
  repriced,
  sign,
  transferCall,
} from '../../../outside/chain/transfers.js';
import { CHAINS } from '../../../platform/chains.js';
import { MINUTE } from '../../../platform/clock.js';
import type { Prisma, TransferIntent, Wallet } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import { failed, type Outcome, type Prepared, type Sender, waiting } from './sender.js';

const REPRICE_AFTER_MS = MINUTE;
/** A chain that mines on demand has the receipt within these looks, which saves waiting for the timer. */
const LOOKS_AFTER_FIRST_BROADCAST = 3;

interface Transfer {
  ctx: Context;
  client: PublicClient;
  wallet: Wallet;
  intent: TransferIntent;
}

function keyOf({ ctx, wallet }: Transfer): string {
  return ctx.vault.open(wallet.sealedSecret, wallet.id);
}

async function isNonceFree(
  prisma: Prisma.TransactionClient,
  intent: TransferIntent,
  nonce: number,
): Promise<boolean> {
  const where = { walletId: intent.walletId, chain: intent.chain, nonce: { gte: nonce } };
  return (await prisma.transferIntent.count({ where })) === 0;
}

/**
 * A wallet has one unmined transaction at most. So nonces have no gaps, and the balances, read at the same block as
 * the nonce, already count every earlier transfer.
 */
async function prepare(transfer: Transfer): Promise<Prepared | Outcome> {
  const { ctx, client, wallet, intent } = transfer;
  const chain = CHAINS[ctx.config.GUILDHALL_CHAIN];
  const address = getAddress(wallet.address);
  const blockNumber = await client.getBlockNumber();
  const nonce = await client.getTransactionCount({ address, blockNumber });
  if (!(await isNonceFree(ctx.database.prisma, intent, nonce)))
    return waiting("Waiting for the wallet's previous transfer to be mined.");

  const held = await balancesOf(client, chain.usdc, address, blockNumber);
  if (held.usdc < intent.amount) {
    const [needed, found] = [intent.amount, held.usdc].map((amount) => formatUnits(amount, 6));
    return failed(
      `Too little USDC: this needs ${needed} and the wallet holds ${found}. Send USDC to ${address}.`,
    );
  }
  // Some nodes refuse to estimate for an address with no ETH.
  if (held.gas === 0n) return failed(`Too little gas: the wallet holds no ETH. Send some to ${address}.`);
  const call = transferCall(chain.usdc, intent.recipient, intent.amount);
  const gas = await gasFor(client, address, call);
  if (gas === null)
    return failed('The USDC contract refuses this transfer. It may be paused, or block an address.');
  const draft = { ...call, ...(await client.estimateFeesPerGas()), chainId: chain.id, nonce, gas };
  if (held.gas < gasReserve(draft)) {
    const [needed, found] = [gasReserve(draft), held.gas].map((wei) => formatEther(wei));
    return failed(
      `Too little gas: this needs ${needed} ETH and the wallet holds ${found}. Send ETH to ${address}.`,
    );
  }

  const { signed, hash } = await sign(keyOf(transfer), draft);
  return {
    status: 'PREPARED',
    data: { nonce, signedTransaction: signed, transactionHashes: [hash] },
    isCurrent: (tx) => isNonceFree(tx.prisma, intent, nonce),
  };
}

async function outcomeOf({ ctx, client }: Transfer, receipt: TransactionReceipt): Promise<Outcome> {
  const [found, needed] = [await confirmationsOf(client, receipt), ctx.config.GUILDHALL_CHAIN_CONFIRMATIONS];
  if (found < needed) return waiting(`Mined, with ${found} of ${needed} confirmations.`);
  const { transactionHash } = receipt;
  if (receipt.status === 'success') return { status: 'EXECUTED', transactionHash };
  const reason =
    'The transfer was reverted on the chain, most likely for too little USDC. Only gas was spent.';
  return { status: 'FAILED', reason, transactionHash };
}

/** Stores a dearer copy of a stuck transaction. It has the same nonce, so the chain takes only one of them. */
async function replaceIfStuck(transfer: Transfer, signed: string): Promise<string> {
  const { ctx, client, wallet, intent } = transfer;
  const age = ctx.clock.now().getTime() - (intent.startedAt ?? ctx.clock.now()).getTime();
  if (age < REPRICE_AFTER_MS * intent.transactionHashes.length) return signed;
  const draft = repriced(signed, await client.estimateFeesPerGas());
  if (!draft) return signed;
  const replacement = await sign(keyOf(transfer), draft);
  // A copy that the wallet cannot pay for would displace one that may yet be mined.
  if ((await client.getBalance({ address: getAddress(wallet.address) })) < gasReserve(draft)) return signed;
  const { count } = await ctx.database.prisma.transferIntent.updateMany({
    where: { id: intent.id, signedTransaction: signed },
    data: { signedTransaction: replacement.signed, transactionHashes: { push: replacement.hash } },
  });
  return count === 1 ? replacement.signed : signed;
}

/** Once a transaction is signed and stored, only its receipt ends the intent. */
async function advance(transfer: Transfer, isFirst: boolean): Promise<Outcome> {
  const { client, wallet, intent } = transfer;
  const { nonce, signedTransaction, transactionHashes } = intent;
  if (nonce === null || signedTransaction === null) throw new Error('A started transfer has no transaction.');

  if (!isFirst) {
    const isNonceUsed = (await client.getTransactionCount({ address: getAddress(wallet.address) })) > nonce;
    const receipt = await findReceipt(client, transactionHashes);
    if (receipt) return outcomeOf(transfer, receipt);
    if (isNonceUsed)
      return waiting('Its nonce is used, but the RPC node shows no receipt. It may have been paid.');
  }

  const answer = await broadcast(client, await replaceIfStuck(transfer, signedTransaction));
  if (answer === 'short of gas')
    return waiting(
      `Too little gas for the signed transfer. It goes out once ${wallet.address} has more ETH.`,
    );
  for (let look = 0; isFirst && look < LOOKS_AFTER_FIRST_BROADCAST; look++) {
    const receipt = await findReceipt(client, transactionHashes);
    if (receipt) return outcomeOf(transfer, receipt);
  }
  return waiting('Signed, and waiting to be mined. If this lasts, the wallet may need more ETH for gas.');
}

/** A plain USDC transfer, signed with the wallet's own key. */
export const localTransfer: Sender = {
  applies: (wallet, intent) => wallet.provider === 'LOCAL' && intent.invoiceId === null,
  prepare: (ctx, wallet, intent) => onChain(ctx.config, (client) => prepare({ ctx, client, wallet, intent })),
  advance: (ctx, wallet, intent, isFirst) =>
    onChain(ctx.config, (client) => advance({ ctx, client, wallet, intent }, isFirst)),
};
