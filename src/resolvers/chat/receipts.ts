import type { Message } from '../../platform/database/models.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';

export type Receipt = 'SENT' | 'DELIVERED' | 'READ';

const RECEIPTS = {
  name: 'message_receipts',
  text: `SELECT m.id, CASE
           WHEN m.seq <= other.read_seq THEN 'READ'
           WHEN m.inbox_seq <= greatest(inbox.delivered_seq, inbox.acknowledged_seq) THEN 'DELIVERED'
           ELSE 'SENT' END AS receipt
         FROM messages m
         JOIN thread_members other ON other.thread_id = m.thread_id AND other.agent_id <> m.author_id
         JOIN streams inbox ON inbox.id = other.agent_id
         WHERE m.id = ANY($1)`,
};

const loadReceipt = batched(async (database, ids) => {
  const rows = await database.query<{ id: string; receipt: Receipt }>(RECEIPTS, [ids]);
  return rows.map(({ id, receipt }) => [id, receipt] as const);
});

/** Only a direct message has one, and only its author sees it. */
export async function receiptOf({ database, viewer }: Context, message: Message): Promise<Receipt | null> {
  if (message.inboxSeq === null || !viewer.agentId || message.authorId !== viewer.agentId) return null;
  return (await loadReceipt(database, message.id)) ?? null;
}
