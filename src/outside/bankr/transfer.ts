import { z } from 'zod';
import { askBankr, describeAnswer } from './request.js';

/** The answers that Bankr gives before it looks at a transfer. Any other may follow a broadcast. */
const TURNED_AWAY: Record<number, string> = {
  401: "Bankr does not accept this wallet's key",
  403: "Bankr does not let this wallet's key make this transfer",
  429: 'Bankr had too many requests from this wallet',
};

const sent = z.object({ success: z.literal(true), txHash: z.string().regex(/^0x[\da-f]{64}$/i) });

export interface BankrTransfer {
  tokenAddress: string;
  recipientAddress: string;
  /** In whole tokens, such as "1.5". */
  amount: string;
}

export type TransferOutcome =
  { kind: 'sent'; txHash: string } | { kind: 'refused' | 'unknown'; cause: string };

/** Sends a token on Base. Bankr has no idempotency for this, so a second call is a second payment. */
export async function transfer(url: string, key: string, order: BankrTransfer): Promise<TransferOutcome> {
  const body = { ...order, isNativeToken: false, chain: 'base' };
  const answer = await askBankr(`${url}/wallet/transfer`, { 'x-api-key': key }, body);
  const refusal = answer && TURNED_AWAY[answer.status];
  if (refusal) return { kind: 'refused', cause: refusal };
  const txHash = sent.safeParse(answer?.body).data?.txHash.toLowerCase();
  return txHash ? { kind: 'sent', txHash } : { kind: 'unknown', cause: describeAnswer(answer) };
}
