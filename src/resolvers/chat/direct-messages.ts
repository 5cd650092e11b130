import type { Message, Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { requireAgent } from '../viewer.js';

interface DirectMessageFilter extends PageArguments {
  sent?: boolean | null;
  unreadOnly?: boolean | null;
}

const MARKS_BEHIND = {
  name: 'direct_read_marks_behind',
  text: `SELECT me.thread_id AS "threadId", me.read_seq AS "readSeq"
    FROM thread_members me JOIN threads t ON t.id = me.thread_id AND t.kind = 'DIRECT'
    WHERE me.agent_id = $1 AND EXISTS (SELECT FROM messages m WHERE m.thread_id = t.id AND m.seq > me.read_seq)`,
};

async function unreadBy({ database }: Context, agentId: string): Promise<Prisma.MessageWhereInput> {
  const marks = await database.query<{ threadId: string; readSeq: number }>(MARKS_BEHIND, [agentId]);
  if (marks.length === 0) return { id: { in: [] } };
  return { OR: marks.map(({ threadId, readSeq }) => ({ threadId, seq: { gt: readSeq } })) };
}

export async function listDirectMessages(ctx: Context, args: DirectMessageFilter): Promise<Page<Message>> {
  const agentId = requireAgent(ctx.viewer);
  const members = { some: { agentId, barred: false } };
  const AND: Prisma.MessageWhereInput[] = [];
  if (args.sent) AND.push({ authorId: agentId });
  if (args.sent === false || args.unreadOnly)
    AND.push({ OR: [{ authorId: null }, { authorId: { not: agentId } }] });
  if (args.unreadOnly) AND.push(await unreadBy(ctx, agentId));
  const where = { deletedAt: null, thread: { kind: 'DIRECT', members }, AND } as const;
  return newestFirst(args, where, (query) => ctx.database.prisma.message.findMany(query));
}
