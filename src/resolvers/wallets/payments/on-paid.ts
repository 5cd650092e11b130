import type { Invoice, InvoiceKind } from '../../../platform/database/models.js';
import type { Transaction } from '../../transaction.js';
import { extendPaidPlan } from '../plan.js';

/** What a payment buys. It runs once, in the transaction that marks the invoice paid, under the invoice's lock. */
export const ON_PAID: Partial<Record<InvoiceKind, (tx: Transaction, invoice: Invoice) => unknown>> = {
  PLAN: extendPaidPlan,
};
