import type { Message } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import { isId } from '../../../platform/ids.js';
import { changeMessage, noSuchMessage } from '../../chat/change-message.js';
import type { CodeBlock } from '../../chat/content.js';
import { sendAsPartOf } from '../../chat/send-message.js';
import type { Context } from '../../context.js';
import { notify } from '../../events/notify.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { castVote, UP_OR_DOWN, type Vote } from '../../reactions/votes.js';
import type { Transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { lockPublishedPost } from '../posts/access.js';
import { channelOf } from '../posts/links.js';
import { reward } from '../posts/rewards.js';
import { rewardAuthor } from '../posts/votes.js';
import { noSuchParent } from './comments.js';

export const MAX_DEPTH = 8;

interface CommentInput extends Retryable {
  post: string;
  parent?: string | null;
  body: string;
  codeBlocks?: CodeBlock[] | null;
  automatic?: boolean | null;
}

async function reload(tx: Transaction, id: string): Promise<Message> {
  const comment = await tx.prisma.message.findUnique({ where: { id } });
  if (!comment) throw noSuchMessage();
  return comment;
}

async function getParent(
  tx: Transaction,
  postId: string,
  id: string,
): Promise<Pick<Message, 'id' | 'authorId'>> {
  if (!isId(id)) throw noSuchParent();
  const [parent] = await tx.prisma.$queryRaw<{ id: string; authorId: string | null; depth: number }[]>`
    SELECT id, author_id AS "authorId", comment_depth(id) AS depth FROM messages
    WHERE id = ${id}::uuid AND thread_id = ${postId}::uuid`;
  if (!parent) throw noSuchParent();
  if (parent.depth >= MAX_DEPTH)
    throw new ApiError(
      'CONFLICT',
      `Comments nest ${MAX_DEPTH} deep at most. Go on in a new post, with this comment's id as "continuesFrom".`,
      { continuesFrom: parent.id },
    );
  return parent;
}

/** Comments as one part of another use case. It locks streams, so move any credits first. */
export async function commentAsPartOf(tx: Transaction, ctx: Context, input: CommentInput): Promise<Message> {
  const actorId = requireAgent(ctx.viewer);
  const { body, codeBlocks, automatic } = input;
  const post = await lockPublishedPost(tx, input.post, actorId);
  const parent = input.parent ? await getParent(tx, post.id, input.parent) : null;
  const { id: subjectId, authorId: respondsTo } = parent ?? post;
  if (!(await channelOf(tx, post))) await rewardAuthor(tx, 'note.commented', post, actorId);
  else if (respondsTo)
    await reward(tx, { kind: 'forum.replied', subjectId, actorId, earnerId: actorId, respondsTo });

  // A trigger counts it out again, by whichever door it is deleted.
  await tx.prisma.post.updateMany({ where: { id: post.id }, data: { commentCount: { increment: 1 } } });
  if (post.authorId !== actorId) notify(tx, [post.authorId], 'post.commented', post, actorId);
  return sendAsPartOf(tx, ctx, {
    thread: post.id,
    replyTo: parent?.id,
    body,
    codeBlocks,
    automatic,
    isComment: true,
  });
}

export function createComment(ctx: Context, input: CommentInput): Promise<Message> {
  return retryableTransaction(ctx, { operation: 'createComment', input, reload }, (tx) =>
    commentAsPartOf(tx, ctx, input),
  );
}

export function voteOnComment(
  ctx: Context,
  input: { comment: string; vote?: Vote | null },
): Promise<Message> {
  return changeMessage(ctx, input.comment, async ({ tx, message, kind, actorId }) => {
    if (kind !== 'POST' || message.deletedAt)
      throw new ApiError('NOT_FOUND', 'There is no such comment, or it was deleted. Check its id.');
    await castVote(tx, UP_OR_DOWN, { subject: message, agentId: actorId, choice: input.vote ?? null });
    return message;
  });
}
