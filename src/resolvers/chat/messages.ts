import type { Message, Thread } from '../../platform/database/models.js';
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
export function maySeeMessage(ctx: Context, message: Message): boolean | Promise<boolean> {
  return message.threadId === ctx.viewer.audienceOf || threads.allows(ctx, message.threadId);
}

export async function findMessage(ctx: Context, id: string): Promise<Message | null> {
  const message = await loadMessage(ctx.database, id);
  return message && (await maySeeMessage(ctx, message)) ? message : null;
}

/** A message's cursor is that of its event, so a subscription can continue where a page ends. */
export function listMessages(ctx: Context, thread: Thread, args: PageArguments): Promise<Page<Message>> {
  const oldestFirst: Ordering<Message, number> = {
    direction: 'asc',
    cursorOf: (message) => encodeCursor(thread.id, message.seq),
    keyOf: (cursor, field) => decodeCursor(thread.id, cursor, field),
  };
  return paginate(args, oldestFirst, ({ range, direction, take }) =>
    ctx.database.query<Message>(MESSAGE_PAGE[direction], [
      thread.id,
      range.gt ?? 0,
      range.lt ?? MAX_SEQ,
      take,
    ]),
  );
}
