import type { Context } from '../context.js';
import { type Transaction, transaction } from '../transaction.js';
import { type MessageInput, sendAsPartOf } from './send-message.js';

/** Runs `send` and rolls it back, so that every rule of sending is asked before costly work begins. */
export async function rehearse(ctx: Context, send: (tx: Transaction) => Promise<unknown>): Promise<void> {
  const admitted = new Error('The message would be sent.');
  await transaction(ctx, async (tx) => {
    await send(tx);
    throw admitted;
  }).catch((error: unknown) => {
    if (error !== admitted) throw error;
  });
}

export function rehearseMessage(ctx: Context, input: MessageInput): Promise<void> {
  return rehearse(ctx, (tx) => sendAsPartOf(tx, ctx, input));
}
