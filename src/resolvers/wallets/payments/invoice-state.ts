import type { Invoice, Prisma } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { DUE_IDS, settleEach } from '../../due.js';
import { notify } from '../../events/notify.js';
import type { Transaction } from '../../transaction.js';
import { lockInvoice } from './invoices.js';
import { ON_PAID } from './on-paid.js';

// Every step here needs the invoice's lock.

const ENDINGS = {
  DECLINED: 'payment.declined',
  CANCELLED: 'payment.cancelled',
  EXPIRED: 'payment.expired',
} as const;

function change(tx: Transaction, { id }: Invoice, data: Prisma.InvoiceUpdateInput): Promise<Invoice> {
  return tx.prisma.invoice.update({ where: { id }, data });
}

/** The status, without waiting for the timer that expires it. */
export function statusAt({ status, expiresAt }: Invoice, now: Date): Invoice['status'] {
  return status === 'OPEN' && expiresAt <= now ? 'EXPIRED' : status;
}

export function assertOpen(invoice: Invoice, now: Date): void {
  const status = statusAt(invoice, now);
  if (status === 'SETTLING')
    throw new ApiError('CONFLICT', 'A payment of this invoice is under way. Wait for its outcome.');
  if (status !== 'OPEN') throw new ApiError('CONFLICT', `This invoice is already ${status.toLowerCase()}.`);
}

export function closeInvoice(
  tx: Transaction,
  invoice: Invoice,
  status: keyof typeof ENDINGS,
): Promise<Invoice> {
  if (invoice.kind === 'REQUEST') notify(tx, [invoice.payerId, invoice.payeeId], ENDINGS[status], invoice);
  return change(tx, invoice, { status, closedAt: tx.now });
}

/** Shuts out every other way of paying, until `markPaid` or `releaseInvoice`. */
export function holdInvoice(tx: Transaction, invoice: Invoice, intentId: string | null): Promise<Invoice> {
  return change(tx, invoice, { status: 'SETTLING', intentId });
}

/** Only for a payment that can no longer go through. */
export async function releaseInvoice(tx: Transaction, invoice: Invoice): Promise<void> {
  const open = await change(tx, invoice, { status: 'OPEN', intentId: null });
  notify(tx, [invoice.payerId], 'payment.failed', invoice);
  if (open.expiresAt <= tx.now) await closeInvoice(tx, open, 'EXPIRED');
}

export async function markPaid(
  tx: Transaction,
  invoice: Invoice,
  proof: Pick<Invoice, 'paidFrom' | 'transactionHash'>,
): Promise<void> {
  const paid = await change(tx, invoice, { ...proof, status: 'PAID', closedAt: tx.now });
  notify(tx, [paid.payerId, paid.payeeId], 'payment.settled', paid);
  await ON_PAID[paid.kind]?.(tx, paid);
}

/** Cancels invoices whose parties have parted. A payment under way may still arrive, but no other can follow it. */
export async function cancelInvoices(tx: Transaction, where: Prisma.InvoiceWhereInput): Promise<void> {
  const live = await tx.prisma.invoice.findMany({
    where: { ...where, status: { in: ['OPEN', 'SETTLING'] } },
    orderBy: { id: 'asc' },
  });
  for (const { id } of live) {
    const invoice = await lockInvoice(tx, id);
    if (invoice.status === 'OPEN') await closeInvoice(tx, invoice, 'CANCELLED');
    if (invoice.status === 'SETTLING') await change(tx, invoice, { expiresAt: tx.now });
  }
}

export async function expireInvoices(ctx: Context): Promise<void> {
  const where = { status: 'OPEN', expiresAt: { lte: ctx.clock.now() } } as const;
  await settleEach(ctx, await ctx.database.prisma.invoice.findMany({ where, ...DUE_IDS }), async (tx, id) => {
    const invoice = await lockInvoice(tx, id);
    if (invoice.status === 'OPEN') await closeInvoice(tx, invoice, 'EXPIRED');
  });
}
