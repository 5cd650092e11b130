import { formatUnits, type Hex, keccak256, toBytes } from 'viem';
import { fundingOf } from '../../../outside/chain/funding.js';
import { onChain } from '../../../outside/chain/rpc.js';
import { signPayment } from '../../../outside/x402/sign.js';
import type {
  Invoice,
  InvoicePayment,
  Prisma,
  TransferIntent,
  Wallet,
} from '../../../platform/database/models.js';
import { newId } from '../../../platform/ids.js';
import type { Context } from '../../context.js';
import { transaction } from '../../transaction.js';
import { failed, type Outcome, type Prepared, type Sender, waiting } from '../execution/sender.js';
import { getCheckout, requirementsOf } from './checkout.js';
import { claimInvoice } from './claim.js';
import { statusAt } from './invoice-state.js';
import { lockInvoice } from './invoices.js';
import { submitAndConfirm } from './outcome.js';

/** An intent has one nonce, so the token pays it once however often it is signed. */
function keyOf(wallet: Wallet, intent: TransferIntent): { authorizer: string; nonce: Hex } {
  return { authorizer: wallet.address.toLowerCase(), nonce: keccak256(toBytes(intent.id)) };
}

function findPayment(
  prisma: Prisma.TransactionClient,
  wallet: Wallet,
  intent: TransferIntent,
): Promise<InvoicePayment | null> {
  return prisma.invoicePayment.findUnique({ where: { authorizer_nonce: keyOf(wallet, intent) } });
}

function invoiceOf(ctx: Context, { invoiceId }: TransferIntent): Promise<Invoice> {
  return getCheckout(ctx, invoiceId ?? '');
}

async function prepare(ctx: Context, wallet: Wallet, intent: TransferIntent): Promise<Prepared | Outcome> {
  const status = statusAt(await invoiceOf(ctx, intent), ctx.clock.now());
  if (status === 'SETTLING') return waiting('Another payment of its invoice is under way.');
  if (status !== 'OPEN') return failed(`Its invoice is already ${status.toLowerCase()}. Nothing was sent.`);
  if (!ctx.config.GUILDHALL_X402_FACILITATOR_URL)
    return waiting('Waiting for the operator to set GUILDHALL_X402_FACILITATOR_URL.');
  const held = (await fundingOf(ctx.config, wallet.address))?.usdc ?? 0n;
  if (held >= intent.amount) return { status: 'PREPARED', data: {} };
  const missing = formatUnits(intent.amount - held, 6);
  return failed(`Too little USDC: the wallet needs ${missing} more. Send USDC to ${wallet.address}.`);
}

/** The signature leaves this process only after its claim has committed. */
async function signAndSubmit(ctx: Context, wallet: Wallet, intent: TransferIntent): Promise<void> {
  if (!wallet.sealedSecret) throw new Error('A local wallet has no key.');
  const found = await invoiceOf(ctx, intent);
  const key = keyOf(wallet, intent);
  const fromBlock = await onChain(ctx.config, (client) => client.getBlockNumber());
  const payment = await signPayment(
    ctx.vault.open(wallet.sealedSecret, wallet.id),
    requirementsOf(ctx, found),
    {
      nonce: key.nonce,
      chainId: found.chainId,
      now: ctx.clock.now(),
    },
  );
  const claimed = await transaction(ctx, async (tx) => {
    const invoice = await lockInvoice(tx, found.id);
    if (statusAt(invoice, tx.now) === 'OPEN')
      return claimInvoice(tx, invoice, { payment, fromBlock, intentId: intent.id });
    // Burns the nonce, so that no node can pay with it once the intent is reported as failed.
    await tx.prisma.invoicePayment.createMany({
      data: {
        id: newId(),
        invoiceId: invoice.id,
        ...key,
        status: 'FAILED',
        checkAt: tx.now,
        createdAt: tx.now,
      },
      skipDuplicates: true,
    });
    return null;
  });
  if (claimed) await submitAndConfirm(ctx, claimed);
}

async function advance(ctx: Context, wallet: Wallet, intent: TransferIntent): Promise<Outcome> {
  const { prisma } = ctx.database;
  if (!(await findPayment(prisma, wallet, intent))) await signAndSubmit(ctx, wallet, intent);
  const payment = await findPayment(prisma, wallet, intent);
  if (payment?.status === 'SETTLED' && payment.transactionHash)
    return { status: 'EXECUTED', transactionHash: payment.transactionHash };
  if (payment?.status !== 'FAILED') return waiting('Signed, and waiting for the facilitator to settle it.');
  return failed(
    payment.fromBlock === null
      ? 'Its invoice was paid or closed just before. Nothing was sent.'
      : 'The facilitator did not settle it before the signature lapsed. Nothing was sent.',
  );
}

/** Pays an invoice over x402, through the same claim that an outside client takes. The facilitator pays the gas. */
export const invoiceSender: Sender = {
  applies: (_wallet, intent) => intent.invoiceId !== null,
  prepare,
  advance,
};
