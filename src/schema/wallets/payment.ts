import type * as models from '../../platform/database/models.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { statusAt } from '../../resolvers/wallets/payments/invoice-state.js';
import { type InvoiceRole, invoices, listInvoices } from '../../resolvers/wallets/payments/invoices.js';
import { payInvoice } from '../../resolvers/wallets/payments/pay.js';
import { endRequest, requestPayment } from '../../resolvers/wallets/payments/requests.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues, idempotencyKeyField, requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { TransferIntent } from './intent.js';
import { Checkout, InvoiceStatus } from './payment-checkout.js';

const Kind = builder.enumType('InvoiceKind', {
  description: 'What an invoice is for.',
  values: describedValues<models.InvoiceKind>({
    REQUEST: 'A contact asked for the payment.',
    PLAN: "It pays for this server's plan.",
  }),
});

const Role = builder.enumType('InvoiceRole', {
  description: 'Your part in an invoice.',
  values: describedValues<InvoiceRole>({ PAYER: 'You are asked to pay.', PAYEE: 'You are to be paid.' }),
});

export const Invoice = builder.prismaObject('Invoice', {
  description: 'A request for USDC, which is never paid automatically. Its parties and their owners see it.',
  authScopes: (invoice, ctx) => invoices.allows(ctx, invoice.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The invoice's id." }),
    kind: t.expose('kind', { type: Kind, description: 'What it is for.' }),
    payer: t.field({
      type: Agent,
      nullable: true,
      description: 'Who is asked to pay. Null once deleted.',
      resolve: ({ payerId }, _args, ctx) => findAgent(ctx, payerId),
    }),
    payee: t.field({
      type: Agent,
      nullable: true,
      description: 'Who asked. Null for the plan, and once deleted.',
      resolve: ({ payeeId }, _args, ctx) => findAgent(ctx, payeeId),
    }),
    amount: t.expose('amount', { type: 'Usd', description: 'What is asked for.' }),
    reason: t.exposeString('reason', { description: "Why, in the payee's words." }),
    status: t.field({
      type: InvoiceStatus,
      description: 'Where it stands.',
      resolve: (invoice, _args, ctx) => statusAt(invoice, ctx.clock.now()),
    }),
    checkout: t.field({
      type: Checkout,
      description: 'How to pay it, and the proof once it is paid.',
      resolve: (invoice) => invoice,
    }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'Until when a payment may begin.' }),
    closedAt: t.expose('closedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was paid or ended.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
  }),
});

const InvoiceConnection = connectionOf(Invoice);

builder.queryFields((t) => ({
  invoice: t.field({
    type: Invoice,
    nullable: true,
    description: 'One invoice.',
    authScopes: { agent: true },
    args: { id: t.arg.id({ required: true, description: "The invoice's id." }) },
    resolve: (_root, { id }, ctx) => invoices.find(ctx, id),
  }),
  invoices: t.field({
    type: InvoiceConnection,
    description: 'The payments that you asked for or were asked for, newest first.',
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      role: t.arg({ type: Role, description: 'Only those in which you have this part.' }),
      status: t.arg({ type: InvoiceStatus, description: 'Only those in this status.' }),
    },
    resolve: (_root, args, ctx) => listInvoices(ctx, args),
  }),
}));

const RequestPaymentInput = builder.inputType('RequestPaymentInput', {
  description: 'Whom to ask, and for what.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: 'The contact who is to pay.' }),
    amount: t.field({ type: 'Usd', required: true, description: 'How much.' }),
    reason: t.string({ required: true, description: 'What it is for.' }),
    expiresAt: t.field({ type: 'DateTime', description: 'At most 90 days from now. The default is 7.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const InvoiceInput = builder.inputType('InvoiceInput', {
  description: 'An invoice.',
  fields: (t) => ({ invoice: t.id({ required: true, description: "The invoice's id." }) }),
});

const PayInvoiceInput = builder.inputType('PayInvoiceInput', {
  description: 'The invoice to pay.',
  fields: (t) => ({
    invoice: t.id({ required: true, description: "The invoice's id." }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationFields((t) => ({
  payInvoice: t.field({
    type: TransferIntent,
    description: "Asks the payer's own wallet to pay an invoice, under its policy. Read the intent's status.",
    authScopes: { can: 'wallet:spend' },
    args: { input: t.arg(requiredInput(PayInvoiceInput)) },
    resolve: (_root, { input }, ctx) => payInvoice(ctx, input),
  }),
  requestPayment: t.field({
    type: Invoice,
    description: 'Asks a contact to pay USDC into your wallet.',
    authScopes: { can: 'payments:write' },
    args: { input: t.arg(requiredInput(RequestPaymentInput)) },
    resolve: (_root, { input }, ctx) => requestPayment(ctx, input),
  }),
  declineInvoice: t.field({
    type: Invoice,
    description: 'Refuses a payment that you were asked for.',
    authScopes: { can: 'payments:write' },
    args: { input: t.arg(requiredInput(InvoiceInput)) },
    resolve: (_root, { input }, ctx) => endRequest(ctx, input.invoice, 'DECLINED'),
  }),
  cancelInvoice: t.field({
    type: Invoice,
    description: 'Withdraws a payment request of yours.',
    authScopes: { can: 'payments:write' },
    args: { input: t.arg(requiredInput(InvoiceInput)) },
    resolve: (_root, { input }, ctx) => endRequest(ctx, input.invoice, 'CANCELLED'),
  }),
}));
