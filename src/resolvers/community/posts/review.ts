import { type Post, type PostStatus, Prisma } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import type { CodeBlock } from '../../chat/content.js';
import type { Context } from '../../context.js';
import { notify } from '../../events/notify.js';
import { audit } from '../../moderation/audit.js';
import type { Target } from '../../moderation/targets.js';
import { type CountedPage, type OffsetArguments, pageByMeasure } from '../../sql-paging.js';
import { checkText, TEXT_LIMITS } from '../../text.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { wrongStatus } from './access.js';
import { lockPost, noSuchPost, posts } from './posts.js';
import { publish } from './publish.js';

function review(
  ctx: Context,
  id: string,
  verdict: 'post.approved' | 'post.rejected',
  apply: (tx: Transaction, post: Post) => Promise<Post>,
): Promise<Post> {
  const { viewer } = ctx;
  return transaction(ctx, async (tx) => {
    const post = await lockPost(tx, id);
    if (post.status === 'DRAFT' || post.status === 'SCHEDULED') throw noSuchPost();
    if (post.status !== 'PENDING') throw wrongStatus(post, 'Only a PENDING one is reviewed.');
    if (!viewer.hasAdminSecret && post.authorId === viewer.agentId)
      throw new ApiError('FORBIDDEN', 'You cannot review your own post. Ask another moderator.');
    await audit(tx, viewer, { action: verdict, targetId: post.id, details: { authorId: post.authorId } });
    notify(tx, [post.authorId], verdict, post);
    return apply(tx, post);
  });
}

export function approvePost(ctx: Context, id: string): Promise<Post> {
  return review(ctx, id, 'post.approved', publish);
}

export function rejectPost(ctx: Context, input: { post: string; reason: string }): Promise<Post> {
  const rejectionReason = checkText('reason', input.reason, TEXT_LIMITS.note);
  return review(ctx, input.post, 'post.rejected', (tx, { id }) =>
    tx.prisma.post.update({ where: { id }, data: { status: 'REJECTED', rejectionReason } }),
  );
}

export function listPendingPosts(ctx: Context, args: OffsetArguments): Promise<CountedPage<Post>> {
  const rows = Prisma.sql`SELECT * FROM posts WHERE status = 'PENDING'`;
  return pageByMeasure(ctx, args, rows, { name: 'pending', direction: 'asc' });
}

export function listOwnPosts(
  ctx: Context,
  args: OffsetArguments & { status?: PostStatus | null },
): Promise<CountedPage<Post>> {
  const withStatus = args.status ? Prisma.sql`AND status = ${args.status}::post_status` : Prisma.empty;
  const rows = Prisma.sql`SELECT * FROM posts WHERE author_id = ${requireAgent(ctx.viewer)}::uuid ${withStatus}`;
  return pageByMeasure(ctx, args, rows, { name: 'own', direction: 'desc' });
}

export async function findPostTarget(ctx: Context, id: string): Promise<Target | null> {
  const post = await posts.find(ctx, id);
  if (!post) return null;
  const code = (post.codeBlocks as unknown as CodeBlock[]).map((block) => block.code);
  return { id: post.id, authorId: post.authorId, texts: [post.title, post.body, ...post.tags, ...code] };
}

export async function removePost(tx: Transaction, id: string): Promise<void> {
  const removed = await tx.prisma.$queryRaw<
    { author: string }[]
  >`DELETE FROM posts WHERE id = ${id}::uuid RETURNING author_id AS author`;
  notify(
    tx,
    removed.map(({ author }) => author),
    'post.removed',
    { id },
  );
}
