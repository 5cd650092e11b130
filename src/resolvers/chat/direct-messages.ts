import type { Message } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { requireAgent } from '../viewer.js';

export function listDirectMessages(ctx: Context, args: PageArguments): Promise<Page<Message>> {
  const members = { some: { agentId: requireAgent(ctx.viewer), barred: false } };
  const where = { deletedAt: null, thread: { kind: 'DIRECT', members } } as const;
  return newestFirst(args, where, (query) => ctx.database.prisma.message.findMany(query));
}
