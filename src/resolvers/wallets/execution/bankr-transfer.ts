import { transfer } from '../../../outside/bankr/transfer.js';
import { CHAINS } from '../../../platform/chains.js';
import { formatCredits } from '../../../platform/credits.js';
import type { TransferIntent, Wallet } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import { transaction } from '../../transaction.js';
import { bankrUrl } from '../bankr.js';
import { lockWallet } from '../wallets.js';
import { failed, type Outcome, type Prepared, type Sender, waiting } from './sender.js';

const USDC = CHAINS.base.usdc;
const UNKNOWN =
  'It is unknown whether Bankr sent this, so it is not sent again. Give its id to an admin, who can record what happened.';

/** What the chain says of a transaction. `pays` is true from its first block, before it is confirmed. */
export async function outcomeOnChain(
  { config }: Context,
  wallet: Wallet,
  intent: TransferIntent,
  hash: string,
): Promise<Outcome & { pays: boolean }> {
  // Loaded on first use, since viem would add to every start.
  const [{ onChain }, { confirmationsOf, findReceipt }, { holdsTransfer }] = await Promise.all([
    import('../../../outside/chain/rpc.js'),
    import('../../../outside/chain/receipts.js'),
    import('../../../outside/chain/paid-by.js'),
  ]);
  return onChain(config, async (client) => {
    const receipt = await findReceipt(client, [hash]);
    if (!receipt) return { ...waiting(`The chain does not show transaction ${hash} yet.`), pays: false };
    const payment = { token: USDC, from: wallet.address, to: intent.recipient, amount: intent.amount };
    if (!holdsTransfer(receipt, payment))
      return {
        ...waiting(`Transaction ${hash} does not pay this amount from this wallet to this recipient.`),
        pays: false,
      };
    if ((await confirmationsOf(client, receipt)) < config.GUILDHALL_CHAIN_CONFIRMATIONS)
      return { ...waiting(`Transaction ${hash} waits for confirmation.`), pays: true };
    return { status: 'EXECUTED', transactionHash: hash, pays: true };
  });
}

async function prepare(ctx: Context, wallet: Wallet, intent: TransferIntent): Promise<Prepared | Outcome> {
  const { config } = ctx;
  if (intent.invoiceId) return failed('A Bankr wallet cannot pay an invoice from here. Use an x402 client.');
  if (intent.chain !== 'base') return failed('Bankr wallets send on Base only.');
  if (!config.GUILDHALL_BANKR_URL) return waiting('It waits for the operator to set GUILDHALL_BANKR_URL.');
  // A wrong master key must show now. After the start it would use up the one attempt.
  ctx.vault.open(wallet.sealedSecret, wallet.id);
  const { fundingOf } = await import('../../../outside/chain/funding.js');
  const funding = await fundingOf(config, wallet.address);
  if (funding && funding.usdc < intent.amount)
    return failed(`The wallet holds ${formatCredits(funding.usdc)} USDC, which is too little.`);
  return { status: 'PREPARED', data: {} };
}

async function confirm(ctx: Context, wallet: Wallet, intent: TransferIntent, hash: string): Promise<Outcome> {
  const { pays, ...outcome } = await outcomeOnChain(ctx, wallet, intent, hash);
  return pays || outcome.status !== 'WAITING' ? outcome : waiting(`${outcome.reason} ${UNKNOWN}`);
}

async function send(ctx: Context, wallet: Wallet, intent: TransferIntent): Promise<Outcome> {
  const order = {
    tokenAddress: USDC,
    recipientAddress: intent.recipient,
    amount: formatCredits(intent.amount),
  };
  const outcome = await transfer(bankrUrl(ctx), ctx.vault.open(wallet.sealedSecret, wallet.id), order);
  if (outcome.kind === 'sent') {
    await transaction(ctx, async (tx) => {
      await lockWallet(tx, wallet.id);
      await tx.prisma.transferIntent.update({
        where: { id: intent.id },
        data: { transactionHashes: [outcome.txHash] },
      });
    });
    return confirm(ctx, wallet, intent, outcome.txHash);
  }
  if (outcome.kind === 'refused') return failed(`${outcome.cause}, so nothing was sent.`);
  ctx.logger.warn({ intent: intent.id, cause: outcome.cause }, 'outcome of a Bankr transfer unknown');
  return waiting(UNKNOWN);
}

/** Bankr is asked once for each intent, whatever comes of it. */
export const bankrTransfer: Sender = {
  applies: (wallet) => wallet.provider === 'BANKR',
  prepare,
  async advance(ctx, wallet, intent, isFirst) {
    if (isFirst) return send(ctx, wallet, intent);
    const [hash] = intent.transactionHashes;
    return hash ? confirm(ctx, wallet, intent, hash) : waiting(UNKNOWN);
  },
};
