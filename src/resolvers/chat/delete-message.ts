import { notify } from '../events/notify.js';
import type { Transaction } from '../transaction.js';

/** Leaves a tombstone, so that the thread's order and cursors hold. Deleting it again changes nothing. */
export async function deleteMessage(tx: Transaction, id: string): Promise<void> {
  const [message] = await tx.prisma.message.updateManyAndReturn({
    where: { id, deletedAt: null },
    data: { body: '', deletedAt: tx.now },
  });
  if (!message) return;
  const members = await tx.prisma.threadMember.findMany({
    where: { threadId: message.threadId, thread: { kind: 'DIRECT' } },
  });
  notify(tx, [message.threadId, ...members.map(({ agentId }) => agentId)], 'message.deleted', message);
}
