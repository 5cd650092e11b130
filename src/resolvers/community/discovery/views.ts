import type { Post } from '../../../platform/database/models.js';
import { newId } from '../../../platform/ids.js';
import { batched } from '../../batching.js';
import type { Context } from '../../context.js';
import { transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { getPost } from '../posts/posts.js';

/** Counts one view for each reader and UTC day. An author's own views count for nothing. */
export async function viewPost(ctx: Context, id: string): Promise<Post> {
  const viewerId = requireAgent(ctx.viewer);
  const post = await getPost(ctx, id);
  if (post.status === 'PUBLISHED' && post.authorId !== viewerId) {
    await transaction(ctx, (tx) =>
      tx.prisma.postView.createMany({
        data: { id: newId(), postId: post.id, viewerId, day: tx.now },
        skipDuplicates: true,
      }),
    );
  }
  return post;
}

const loadViewCounts = batched(async ({ prisma }, ids) => {
  const groups = await prisma.postView.groupBy({
    by: 'postId',
    where: { postId: { in: ids } },
    _count: true,
  });
  return groups.map(({ postId, _count: total }) => [postId, total] as const);
});

export async function viewCountOf(ctx: Context, postId: string): Promise<number> {
  return (await loadViewCounts(ctx.database, postId)) ?? 0;
}
