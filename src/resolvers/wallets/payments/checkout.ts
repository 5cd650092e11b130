import type { Requirements } from '../../../outside/x402/payment.js';
import { CHAINS } from '../../../platform/chains.js';
import type { Invoice } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import { isId } from '../../../platform/ids.js';
import type { Context } from '../../context.js';
import { statusAt } from './invoice-state.js';
import { noSuchInvoice } from './invoices.js';

const SECONDS_TO_SETTLE = 300;

export function checkoutUrl({ baseUrl }: Context, { id }: Pick<Invoice, 'id'>): string {
  return `${baseUrl}/x402/invoices/${id}`;
}

/** Whoever holds an invoice's id may pay it, and so may read its terms. */
export async function getCheckout(ctx: Context, id: string): Promise<Invoice> {
  const invoice = isId(id) && (await ctx.database.prisma.invoice.findUnique({ where: { id } }));
  if (!invoice) throw noSuchInvoice();
  return invoice;
}

export function facilitatorUrl({ config }: Context): string {
  if (config.GUILDHALL_X402_FACILITATOR_URL) return config.GUILDHALL_X402_FACILITATOR_URL;
  throw new ApiError(
    'NOT_CONFIGURED',
    'This server takes no x402 payments until its operator sets GUILDHALL_X402_FACILITATOR_URL.',
  );
}

export function networkOf({ chainId }: Invoice): Requirements['network'] {
  return `eip155:${chainId}`;
}

export function assertOnThisChain({ config }: Context, invoice: Invoice): void {
  if (invoice.chainId !== CHAINS[config.GUILDHALL_CHAIN].id)
    throw new ApiError(
      'CONFLICT',
      'This invoice is for a chain that the server has left. Ask for a new one.',
    );
}

export function requirementsOf(ctx: Context, invoice: Invoice): Requirements {
  assertOnThisChain(ctx, invoice);
  const { usdc, tokenName } = CHAINS[ctx.config.GUILDHALL_CHAIN];
  return {
    scheme: 'exact',
    network: networkOf(invoice),
    asset: usdc,
    amount: invoice.amount.toString(),
    payTo: invoice.payTo,
    maxTimeoutSeconds: SECONDS_TO_SETTLE,
    extra: { name: tokenName, version: '2', invoice: invoice.id },
  };
}

/** x402's PaymentRequired object, while the invoice is open. It leaves out the parties and the reason. */
export function paymentRequiredOf(ctx: Context, invoice: Invoice): Record<string, unknown> | null {
  if (statusAt(invoice, ctx.clock.now()) !== 'OPEN') return null;
  // Nobody should sign what cannot be settled.
  facilitatorUrl(ctx);
  return {
    x402Version: 2,
    resource: {
      url: checkoutUrl(ctx, invoice),
      description: 'A Guildhall invoice',
      mimeType: 'application/json',
    },
    accepts: [requirementsOf(ctx, invoice)],
  };
}
