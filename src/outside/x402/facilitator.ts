import { HTTPFacilitatorClient } from '@x402/core/http';
import { VerifyError } from '@x402/core/types';
import type { Payment } from './payment.js';

export const FACILITATOR_TIMEOUT_MS = 20_000;

function clientOf(url: string): HTTPFacilitatorClient {
  // The library turns to a public facilitator when it is given no address.
  if (!url) throw new Error('A facilitator needs an address.');
  return new HTTPFacilitatorClient({ url, timeoutMs: FACILITATOR_TIMEOUT_MS });
}

/** Why the facilitator would not settle the payment, or null if it would. Moves no money. */
export async function objectionTo(url: string, payment: Payment): Promise<string | null> {
  try {
    const { isValid, invalidReason } = await clientOf(url).verify(payment, payment.accepted);
    return isValid ? null : (invalidReason ?? 'invalid');
  } catch (error) {
    if (error instanceof VerifyError && error.invalidReason && error.statusCode < 500)
      return error.invalidReason;
    throw error;
  }
}

/** The hash of the settling transaction. An error means unknown, not unpaid: the transaction may be on its way. */
export async function submitPayment(url: string, payment: Payment): Promise<string> {
  const { success, transaction, errorReason } = await clientOf(url).settle(payment, payment.accepted);
  if (success && /^0x[0-9a-f]{64}$/i.test(transaction)) return transaction;
  throw new Error(`The facilitator answered ${errorReason ?? 'with no transaction'}.`);
}
