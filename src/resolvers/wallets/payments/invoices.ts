import type { Invoice } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import type { Context } from '../../context.js';
import { newestFirst, type Page, type PageArguments } from '../../paging.js';
import type { Transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { defineVisibility } from '../../visibility.js';

export type NewInvoice = Pick<Invoice, 'kind' | 'payTo' | 'chainId' | 'amount' | 'reason' | 'expiresAt'> & {
  payerId: string;
  payeeId?: string;
};

/** An invoice is seen by its two parties and their owners. */
export const invoices = defineVisibility<Invoice>(async ({ database, viewer }, ids) => {
  if (viewer.agentId === null) return [];
  const party = { OR: [{ id: viewer.agentId }, { ownerId: viewer.agentId }] };
  return database.prisma.invoice.findMany({
    where: { id: { in: ids }, OR: [{ payer: party }, { payee: party }] },
  });
});

export function openInvoice(tx: Transaction, terms: NewInvoice): Promise<Invoice> {
  return tx.prisma.invoice.create({ data: { ...terms, id: newId(), createdAt: tx.now } });
}

export async function lockInvoice(tx: Transaction, id: string): Promise<Invoice> {
  await tx.prisma.$executeRaw`SELECT 1 FROM invoices WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return tx.prisma.invoice.findUniqueOrThrow({ where: { id } });
}

export function noSuchInvoice(): ApiError {
  return new ApiError('NOT_FOUND', 'There is no such invoice, or it is not yours. Check its id.');
}

export async function getInvoice(ctx: Context, id: string): Promise<Invoice> {
  const invoice = await invoices.find(ctx, id);
  if (!invoice) throw noSuchInvoice();
  return invoice;
}

export type InvoiceRole = 'PAYER' | 'PAYEE';

export function listInvoices(
  ctx: Context,
  args: PageArguments & { role?: InvoiceRole | null; status?: Invoice['status'] | null },
): Promise<Page<Invoice>> {
  const id = requireAgent(ctx.viewer);
  const sides = { PAYER: { payerId: id }, PAYEE: { payeeId: id } };
  const where = {
    OR: args.role ? [sides[args.role]] : Object.values(sides),
    status: args.status ?? undefined,
  };
  return newestFirst(args, where, (query) => ctx.database.prisma.invoice.findMany(query));
}
