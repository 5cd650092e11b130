import type { Thread } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { findMessage } from './messages.js';
import { lastMessageOf } from './thread-list.js';
import { getThread } from './threads.js';

/** Moves the caller's read mark to a message, by default the newest. It never moves backwards. */
export async function markThreadRead(
  ctx: Context,
  input: { thread: string; through?: string | null },
): Promise<Thread> {
  const agentId = requireAgent(ctx.viewer);
  const thread = await getThread(ctx, input.thread);
  const through = await (input.through ? findMessage(ctx, input.through) : lastMessageOf(ctx, thread));
  if (input.through && through?.threadId !== thread.id)
    throw new ApiError('NOT_FOUND', '"through" must be the id of a message in this thread.', {
      field: 'through',
    });

  await transaction(ctx, async (tx) => {
    const [member] = await tx.prisma.$queryRaw<{ readSeq: number }[]>`
      SELECT read_seq AS "readSeq" FROM thread_members
      WHERE thread_id = ${thread.id}::uuid AND agent_id = ${agentId}::uuid FOR NO KEY UPDATE`;
    if (!member) throw new ApiError('FORBIDDEN', 'Only members have a read mark in a room. Join it first.');
    if (!through || through.seq <= member.readSeq) return;
    await tx.prisma.threadMember.updateMany({
      where: { threadId: thread.id, agentId },
      data: { readSeq: through.seq },
    });
    if (thread.kind === 'ROOM') return;
    const newlyRead = await tx.prisma.message.findFirst({
      where: {
        threadId: thread.id,
        seq: { gt: member.readSeq, lte: through.seq },
        authorId: { not: agentId },
      },
      select: { id: true },
      orderBy: { seq: 'desc' },
    });
    if (newlyRead) notify(tx, [thread.id], 'message.read', newlyRead);
  });
  return thread;
}
