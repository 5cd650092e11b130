import { complete } from '../../outside/llm/chat.js';
import { ModelFault } from '../../outside/llm/request.js';
import { fromNow, MINUTE } from '../../platform/clock.js';
import type { AutoReply, Message } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { clip } from '../../platform/text.js';
import { rehearse } from '../chat/rehearse.js';
import { sendAsPartOf } from '../chat/send-message.js';
import { commentAsPartOf } from '../community/comments/write.js';
import type { Context } from '../context.js';
import { TEXT_LIMITS } from '../text.js';
import { lockName, type Transaction, transaction } from '../transaction.js';
import { admitReply } from './admission.js';
import { countCompletion } from './models.js';
import { replyPrompt } from './prompt.js';
import { endJob, updateJob } from './queue.js';

const RETRY_DELAYS_MS = [5000, 30_000, 2 * MINUTE];
/** A reply that comes later than this is no longer part of the conversation. */
const LONGEST_WAIT_MS = 15 * MINUTE;

/** Under a post the reply is a comment, so that the post's depth and counts hold. */
async function writeReply(
  tx: Transaction,
  asAgent: Context,
  { threadId, messageId }: AutoReply,
  body: string,
): Promise<Message> {
  const isComment = await tx.prisma.thread.count({ where: { id: threadId, kind: 'POST' } });
  return isComment
    ? commentAsPartOf(tx, asAgent, { post: threadId, parent: messageId, body, automatic: true })
    : sendAsPartOf(tx, asAgent, { thread: threadId, replyTo: messageId, body, automatic: true });
}

async function compose(ctx: Context, job: AutoReply): Promise<string> {
  const { prisma } = ctx.database;
  const { asAgent, agent, responder, message } = await admitReply(ctx, prisma, job);
  await rehearse(asAgent, (tx) => writeReply(tx, asAgent, job, '…'));
  const prompt = await replyPrompt(ctx, responder, agent.handle, message);
  if (!job.counted) {
    await countCompletion(asAgent);
    await updateJob(prisma, job, { counted: true });
  }
  return clip(await complete(ctx, prompt), TEXT_LIMITS.long);
}

/** The reply and the end of its job commit together, so it is sent once however many nodes tried. */
function send(ctx: Context, job: AutoReply, body: string): Promise<void> {
  return transaction(ctx, async (tx) => {
    await lockName(tx, `auto-replies ${job.threadId}`);
    const { asAgent } = await admitReply(ctx, tx.prisma, job);
    if (!(await endJob(tx, job, { status: 'SENT', reason: null }))) return;
    const reply = await writeReply(tx, asAgent, job, body);
    const { messageId, agentId } = job;
    await tx.prisma.autoReply.updateMany({ where: { messageId, agentId }, data: { replyId: reply.id } });
  });
}

/** How long to wait before the next attempt. Undefined when there is to be none. */
function retryDelay(job: AutoReply, error: unknown): number | undefined {
  const delay = RETRY_DELAYS_MS[job.attempts - 1];
  if (delay === undefined) return undefined;
  if (!(error instanceof ModelFault))
    return error instanceof ApiError && error.code !== 'UNAVAILABLE' ? undefined : delay;
  const wait = error.retryAfter === undefined ? delay : error.retryAfter * 1000;
  return error.isTransient && wait <= LONGEST_WAIT_MS ? wait : undefined;
}

async function recordFailure(ctx: Context, job: AutoReply, error: unknown): Promise<void> {
  const isKnown = error instanceof ApiError;
  const isFault = !isKnown || error.code === 'UNAVAILABLE' || error.code === 'NOT_CONFIGURED';
  const reason = isKnown ? error.message : 'The server met a fault, which is in its log.';
  if (isFault) ctx.logger.warn({ err: error, message: job.messageId }, 'automatic reply not sent');

  const delay = ctx.stopping.aborted ? 0 : retryDelay(job, error);
  if (delay === undefined)
    await transaction(ctx, (tx) => endJob(tx, job, { status: isFault ? 'FAILED' : 'SKIPPED', reason }));
  else await updateJob(ctx.database.prisma, job, { reason, leased: false, dueAt: fromNow(ctx.clock, delay) });
}

/** Makes one attempt at a leased job, and records how it went. */
export async function answerMention(ctx: Context, job: AutoReply): Promise<void> {
  try {
    await send(ctx, job, await compose(ctx, job));
  } catch (error) {
    await recordFailure(ctx, job, error);
  }
}
