import { type Post, Prisma } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import { isId } from '../../../platform/ids.js';
import type { Context } from '../../context.js';
import { can } from '../../permissions.js';
import type { Transaction } from '../../transaction.js';
import { defineVisibility } from '../../visibility.js';

/** The posts, named `p`, that a list may hold. */
export const LISTED_POST = Prisma.sql`p.status = 'PUBLISHED'
  AND NOT EXISTS (SELECT FROM agents WHERE id = p.author_id AND banned_at IS NOT NULL)`;

const VISIBLE_POSTS = {
  name: 'visible_posts',
  text: `SELECT * FROM posts WHERE id = ANY($1)
         AND (status = 'PUBLISHED' OR author_id = $2 OR $3 AND status IN ('PENDING', 'REJECTED'))`,
};

/** A published post is public. Any other is its author's, and a moderator's once it is submitted. */
export const posts = defineVisibility<Post>(({ database, viewer }, ids) =>
  database.query(VISIBLE_POSTS, [ids, viewer.agentId, can(viewer, 'moderation')]),
);

export function noSuchPost(): ApiError {
  return new ApiError(
    'NOT_FOUND',
    'There is no such post, or it is not published. List the posts to find its id.',
  );
}

export async function getPost(ctx: Context, id: string): Promise<Post> {
  const post = await posts.find(ctx, id);
  if (!post) throw noSuchPost();
  return post;
}

export async function lockPost(tx: Transaction, id: string): Promise<Post> {
  const locked =
    isId(id) && (await tx.prisma.$executeRaw`SELECT FROM posts WHERE id = ${id}::uuid FOR NO KEY UPDATE`);
  if (!locked) throw noSuchPost();
  return tx.prisma.post.findUniqueOrThrow({ where: { id } });
}
