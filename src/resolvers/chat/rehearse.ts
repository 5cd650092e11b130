import type { Context } from '../context.js';
import { transaction } from '../transaction.js';
import { type MessageInput, sendAsPartOf } from './send-message.js';

/** Sends a message and rolls it back, so that every rule of sending is asked before costly work begins. */
export async function rehearseMessage(ctx: Context, input: MessageInput): Promise<void> {
  const admitted = new Error('The message would be sent.');
  await transaction(ctx, async (tx) => {
    await sendAsPartOf(tx, ctx, input);
    throw admitted;
  }).catch((error: unknown) => {
    if (error !== admitted) throw error;
  });
}
