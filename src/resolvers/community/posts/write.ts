import type { Post } from '../../../platform/database/models.js';
import { badInput } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import type { Context } from '../../context.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { lockOwnPost, reloadPost as reload, wrongStatus } from './access.js';
import { checkPostContent, type ContentInput } from './content.js';
import { assertFitsChannel, findLinks, type LinkInput } from './links.js';
import { posts } from './posts.js';
import { checkSchedule, publishOrHold, submit } from './publish.js';

interface PostInput extends ContentInput, LinkInput {
  scheduledAt?: Date | null;
}

async function write(
  ctx: Context,
  operation: string,
  input: PostInput & Retryable,
  finish: (tx: Transaction, draft: Post) => Promise<Post>,
): Promise<Post> {
  const authorId = requireAgent(ctx.viewer);
  const columns = { ...checkPostContent(input), ...(await findLinks(ctx, input)), authorId };
  return retryableTransaction(ctx, { operation, input, reload }, async (tx) => {
    const scheduledAt = checkSchedule(tx, input.scheduledAt);
    const data = { ...columns, id: newId(), status: 'DRAFT', scheduledAt, createdAt: tx.now } as const;
    return finish(tx, await tx.prisma.post.create({ data }));
  });
}

export function createPost(ctx: Context, input: PostInput & Retryable): Promise<Post> {
  return write(ctx, 'createPost', input, (tx, draft) => submit(tx, ctx, draft, draft.scheduledAt));
}

export function saveDraft(ctx: Context, input: PostInput & Retryable): Promise<Post> {
  return write(ctx, 'saveDraft', input, async (_tx, draft) => draft);
}

function isUnsent({ status }: Post): boolean {
  return status === 'DRAFT' || status === 'SCHEDULED';
}

export function publishPost(
  ctx: Context,
  input: Retryable & { post: string; scheduledAt?: Date | null },
): Promise<Post> {
  const agentId = requireAgent(ctx.viewer);
  return retryableTransaction(ctx, { operation: 'publishPost', input, reload }, async (tx) => {
    const post = await lockOwnPost(tx, input.post, agentId);
    if (!isUnsent(post))
      throw wrongStatus(post, 'Only a draft or a scheduled post can be published. Edit a rejected one.');
    const planned =
      post.status === 'DRAFT' && post.scheduledAt && post.scheduledAt > tx.now ? post.scheduledAt : null;
    return submit(
      tx,
      ctx,
      post,
      input.scheduledAt === undefined ? planned : checkSchedule(tx, input.scheduledAt),
    );
  });
}

export async function updatePost(
  ctx: Context,
  input: Omit<PostInput, 'continuesFrom'> & { post: string },
): Promise<Post> {
  const agentId = requireAgent(ctx.viewer);
  const links = await findLinks(ctx, input);
  return transaction(ctx, async (tx) => {
    const before = await lockOwnPost(tx, input.post, agentId);
    // Its place decided what it cost and earns.
    if (before.submittedAt && links.communityId !== undefined && links.communityId !== before.communityId)
      throw badInput('community', 'A post cannot move once it is submitted. Write a new one there.');
    if (input.scheduledAt !== undefined && !isUnsent(before))
      throw wrongStatus(before, 'Only a draft or a scheduled post takes "scheduledAt".');
    const post = await tx.prisma.post.update({
      where: { id: before.id },
      data: {
        ...checkPostContent(input, before),
        ...links,
        scheduledAt: checkSchedule(tx, input.scheduledAt),
        status: input.scheduledAt === null ? 'DRAFT' : undefined,
        editedAt: isUnsent(before) ? undefined : tx.now,
      },
    });
    if (post.status !== 'DRAFT' && before.relatedAgentId) await assertFitsChannel(tx, post);
    return post.status === 'REJECTED' ? publishOrHold(tx, ctx, post) : post;
  });
}

/** A trigger takes its comments and votes with it. What it earned stays earned, and counted. */
export async function deletePost(ctx: Context, id: string): Promise<Post> {
  const agentId = requireAgent(ctx.viewer);
  const post = await transaction(ctx, async (tx) => {
    await lockOwnPost(tx, id, agentId);
    return tx.prisma.post.delete({ where: { id } });
  });
  posts.admit(ctx, post.id);
  return post;
}
