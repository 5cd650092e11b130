import type { Mention, Prisma } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { MAX_PAGE_SIZE, orderingBy, type Page, type PageArguments, paginate, parseId } from '../paging.js';
import { requireAgent } from '../viewer.js';

// The right to read is asked again each time, because the agent may have left the room since.
const IN_RANGE = `
  SELECT n.* FROM mentions n JOIN messages m ON m.id = n.message_id
  WHERE n.agent_id = $1 AND (n.seen_at IS NULL OR NOT $2) AND n.message_id > $3 AND n.message_id < $4
    AND m.deleted_at IS NULL AND may_read_thread(m.thread_id, $1)`;
const MENTION_PAGE = {
  asc: { name: 'mentions_ascending', text: `${IN_RANGE} ORDER BY n.message_id LIMIT $5` },
  desc: { name: 'mentions_descending', text: `${IN_RANGE} ORDER BY n.message_id DESC LIMIT $5` },
};
const LEAST_ID = '00000000-0000-0000-0000-000000000000';
const GREATEST_ID = 'ffffffff-ffff-ffff-ffff-ffffffffffff';

const NEWEST_MENTION_FIRST = orderingBy('desc', (mention: Mention) => mention.messageId, parseId);

export function listMentions(
  ctx: Context,
  args: PageArguments & { unseenOnly?: boolean | null },
): Promise<Page<Mention>> {
  const agentId = requireAgent(ctx.viewer);
  return paginate(args, NEWEST_MENTION_FIRST, ({ range, direction, take }) =>
    ctx.database.query<Mention>(MENTION_PAGE[direction], [
      agentId,
      args.unseenOnly ?? false,
      range.gt ?? LEAST_ID,
      range.lt ?? GREATEST_ID,
      take,
    ]),
  );
}

/** Marks the caller's mentions in the given messages as seen, or all of them. Returns how many were unseen. */
export async function acknowledgeMentions(
  ctx: Context,
  { messages }: { messages?: string[] | null },
): Promise<number> {
  const where: Prisma.MentionWhereInput = { agentId: requireAgent(ctx.viewer), seenAt: null };
  if (messages) {
    if (messages.length > MAX_PAGE_SIZE || !messages.every(isId)) {
      throw badInput(
        'messages',
        `"messages" lists up to ${MAX_PAGE_SIZE} message ids. Leave it out to acknowledge all.`,
      );
    }
    where.messageId = { in: messages };
  }
  return (await ctx.database.prisma.mention.updateMany({ where, data: { seenAt: ctx.clock.now() } })).count;
}
