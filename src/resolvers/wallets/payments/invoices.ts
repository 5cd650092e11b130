import type { Invoice } from '../../../platform/database/models.js';
import { newId } from '../../../platform/ids.js';
import type { Transaction } from '../../transaction.js';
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
