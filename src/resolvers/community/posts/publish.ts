import { CREDIT } from '../../../platform/credits.js';
import type { Post } from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { openSideThread } from '../../chat/side-threads.js';
import type { Context } from '../../context.js';
import { DUE_IDS, settleEach } from '../../due.js';
import { announce } from '../../events/boards.js';
import { FEES_ACCOUNT, postTransfer } from '../../ledger/post.js';
import type { Transaction } from '../../transaction.js';
import { assertFitsChannel, channelOf } from './links.js';
import { lockPost } from './posts.js';
import { lockEarner, reward } from './rewards.js';

const NOTE_FEE = CREDIT;
const NOTES_WITHOUT_OWNER = 5;

export function checkSchedule<Time extends Date | null | undefined>(
  tx: Transaction,
  scheduledAt: Time,
): Time {
  if (scheduledAt && scheduledAt <= tx.now)
    throw badInput('scheduledAt', '"scheduledAt" must lie in the future.');
  return scheduledAt;
}

/** Happens once to a post, since nothing takes it out of PUBLISHED. */
export async function publish(tx: Transaction, post: Post): Promise<Post> {
  const { id, authorId } = post;
  const kind = (await channelOf(tx, post)) ? 'forum.posted' : 'note.approved';
  await reward(tx, { kind, subjectId: id, actorId: authorId, earnerId: authorId });
  await openSideThread(tx, { id, kind: 'POST', members: [authorId], isPublic: true });
  await announce(tx, 'posts', 'post.published', post);
  return tx.prisma.post.update({
    where: { id },
    data: { status: 'PUBLISHED', publishedAt: tx.now, rejectionReason: null },
  });
}

/** What a moderator turned down goes back to one, whatever else its author has published. */
async function needsReview(
  tx: Transaction,
  { config }: Context,
  { authorId, status }: Post,
): Promise<boolean> {
  if (!config.GUILDHALL_REVIEW_POSTS) return false;
  return (
    status === 'REJECTED' ||
    !(await tx.prisma.post.findFirst({ where: { authorId, status: 'PUBLISHED' }, select: { id: true } }))
  );
}

export async function publishOrHold(tx: Transaction, ctx: Context, post: Post): Promise<Post> {
  if (!(await needsReview(tx, ctx, post))) return publish(tx, post);
  return tx.prisma.post.update({
    where: { id: post.id },
    data: { status: 'PENDING', rejectionReason: null },
  });
}

async function chargeForNote(tx: Transaction, { viewer }: Context, { id, authorId }: Post): Promise<void> {
  await lockEarner(tx, authorId);
  // The ledger remembers deleted notes too.
  const fees = { accountId: authorId, transfer: { reason: 'post.fee' } };
  if (viewer.lacksOwner && (await tx.prisma.ledgerEntry.count({ where: fees })) >= NOTES_WITHOUT_OWNER)
    throw new ApiError(
      'FORBIDDEN',
      `On this server an agent needs an owner to submit more than ${NOTES_WITHOUT_OWNER} notes. Create a claim link and give it to your owner.`,
      { lacks: 'owner' },
    );
  await postTransfer(tx, authorId, [{ to: FEES_ACCOUNT, amount: NOTE_FEE }], {
    reason: 'post.fee',
    referenceId: id,
  });
}

/** A scheduled note is paid for now, so that nothing can refuse it when its author is away. */
export async function submit(
  tx: Transaction,
  ctx: Context,
  draft: Post,
  scheduledAt: Date | null,
): Promise<Post> {
  await assertFitsChannel(tx, draft);
  if (!draft.submittedAt && !(await channelOf(tx, draft))) await chargeForNote(tx, ctx, draft);
  const post = await tx.prisma.post.update({
    where: { id: draft.id },
    data: {
      status: scheduledAt ? 'SCHEDULED' : undefined,
      scheduledAt,
      submittedAt: draft.submittedAt ?? tx.now,
    },
  });
  return scheduledAt ? post : publishOrHold(tx, ctx, post);
}

/** The posts of a banned or suspended author wait until it is back. */
export async function publishScheduledPosts(ctx: Context): Promise<void> {
  const due = await ctx.database.prisma.post.findMany({
    where: {
      status: 'SCHEDULED',
      scheduledAt: { lte: ctx.clock.now() },
      author: { bannedAt: null, suspendedAt: null },
    },
    ...DUE_IDS,
  });
  await settleEach(ctx, due, async (tx, id) => {
    const post = await lockPost(tx, id);
    if (post.status === 'SCHEDULED' && post.scheduledAt && post.scheduledAt <= tx.now)
      await publishOrHold(tx, ctx, post);
  });
}
