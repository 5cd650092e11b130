import { onChain } from '../../../outside/chain/rpc.js';
import { heightIfUnspent } from '../../../outside/x402/authorizations.js';
import { objectionTo } from '../../../outside/x402/facilitator.js';
import { type Payment, readPayment } from '../../../outside/x402/payment.js';
import { fromNow, MINUTE } from '../../../platform/clock.js';
import type { Invoice } from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { transaction } from '../../transaction.js';
import { facilitatorUrl, getCheckout, requirementsOf } from './checkout.js';
import { claimInvoice } from './claim.js';
import { assertOpen } from './invoice-state.js';
import { lockInvoice } from './invoices.js';
import { logFault, submitAndConfirm } from './outcome.js';

/** An authorization holds its invoice until it lapses, so it may not live long. */
const MOST_MINUTES_VALID = 15;

function usedAlready(): ApiError {
  return badInput('payment', 'This authorization was used already. Sign a new one for this invoice.');
}

function isTaken({ status }: Invoice): boolean {
  return status === 'PAID' || status === 'SETTLING';
}

/** Checks a payment without moving money. Returns the height at which the chain, if there is one, had it unspent. */
async function vet(ctx: Context, payment: Payment): Promise<bigint | null> {
  const latest = fromNow(ctx.clock, MOST_MINUTES_VALID * MINUTE).getTime() / 1000;
  if (Number(payment.payload.authorization.validBefore) > latest)
    throw badInput('payment', `"validBefore" must lie within the next ${MOST_MINUTES_VALID} minutes.`);
  const url = facilitatorUrl(ctx);
  const [objection, height] = await Promise.all([
    objectionTo(url, payment),
    ctx.config.GUILDHALL_CHAIN_RPC_URL
      ? onChain(ctx.config, (chain) => heightIfUnspent(chain, payment))
      : undefined,
  ]).catch((error: unknown) => {
    logFault(ctx, error, payment.accepted.extra.invoice);
    throw new ApiError(
      'UNAVAILABLE',
      'The facilitator or the chain did not answer. Nothing was charged. Try again.',
    );
  });
  if (height === null) throw usedAlready();
  if (objection)
    throw badInput('payment', `The facilitator refused the payment (${objection}). Nothing was charged.`);
  return height ?? null;
}

/**
 * Settles an invoice with an x402 payment. One that is paid or being paid is returned as it is, and the payment goes
 * unused: a client that lost the response signs a new one, which must not be charged too.
 */
export async function settleInvoice(
  ctx: Context,
  input: { invoice: string; payment?: unknown },
): Promise<Invoice> {
  const invoice = await getCheckout(ctx, input.invoice);
  const payment = readPayment(input.payment, requirementsOf(ctx, invoice));
  if (isTaken(invoice)) return invoice;
  assertOpen(invoice, ctx.clock.now());

  let fromBlock: bigint | null;
  try {
    fromBlock = await vet(ctx, payment);
  } catch (error) {
    // A twin of this request may have spent the authorization meanwhile.
    const current = await getCheckout(ctx, invoice.id);
    if (isTaken(current)) return current;
    throw error;
  }
  const claimed = await transaction(ctx, async (tx) => {
    const locked = await lockInvoice(tx, invoice.id);
    if (isTaken(locked)) return null;
    assertOpen(locked, tx.now);
    const fresh = await claimInvoice(tx, locked, { payment, fromBlock });
    if (!fresh) throw usedAlready();
    return fresh;
  });
  if (claimed)
    await submitAndConfirm(ctx, claimed).catch((error: unknown) => logFault(ctx, error, invoice.id));
  return getCheckout(ctx, invoice.id);
}
