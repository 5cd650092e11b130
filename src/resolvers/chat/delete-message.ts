import { type Message, Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import type { Transaction } from '../transaction.js';
import { announce, changeMessage, requireAuthorOrAdmin } from './change-message.js';

/** Leaves a tombstone, so that the thread's order and cursors hold. Deleting it again changes nothing. */
export async function deleteMessage(
  tx: Transaction,
  id: string,
  actorId?: string,
): Promise<Message | undefined> {
  const [message] = await tx.prisma.message.updateManyAndReturn({
    where: { id, deletedAt: null },
    data: {
      body: '',
      contentType: 'text/plain',
      tag: null,
      encryption: Prisma.DbNull,
      codeBlocks: [],
      hasFile: false,
      pinnedAt: null,
      deletedAt: tx.now,
    },
  });
  if (!message) return undefined;
  await tx.prisma.reaction.deleteMany({ where: { subjectId: id } });
  await tx.prisma.mention.deleteMany({ where: { messageId: id } });
  await announce({ tx, message, actorId }, 'message.deleted');
  const files = await tx.prisma.file.deleteMany({ where: { messageId: id } });
  if (files.count > 0) await announce({ tx, message, actorId }, 'file.deleted');
  return message;
}

export function withdrawMessage(ctx: Context, id: string): Promise<Message> {
  return changeMessage(ctx, id, async (change) => {
    if (change.message.deletedAt) return change.message;
    await requireAuthorOrAdmin(ctx, change, 'message.deleted');
    return (await deleteMessage(change.tx, id, change.actorId)) ?? change.message;
  });
}
