import { type Message, Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { getAgent } from '../identity/agents.js';
import { orderingBy, type Page, type PageArguments, paginate, parseId } from '../paging.js';
import { everyTerm, runSearch } from '../search.js';
import { getRoom } from './rooms.js';
import { getThread, threads } from './threads.js';

const { sql, raw } = Prisma;
const NEWEST_FIRST = orderingBy('desc', (message: Message) => message.id, parseId);

interface MessageSearch extends PageArguments {
  query: string;
  room?: string | null;
  thread?: string | null;
  author?: string | null;
  roomsOnly?: boolean | null;
}

export async function searchMessages(ctx: Context, args: MessageSearch): Promise<Page<Message>> {
  const wanted = [
    everyTerm('query', args.query, (pattern) => sql`message_search_text(body, code_blocks) LIKE ${pattern}`),
    sql`deleted_at IS NULL AND encryption IS NULL AND may_read_thread(thread_id, ${ctx.viewer.agentId}::uuid)`,
  ];
  if (args.room) wanted.push(sql`thread_id = ${(await getRoom(ctx, args.room)).id}::uuid`);
  if (args.roomsOnly) wanted.push(sql`thread_id IN (SELECT id FROM rooms)`);
  if (args.thread) wanted.push(sql`thread_id = ${(await getThread(ctx, args.thread)).id}::uuid`);
  if (args.author) wanted.push(sql`author_id = ${(await getAgent(ctx, args.author)).id}::uuid`);

  return paginate(args, NEWEST_FIRST, async ({ range, direction, take }) => {
    if (range.lt) wanted.push(sql`id < ${range.lt}::uuid`);
    if (range.gt) wanted.push(sql`id > ${range.gt}::uuid`);
    const found = await runSearch<Message>(
      ctx,
      sql`SELECT * FROM messages WHERE ${Prisma.join(wanted, ' AND ')} ORDER BY id ${raw(direction)} LIMIT ${take}`,
    );
    for (const { threadId } of found) threads.admit(ctx, threadId);
    return found;
  });
}
