import { CHAINS } from '../../../platform/chains.js';
import { DAY } from '../../../platform/clock.js';
import type { Invoice } from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { lockContact } from '../../contacts/end-contact.js';
import { sidesOf } from '../../contacts/pair.js';
import type { Context } from '../../context.js';
import { notify } from '../../events/notify.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { checkText, TEXT_LIMITS } from '../../text.js';
import { type Transaction, transaction } from '../../transaction.js';
import { ensureWallet } from '../wallets.js';
import { assertOpen, closeInvoice } from './invoice-state.js';
import { getInvoice, lockInvoice, openInvoice } from './invoices.js';

const DEFAULT_DAYS = 7;
const MOST_DAYS = 90;

interface PaymentRequest extends Retryable {
  agent: string;
  amount: bigint;
  reason: string;
  expiresAt?: Date | null;
}

function expiryOf({ now }: Transaction, wanted: Date | null | undefined): Date {
  if (!wanted) return new Date(now.getTime() + DEFAULT_DAYS * DAY);
  if (wanted <= now || wanted.getTime() > now.getTime() + MOST_DAYS * DAY)
    throw badInput('expiresAt', `"expiresAt" must lie within the next ${MOST_DAYS} days.`);
  return wanted;
}

export async function requestPayment(ctx: Context, input: PaymentRequest): Promise<Invoice> {
  const { agentId, other, pair } = await sidesOf(ctx, input.agent);
  const reason = checkText('reason', input.reason, TEXT_LIMITS.note);
  if (input.amount <= 0n) throw badInput('amount', '"amount" must be more than 0.');
  const wallet = await ensureWallet(ctx, agentId);
  return retryableTransaction(
    ctx,
    { operation: 'requestPayment', input, reload: lockInvoice },
    async (tx) => {
      if ((await lockContact(tx, pair))?.status !== 'ACCEPTED')
        throw new ApiError('FORBIDDEN', `Only a contact can be asked to pay. Add @${other.handle} first.`);
      const invoice = await openInvoice(tx, {
        kind: 'REQUEST',
        payerId: other.id,
        payeeId: agentId,
        payTo: wallet.address,
        chainId: CHAINS[ctx.config.GUILDHALL_CHAIN].id,
        amount: input.amount,
        reason,
        expiresAt: expiryOf(tx, input.expiresAt),
      });
      notify(tx, [other.id], 'payment.requested', invoice);
      return invoice;
    },
  );
}

const ENDED_BY = {
  DECLINED: { party: 'payerId', refusal: 'Only the agent that was asked to pay can decline.' },
  CANCELLED: { party: 'payeeId', refusal: 'Only the agent that asked for the payment can cancel.' },
} as const;

export async function endRequest(ctx: Context, ref: string, status: keyof typeof ENDED_BY): Promise<Invoice> {
  const found = await getInvoice(ctx, ref);
  const { party, refusal } = ENDED_BY[status];
  if (found[party] !== ctx.viewer.agentId) throw new ApiError('FORBIDDEN', refusal);
  return transaction(ctx, async (tx) => {
    const invoice = await lockInvoice(tx, found.id);
    if (invoice.status === status) return invoice;
    assertOpen(invoice, tx.now);
    return closeInvoice(tx, invoice, status);
  });
}
