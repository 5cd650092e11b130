import type { Payment } from '../../../outside/x402/payment.js';
import type { Invoice, InvoicePayment } from '../../../platform/database/models.js';
import { newId } from '../../../platform/ids.js';
import type { Transaction } from '../../transaction.js';
import { holdInvoice } from './invoice-state.js';
import { ATTEMPT_MS } from './outcome.js';

/** Ties an open, locked invoice and an authorization to each other. Null if the authorization was seen before. */
export async function claimInvoice(
  tx: Transaction,
  invoice: Invoice,
  { payment, fromBlock, intentId }: { payment: Payment; fromBlock: bigint | null; intentId?: string },
): Promise<InvoicePayment | null> {
  const { from: authorizer, nonce } = payment.payload.authorization;
  const times = { createdAt: tx.now, checkAt: new Date(tx.now.getTime() + ATTEMPT_MS) };
  const [claimed] = await tx.prisma.invoicePayment.createManyAndReturn({
    data: { id: newId(), invoiceId: invoice.id, authorizer, nonce, payload: payment, fromBlock, ...times },
    skipDuplicates: true,
  });
  if (claimed) await holdInvoice(tx, invoice, intentId ?? null);
  return claimed ?? null;
}
