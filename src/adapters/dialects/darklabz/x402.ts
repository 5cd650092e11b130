import { z } from 'zod';
import { parseJson } from '../../../gateway/http/body.js';
import { ApiError } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { json, type Reply } from '../kit/reply.js';
import * as graph from './generated/documents.js';

const UNSIGNED = 'This needs a signed x402 payment, in the PAYMENT-SIGNATURE header or as "payment".';

function encoded(value: unknown): string {
  return Buffer.from(JSON.stringify(value)).toString('base64');
}

/** Offers the request's payment, and says why it did not settle the invoice. */
async function offer(call: Call, invoice: string): Promise<string | undefined> {
  const header = call.header('payment-signature');
  const payment = header
    ? parseJson(Buffer.from(header, 'base64').toString(), 'PAYMENT-SIGNATURE header')
    : (await call.input({ payment: z.record(z.string(), z.unknown()).optional() })).payment;
  if (!payment) return UNSIGNED;
  try {
    await call.ask(graph.SettleDocument, { invoice, payment });
    return undefined;
  } catch (error) {
    if (error instanceof ApiError && error.code === 'BAD_USER_INPUT') return error.message;
    throw error;
  }
}

/** Answers as an x402 resource: 402 with the terms, 202 while a payment is under way, and 200 once it is paid. */
export async function collect(call: Call, invoice: string, result: () => Promise<object>): Promise<Reply> {
  const error = await offer(call, invoice);
  const { checkout } = await call.ask(graph.GetTermsDocument, { id: invoice });
  const { status, paymentRequired, network, paidFrom: payer, transactionHash: transaction } = checkout;
  if (paymentRequired) {
    const terms = { ...(paymentRequired as object), error };
    return json(402, { ok: false, ...terms }).withHeaders({ 'payment-required': encoded(terms) });
  }
  if (status === 'SETTLING') return json(202, await result()).withHeaders({ 'retry-after': '5' });
  if (status !== 'PAID')
    throw new ApiError('CONFLICT', `This request is ${status.toLowerCase()}, and cannot be paid.`);
  const receipt = { success: true, transaction, network, payer };
  return json(200, await result()).withHeaders({ 'payment-response': encoded(receipt) });
}
