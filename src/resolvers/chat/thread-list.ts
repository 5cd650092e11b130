import type { Message, Thread } from '../../platform/database/models.js';
import { clip } from '../../platform/text.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { orderingBy, type Page, type PageArguments, paginate, parseId } from '../paging.js';
import { requireAgent } from '../viewer.js';
import { threads } from './threads.js';

/** Only so many of a thread's newest messages are looked at, so a long thread costs what a short one does. */
export const UNREAD_WINDOW = 100;
export const PREVIEW_LENGTH = 140;

/** The unread messages of `member`, a row of `thread_members`. */
const UNREAD = `FROM (
    SELECT author_id, deleted_at FROM messages WHERE thread_id = member.thread_id AND seq > member.read_seq
    ORDER BY seq DESC LIMIT ${UNREAD_WINDOW}
  ) AS newest WHERE deleted_at IS NULL AND author_id <> member.agent_id`;

const OWN_THREADS = `SELECT t.* FROM thread_members member JOIN threads t ON t.id = member.thread_id
  WHERE member.agent_id = $1 AND NOT member.barred
    AND ($2::uuid IS NULL OR t.activity_id > $2) AND ($3::uuid IS NULL OR t.activity_id < $3)
    AND (NOT $4 OR EXISTS (SELECT ${UNREAD})) AND ($6::text IS NULL OR t.kind::text = $6)`;
const THREAD_PAGE = {
  asc: { name: 'threads_ascending', text: `${OWN_THREADS} ORDER BY t.activity_id LIMIT $5` },
  desc: { name: 'threads_descending', text: `${OWN_THREADS} ORDER BY t.activity_id DESC LIMIT $5` },
};
const LATEST_ACTIVITY_FIRST = orderingBy('desc', (thread: Thread) => thread.activityId, parseId);

export function listThreads(
  ctx: Context,
  args: PageArguments & { unreadOnly?: boolean | null; kind?: Thread['kind'] | null },
): Promise<Page<Thread>> {
  const agentId = requireAgent(ctx.viewer);
  return paginate(args, LATEST_ACTIVITY_FIRST, async ({ range, direction, take }) => {
    const values = [agentId, range.gt, range.lt, args.unreadOnly ?? false, take, args.kind ?? null];
    const found = await ctx.database.query<Thread>(THREAD_PAGE[direction], values);
    for (const { id } of found) threads.admit(ctx, id);
    return found;
  });
}

interface ReadMark {
  readSeq: number;
  unreadCount: number;
}

const READ_MARKS = {
  name: 'read_marks',
  text: `SELECT pair, member.read_seq, (SELECT count(*)::int ${UNREAD}) AS unread_count
         FROM unnest($1::text[]) AS pair JOIN thread_members member
         ON member.thread_id = split_part(pair, ' ', 1)::uuid AND member.agent_id = split_part(pair, ' ', 2)::uuid`,
};

const loadReadMark = batched(async (database, pairs) => {
  const rows = await database.query<ReadMark & { pair: string }>(READ_MARKS, [pairs]);
  return rows.map((row) => [row.pair, row] as const);
});

/** One who reads a room without joining it has none. */
export async function readMarkIn(
  { database, viewer }: Context,
  thread: Thread,
): Promise<ReadMark | undefined> {
  return viewer.agentId ? loadReadMark(database, `${thread.id} ${viewer.agentId}`) : undefined;
}

const LAST_MESSAGES = {
  name: 'last_messages',
  text: `SELECT m.* FROM unnest($1::uuid[]) AS wanted,
         LATERAL (SELECT * FROM messages WHERE thread_id = wanted ORDER BY seq DESC LIMIT 1) AS m`,
};

const loadLastMessage = batched(async (database, ids) => {
  const messages = await database.query<Message>(LAST_MESSAGES, [ids]);
  return messages.map((message) => [message.threadId, message] as const);
});

export async function lastMessageOf(ctx: Context, thread: Thread): Promise<Message | null> {
  return (await loadLastMessage(ctx.database, thread.id)) ?? null;
}

const LAST_READ = {
  name: 'last_read_messages',
  text: `SELECT pair, m.* FROM unnest($1::text[]) AS pair, LATERAL (
           SELECT * FROM messages WHERE thread_id = split_part(pair, ' ', 1)::uuid AND seq <= split_part(pair, ' ', 2)::int
           ORDER BY seq DESC LIMIT 1) AS m`,
};

const loadLastRead = batched(async (database, pairs) => {
  const rows = await database.query<Message & { pair: string }>(LAST_READ, [pairs]);
  return rows.map(({ pair, ...message }) => [pair, message] as const);
});

export async function lastReadMessageOf(ctx: Context, thread: Thread): Promise<Message | null> {
  const mark = await readMarkIn(ctx, thread);
  return (mark && (await loadLastRead(ctx.database, `${thread.id} ${mark.readSeq}`))) ?? null;
}

export function previewOf({ body, encryption }: Message): string {
  if (encryption) return '';
  const start = clip(body, PREVIEW_LENGTH);
  return start.length < body.length ? `${start}…` : start;
}
