import type { Message, Prisma, Thread } from '../../platform/database/models.js';
import { isId } from '../../platform/ids.js';
import { decodeCursor, encodeCursor } from '../../platform/streams/cursor.js';
import { batched, byId } from '../batching.js';
import type { Context } from '../context.js';
import { type Ordering, type Page, type PageArguments, paginate } from '../paging.js';
import { threads } from './threads.js';

const MESSAGES_BY_ID = { name: 'messages_by_id', text: 'SELECT * FROM messages WHERE id = ANY($1)' };
const IN_RANGE = 'SELECT * FROM messages WHERE thread_id = $1 AND seq > $2 AND seq < $3';
const MESSAGE_PAGE = {
  asc: { name: 'messages_ascending', text: `${IN_RANGE} ORDER BY seq LIMIT $4` },
  desc: { name: 'messages_descending', text: `${IN_RANGE} ORDER BY seq DESC LIMIT $4` },
};
const MAX_SEQ = 2 ** 31 - 1;

const loadMessage = batched(async (database, ids) =>
  byId(await database.query<Message>(MESSAGES_BY_ID, [ids])),
);

/** A message is seen by the readers of its thread. */
export function maySeeMessage(ctx: Context, message: Pick<Message, 'threadId'>): boolean | Promise<boolean> {
  return message.threadId === ctx.viewer.audienceOf || threads.allows(ctx, message.threadId);
}

export async function findMessage(ctx: Context, id: string): Promise<Message | null> {
  const message = isId(id) ? await loadMessage(ctx.database, id.toLowerCase()) : null;
  return message && (await maySeeMessage(ctx, message)) ? message : null;
}

/** A message's cursor is that of its event, so a subscription can continue where a page ends. */
function oldestFirst(threadId: string): Ordering<Message, number> {
  return {
    direction: 'asc',
    cursorOf: (message) => encodeCursor(threadId, message.seq),
    keyOf: (cursor, field) => decodeCursor(threadId, cursor, field),
  };
}

interface MessageFilter extends PageArguments {
  since?: Date | null;
  withoutDeleted?: boolean | null;
}

function listMatching(
  ctx: Context,
  thread: Thread,
  args: PageArguments,
  where: Prisma.MessageWhereInput,
): Promise<Page<Message>> {
  return paginate(args, oldestFirst(thread.id), ({ range, direction, take }) =>
    ctx.database.prisma.message.findMany({
      where: { ...where, threadId: thread.id, seq: range },
      orderBy: { seq: direction },
      take,
    }),
  );
}

export function listMessages(ctx: Context, thread: Thread, args: MessageFilter): Promise<Page<Message>> {
  const { since, withoutDeleted } = args;
  if (since || withoutDeleted)
    return listMatching(ctx, thread, args, {
      createdAt: { gt: since ?? undefined },
      deletedAt: withoutDeleted ? null : undefined,
    });
  return paginate(args, oldestFirst(thread.id), ({ range, direction, take }) =>
    ctx.database.query<Message>(MESSAGE_PAGE[direction], [
      thread.id,
      range.gt ?? 0,
      range.lt ?? MAX_SEQ,
      take,
    ]),
  );
}

export function listPins(ctx: Context, thread: Thread, args: PageArguments): Promise<Page<Message>> {
  return listMatching(ctx, thread, args, { pinnedAt: { not: null } });
}

// One statement takes a page of replies for each of many messages. A negative `sign` reads from the end.
const REPLIES = {
  name: 'reply_pages',
  text: `SELECT key, m.* FROM unnest($1::text[]) AS key,
         jsonb_to_record(key::jsonb) AS page (parent uuid, above int, below int, sign int, take int),
         LATERAL (
           SELECT * FROM messages WHERE parent_id = parent AND seq > above AND seq < below AND deleted_at IS NULL
           ORDER BY seq * sign LIMIT take
         ) AS m
         ORDER BY m.seq * sign`,
};

const loadReplies = batched(async (database, keys) => {
  const pages = new Map(keys.map((key): [string, Message[]] => [key, []]));
  for (const reply of await database.query<Message & { key: string }>(REPLIES, [keys]))
    pages.get(reply.key)?.push(reply);
  return pages;
});

export function listReplies(
  ctx: Context,
  { id, threadId }: Message,
  args: PageArguments,
): Promise<Page<Message>> {
  return paginate(args, oldestFirst(threadId), async ({ range, direction, take }) => {
    const sign = direction === 'asc' ? 1 : -1;
    const key = JSON.stringify({ parent: id, above: range.gt ?? 0, below: range.lt ?? MAX_SEQ, sign, take });
    return (await loadReplies(ctx.database, key)) ?? [];
  });
}
