import type { TransferIntent } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { reloadIntent, UNFINISHED } from '../intent-state.js';
import { createIntent } from '../intents.js';
import { getWallet, lockWallet } from '../wallets.js';
import { assertOnThisChain } from './checkout.js';
import { assertOpen } from './invoice-state.js';
import { getInvoice, lockInvoice } from './invoices.js';

/** Asks the payer's wallet to pay. The invoice stays open to other payments until the intent starts. */
export async function payInvoice(
  ctx: Context,
  input: Retryable & { invoice: string },
): Promise<TransferIntent> {
  const invoice = await getInvoice(ctx, input.invoice);
  const { id: invoiceId, payerId, payTo: recipient, amount } = invoice;
  if (!payerId) throw new ApiError('CONFLICT', "This invoice's payer has left.");
  assertOnThisChain(ctx, invoice);
  const { id: walletId, provider } = await getWallet(ctx, payerId);
  if (provider !== 'LOCAL')
    throw new ApiError(
      'CONFLICT',
      'A Bankr wallet cannot pay invoices here. Pay checkout.url with an x402 client.',
    );

  return retryableTransaction(ctx, { operation: 'payInvoice', input, reload: reloadIntent }, async (tx) => {
    await lockWallet(tx, walletId);
    assertOpen(await lockInvoice(tx, invoiceId), tx.now);
    const earlier = await tx.prisma.transferIntent.findFirst({
      where: { invoiceId, status: { in: UNFINISHED } },
    });
    if (earlier)
      throw new ApiError('CONFLICT', 'An intent to pay this invoice is waiting already.', {
        intent: earlier.id,
      });
    return createIntent(ctx, tx, { walletId, recipient, amount, invoiceId, memo: `Invoice ${invoiceId}` });
  });
}
