import { type Message, Prisma } from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { batched } from '../../batching.js';
import { findMessage } from '../../chat/messages.js';
import type { Context } from '../../context.js';
import { scoreOf, UP_OR_DOWN } from '../../reactions/votes.js';
import { type CountedPage, type OffsetArguments, pageByMeasure, type Sorting } from '../../sql-paging.js';
import { getPost } from '../posts/posts.js';

const { sql, empty } = Prisma;

export type CommentSort = 'OLDEST' | 'NEWEST' | 'TOP';

const SORTINGS: Record<CommentSort, Sorting> = {
  OLDEST: { name: 'oldest', measure: sql`seq`, direction: 'asc' },
  NEWEST: { name: 'newest', measure: sql`seq`, direction: 'desc' },
  TOP: { name: 'top', measure: sql`-${scoreOf(UP_OR_DOWN, sql`found.id`)}`, direction: 'asc' },
};

interface CommentArguments extends OffsetArguments {
  post: string;
  parent?: string | null;
  topLevel?: boolean | null;
  sort?: CommentSort | null;
}

export function noSuchParent(): ApiError {
  return new ApiError('NOT_FOUND', '"parent" must be the id of a comment on this post.', { field: 'parent' });
}

/** A deleted comment stays listed while it has answers, so that they keep their place in the tree. */
export async function listComments(ctx: Context, args: CommentArguments): Promise<CountedPage<Message>> {
  const { parent, topLevel } = args;
  if (parent && topLevel) throw badInput('topLevel', 'Give "parent" or "topLevel", not both.');
  const post = await getPost(ctx, args.post);
  if (parent && (await findMessage(ctx, parent))?.threadId !== post.id) throw noSuchParent();
  const rows = sql`SELECT * FROM messages m WHERE thread_id = ${post.id}::uuid
    ${parent ? sql`AND parent_id = ${parent}::uuid` : empty} ${topLevel ? sql`AND parent_id IS NULL` : empty}
    AND (deleted_at IS NULL OR EXISTS (SELECT FROM messages WHERE parent_id = m.id))`;
  return pageByMeasure(ctx, args, rows, SORTINGS[args.sort ?? 'OLDEST']);
}

const DEPTHS = {
  name: 'comment_depths',
  text: 'SELECT m.id, comment_depth(m.id) AS depth FROM messages m JOIN posts p ON p.id = m.thread_id WHERE m.id = ANY($1)',
};

const loadDepth = batched(async (database, ids) => {
  const rows = await database.query<{ id: string; depth: number }>(DEPTHS, [ids]);
  return rows.map(({ id, depth }) => [id, depth] as const);
});

/** Null for a message that is no comment. */
export async function depthOf(ctx: Context, message: Message): Promise<number | null> {
  return (await loadDepth(ctx.database, message.id)) ?? null;
}
