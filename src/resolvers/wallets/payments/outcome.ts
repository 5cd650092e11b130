import { getAddress } from 'viem';
import { onChain } from '../../../outside/chain/rpc.js';
import { type Fate, fateOf, heightBefore } from '../../../outside/x402/authorizations.js';
import { FACILITATOR_TIMEOUT_MS, submitPayment } from '../../../outside/x402/facilitator.js';
import type { Payment } from '../../../outside/x402/payment.js';
import { fromNow } from '../../../platform/clock.js';
import { type InvoicePayment, Prisma } from '../../../platform/database/models.js';
import { messageOf } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { transaction } from '../../transaction.js';
import { facilitatorUrl } from './checkout.js';
import { markPaid, releaseInvoice } from './invoice-state.js';
import { lockInvoice } from './invoices.js';

/** How long one node has a payment to itself. Overrunning it is harmless, since the token takes a nonce once. */
export const ATTEMPT_MS = FACILITATOR_TIMEOUT_MS + 10_000;
const CONFIRMATION_POLL_MS = 2000;

export function logFault(ctx: Context, error: unknown, invoice: string): void {
  ctx.logger.warn({ invoice, cause: messageOf(error) }, 'a step of an x402 payment failed');
}

function paymentOf({ payload }: InvoicePayment): Payment {
  return payload as Payment;
}

/** Records a final outcome once. With no hash, the payment can never arrive. */
function conclude(ctx: Context, claimed: InvoicePayment, transactionHash: string | null): Promise<void> {
  return transaction(ctx, async (tx) => {
    const invoice = await lockInvoice(tx, claimed.invoiceId);
    const { count } = await tx.prisma.invoicePayment.updateMany({
      where: { id: claimed.id, status: 'PENDING' },
      data: { status: transactionHash ? 'SETTLED' : 'FAILED', transactionHash, payload: Prisma.DbNull },
    });
    if (count === 0) return;
    if (transactionHash)
      await markPaid(tx, invoice, { paidFrom: getAddress(claimed.authorizer), transactionHash });
    else await releaseInvoice(tx, invoice);
  });
}

async function askChain(ctx: Context, claimed: InvoicePayment): Promise<Fate['is']> {
  const ageMs = ctx.clock.now().getTime() - claimed.createdAt.getTime();
  const fate = await onChain(ctx.config, async (chain) =>
    fateOf(chain, paymentOf(claimed), {
      fromBlock: claimed.fromBlock ?? (await heightBefore(chain, ageMs)),
      confirmations: ctx.config.GUILDHALL_CHAIN_CONFIRMATIONS,
    }),
  );
  if (fate.is === 'paid') await conclude(ctx, claimed, fate.transactionHash);
  if (fate.is === 'void') await conclude(ctx, claimed, null);
  if (fate.is === 'unclear') {
    const data = { checkAt: fromNow(ctx.clock, CONFIRMATION_POLL_MS) };
    await ctx.database.prisma.invoicePayment.update({ where: { id: claimed.id }, data });
  }
  return fate.is;
}

/** Hands a claimed payment to the facilitator, whose word counts only when there is no chain to ask. */
export async function submitAndConfirm(ctx: Context, claimed: InvoicePayment): Promise<void> {
  const hash = await submitPayment(facilitatorUrl(ctx), paymentOf(claimed)).catch((error: unknown) =>
    logFault(ctx, error, claimed.invoiceId),
  );
  if (!ctx.config.GUILDHALL_CHAIN_RPC_URL) return hash ? conclude(ctx, claimed, hash) : undefined;
  await askChain(ctx, claimed);
}

export async function recover(ctx: Context, claimed: InvoicePayment): Promise<void> {
  const { count } = await ctx.database.prisma.invoicePayment.updateMany({
    where: { id: claimed.id, status: 'PENDING', checkAt: claimed.checkAt },
    data: { checkAt: fromNow(ctx.clock, ATTEMPT_MS) },
  });
  if (count === 0) return;
  const usable = ctx.config.GUILDHALL_CHAIN_RPC_URL
    ? (await askChain(ctx, claimed)) === 'usable'
    : Number(paymentOf(claimed).payload.authorization.validBefore) * 1000 > ctx.clock.now().getTime();
  if (usable) await submitAndConfirm(ctx, claimed);
}
