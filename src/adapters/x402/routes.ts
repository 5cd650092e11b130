import type { IncomingMessage, ServerResponse } from 'node:http';
import { parse } from 'graphql';
import {
  type CheckoutDetailsFragment as Checkout,
  GetCheckoutDocument,
  type GetCheckoutQuery,
  SettleInvoiceDocument,
  type SettleInvoiceMutation,
} from '../../client/generated/operations.js';
import { callerOf } from '../../gateway/caller.js';
import { parseJson } from '../../gateway/http/body.js';
import { answerCors } from '../../gateway/http/cors.js';
import { type Route, sendJson } from '../../gateway/http/routes.js';
import { ApiError } from '../../platform/errors.js';
import type { Door } from '../door.js';
import { anonymously, ask, type Asker } from '../ask.js';

const GET_CHECKOUT = parse(String(GetCheckoutDocument));
const SETTLE_INVOICE = parse(String(SettleInvoiceDocument));
const PREFIX = '/x402/invoices/';
const METHODS = ['GET', 'POST'];

function encoded(value: unknown): string {
  return Buffer.from(JSON.stringify(value)).toString('base64');
}

function send(response: ServerResponse, checkout: Checkout, error?: string): void {
  const { status, paymentRequired, network, paidFrom, transactionHash } = checkout;
  if (paymentRequired) {
    const terms = { ...(paymentRequired as object), error };
    sendJson(response.setHeader('payment-required', encoded(terms)), 402, terms);
  } else if (status === 'PAID') {
    const receipt = { success: true, transaction: transactionHash, network, payer: paidFrom };
    sendJson(response.setHeader('payment-response', encoded(receipt)), 200, checkout);
  } else if (status === 'SETTLING') {
    // Not a 402, at which a client would sign a second payment.
    sendJson(response.setHeader('retry-after', 5), 202, checkout);
  } else {
    throw new ApiError('CONFLICT', `This invoice is ${status.toLowerCase()}, and can no longer be paid.`);
  }
}

async function answer(
  asker: Asker,
  id: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const read = async (): Promise<Checkout> =>
    (await ask<GetCheckoutQuery>(asker, GET_CHECKOUT, { id })).checkout;
  const header = request.headersDistinct['payment-signature']?.[0];
  if (header === undefined) return send(response, await read());
  try {
    const payment = parseJson(Buffer.from(header, 'base64').toString(), 'PAYMENT-SIGNATURE header');
    const input = { invoice: id, payment };
    send(response, (await ask<SettleInvoiceMutation>(asker, SETTLE_INVOICE, { input })).settleInvoice);
  } catch (error) {
    if (!(error instanceof ApiError) || error.code !== 'BAD_USER_INPUT') throw error;
    send(response, await read(), error.message);
  }
}

/** An invoice as an x402 resource. A signed payment is its own credential, so no key is read. */
export function x402Route({ gateway }: Door): Route {
  return {
    path: `${PREFIX}*`,
    async handle(request, response, url) {
      if (answerCors(request, response)) return;
      response
        .appendHeader('access-control-expose-headers', 'payment-required, payment-response')
        .setHeader('cache-control', 'no-store');
      if (!METHODS.includes(request.method ?? ''))
        return void response.writeHead(405, { allow: METHODS.join(', ') }).end();
      const id = url.pathname.slice(PREFIX.length).replace(/\/$/, '');
      await answer(anonymously({ gateway, caller: callerOf(request) }), id, request, response);
    },
  };
}
