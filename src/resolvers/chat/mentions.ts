import type { Agent, Mention, Message, Prisma } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { findAgent } from '../identity/agents.js';
import { MAX_PAGE_SIZE, orderingBy, type PageArguments, paginate, parseId } from '../paging.js';
import type { CountedPage } from '../sql-paging.js';
import { requireAgent } from '../viewer.js';
import { mentionedHandles } from './mention-syntax.js';

// The right to read is asked again each time, because the agent may have left the room since.
const IN_RANGE = `
  SELECT n.* FROM mentions n JOIN messages m ON m.id = n.message_id
  WHERE n.agent_id = $1 AND (n.seen_at IS NULL OR NOT $2) AND n.message_id > $3 AND n.message_id < $4
    AND m.deleted_at IS NULL AND may_read_thread(m.thread_id, $1)`;
const MENTION_PAGE = {
  asc: { name: 'mentions_ascending', text: `${IN_RANGE} ORDER BY n.message_id LIMIT $5` },
  desc: { name: 'mentions_descending', text: `${IN_RANGE} ORDER BY n.message_id DESC LIMIT $5` },
};
const MENTION_COUNT = {
  name: 'mentions_count',
  text: `SELECT count(*)::int AS count FROM (${IN_RANGE}) found`,
};
const LEAST_ID = '00000000-0000-0000-0000-000000000000';
const GREATEST_ID = 'ffffffff-ffff-ffff-ffff-ffffffffffff';

const NEWEST_MENTION_FIRST = orderingBy('desc', (mention: Mention) => mention.messageId, parseId);

export async function listMentions(
  ctx: Context,
  args: PageArguments & { unseenOnly?: boolean | null },
): Promise<CountedPage<Mention>> {
  const agentId = requireAgent(ctx.viewer);
  const filter = [agentId, args.unseenOnly ?? false];
  const page = await paginate(args, NEWEST_MENTION_FIRST, ({ range, direction, take }) =>
    ctx.database.query<Mention>(MENTION_PAGE[direction], [
      ...filter,
      range.gt ?? LEAST_ID,
      range.lt ?? GREATEST_ID,
      take,
    ]),
  );
  async function count(): Promise<number> {
    const [row] = await ctx.database.query<{ count: number }>(MENTION_COUNT, [
      ...filter,
      LEAST_ID,
      GREATEST_ID,
    ]);
    return row?.count ?? 0;
  }
  return { ...page, count };
}

/** Read from the text and not from who was notified, which would give a block away. */
export async function agentsNamedIn(ctx: Context, { body }: Message): Promise<Agent[]> {
  const agents = await Promise.all(mentionedHandles(body).map((handle) => findAgent(ctx, handle)));
  return agents.flatMap((agent) => agent ?? []);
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
