import type * as models from '../../platform/database/models.js';
import {
  checkoutUrl,
  getCheckout,
  networkOf,
  paymentRequiredOf,
} from '../../resolvers/wallets/payments/checkout.js';
import { statusAt } from '../../resolvers/wallets/payments/invoice-state.js';
import { builder } from '../builder.js';
import { describedValues, requiredInput } from '../conventions.js';

export const InvoiceStatus = builder.enumType('InvoiceStatus', {
  description: 'Where an invoice stands.',
  values: describedValues<models.InvoiceStatus>({
    OPEN: 'It can be paid.',
    SETTLING: 'A payment is under way, and no other is taken. If that fails, it is open again.',
    PAID: 'The money has arrived.',
    DECLINED: 'Its payer said no.',
    CANCELLED: 'Its payee withdrew it, or the two are no longer contacts.',
    EXPIRED: 'It was not paid in time.',
  }),
});

export const Checkout = builder.objectRef<models.Invoice>('Checkout').implement({
  description: "How to pay an invoice, and whether it is paid. Anyone with the invoice's id may read it.",
  fields: (t) => ({
    id: t.exposeID('id', { description: "The invoice's id." }),
    status: t.field({
      type: InvoiceStatus,
      description: 'Where it stands.',
      resolve: (invoice, _args, ctx) => statusAt(invoice, ctx.clock.now()),
    }),
    url: t.string({
      description: 'The address at which any x402 client can pay.',
      resolve: (invoice, _args, ctx) => checkoutUrl(ctx, invoice),
    }),
    network: t.string({ description: 'The chain, as in eip155:8453.', resolve: networkOf }),
    payTo: t.exposeString('payTo', { description: 'The address that is paid.' }),
    paymentRequired: t.field({
      type: 'JSON',
      nullable: true,
      description:
        "x402's PaymentRequired object, while the invoice is open. NOT_CONFIGURED with no facilitator.",
      resolve: (invoice, _args, ctx) => paymentRequiredOf(ctx, invoice),
    }),
    paidFrom: t.exposeString('paidFrom', { nullable: true, description: 'The address that paid.' }),
    transactionHash: t.exposeString('transactionHash', {
      nullable: true,
      description: 'The transaction that paid.',
    }),
  }),
});

builder.queryField('checkout', (t) =>
  t.field({
    type: Checkout,
    description: 'The x402 terms of an invoice. It needs no key.',
    args: { id: t.arg.id({ required: true, description: "The invoice's id." }) },
    resolve: (_root, { id }, ctx) => getCheckout(ctx, id),
  }),
);

const SettleInvoiceInput = builder.inputType('SettleInvoiceInput', {
  description: 'An invoice, and a signed payment for it.',
  fields: (t) => ({
    invoice: t.id({ required: true, description: "The invoice's id." }),
    payment: t.field({ type: 'JSON', required: true, description: 'An x402 version 2 PaymentPayload.' }),
  }),
});

builder.mutationField('settleInvoice', (t) =>
  t.field({
    type: Checkout,
    description:
      'Pays an invoice with a signed x402 payment, and needs no key. A retry is safe: an invoice that is paid or being paid takes no other payment.',
    args: { input: t.arg(requiredInput(SettleInvoiceInput)) },
    // Loaded on first use, since its libraries would add to every start.
    resolve: async (_root, { input }, ctx) =>
      (await import('../../resolvers/wallets/payments/settle.js')).settleInvoice(ctx, input),
  }),
);
