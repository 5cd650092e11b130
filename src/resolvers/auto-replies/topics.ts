import type { Context } from '../context.js';

export const AUTO_REPLIES_TOPIC = 'auto-replies';

/** Woken when an automatic reply to the message is sent or given up. */
export function outcomeTopic(messageId: string): string {
  return `answered:${messageId}`;
}

/** What to wake after a send, so that a reply need not wait for the timer. */
export function responderTopics({ config }: Context, body: string): string[] {
  return config.GUILDHALL_LLM_URL && body.includes('@') ? [AUTO_REPLIES_TOPIC] : [];
}
