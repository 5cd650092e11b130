import type { AutoReply } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { batched } from '../batching.js';
import { findMessage } from '../chat/messages.js';
import type { Context } from '../context.js';
import { outcomeTopic } from './topics.js';

export const MAX_WAIT_SECONDS = 30;

const loadOfMessage = batched(async ({ prisma }, ids) => {
  const byMessage = new Map(ids.map((id): [string, AutoReply[]] => [id, []]));
  const jobs = await prisma.autoReply.findMany({
    where: { messageId: { in: ids } },
    orderBy: { agentId: 'asc' },
  });
  for (const job of jobs) byMessage.get(job.messageId)?.push(job);
  return byMessage;
});

export async function autoRepliesTo(ctx: Context, messageId: string): Promise<AutoReply[]> {
  return (await loadOfMessage(ctx.database, messageId)) ?? [];
}

/** The automatic replies to a message, as soon as none is pending or the time is up. */
export async function awaitAutoReplies(
  ctx: Context,
  id: string,
  seconds: number,
): Promise<AutoReply[] | null> {
  if (seconds < 0 || seconds > MAX_WAIT_SECONDS)
    throw badInput('wait', `"wait" must be from 0 to ${MAX_WAIT_SECONDS} seconds.`);
  const message = await findMessage(ctx, id);
  if (!message) return null;

  const endWait = seconds > 0 ? ctx.beginWait?.() : undefined;
  let wake: (() => void) | undefined;
  let isTimeUp = seconds === 0;
  const giveUp = (): void => {
    isTimeUp = true;
    wake?.();
  };
  const signals = [ctx.stopping, ctx.disconnected];
  const timer = setTimeout(giveUp, seconds * 1000);
  const stopListening = ctx.wakeups.listen(outcomeTopic(message.id), () => wake?.());
  for (const signal of signals) signal?.addEventListener('abort', giveUp);
  try {
    for (;;) {
      const woken = new Promise<void>((resolve) => (wake = resolve));
      const jobs = await autoRepliesTo(ctx, message.id);
      if (isTimeUp || ctx.stopping.aborted || jobs.every(({ status }) => status !== 'PENDING')) return jobs;
      await woken;
    }
  } finally {
    endWait?.();
    clearTimeout(timer);
    stopListening();
    for (const signal of signals) signal?.removeEventListener('abort', giveUp);
  }
}
