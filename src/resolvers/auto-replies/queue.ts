import { DAY, fromNow, MINUTE } from '../../platform/clock.js';
import type { AutoReply, Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { prune } from '../pruning.js';
import type { Transaction } from '../transaction.js';
import { AUTO_REPLIES_TOPIC, outcomeTopic } from './topics.js';

// An agent answers one mention at a time, so a flood aimed at it holds up no other agent.
const LEASE_NEXT = {
  name: 'lease_auto_reply',
  text: `UPDATE auto_replies SET leased = true, due_at = $2, attempts = attempts + 1
         WHERE (message_id, agent_id) = (
           SELECT message_id, agent_id FROM auto_replies job
           WHERE status = 'PENDING' AND (due_at IS NULL OR due_at <= $1) AND NOT EXISTS (
             SELECT FROM auto_replies
             WHERE agent_id = job.agent_id AND status = 'PENDING' AND leased AND due_at > $1)
           ORDER BY message_id LIMIT 1 FOR UPDATE SKIP LOCKED)
         RETURNING *`,
};

/** Takes the oldest job that is due. If this node dies, another takes it when the lease ends. */
export async function leaseNext(ctx: Context): Promise<AutoReply | undefined> {
  // One completion may take two requests.
  const until = fromNow(ctx.clock, 2 * ctx.config.GUILDHALL_LLM_TIMEOUT_MS + MINUTE);
  const [job] = await ctx.database.query<AutoReply>(LEASE_NEXT, [ctx.clock.now(), until]);
  return job;
}

/** Changes a job, unless another node has taken it over or it has gone. Returns whether it did. */
export async function updateJob(
  prisma: Prisma.TransactionClient,
  { messageId, agentId, attempts }: AutoReply,
  data: Prisma.AutoReplyUpdateManyMutationInput,
): Promise<boolean> {
  const where = { messageId, agentId, attempts, status: 'PENDING' } as const;
  return (await prisma.autoReply.updateMany({ where, data })).count > 0;
}

export async function endJob(
  tx: Transaction,
  job: AutoReply,
  outcome: Pick<AutoReply, 'status' | 'reason'>,
): Promise<boolean> {
  if (!(await updateJob(tx.prisma, job, { ...outcome, leased: false, endedAt: tx.now }))) return false;
  if (outcome.status === 'FAILED') notify(tx, [job.agentId], 'auto_reply.failed', { id: job.messageId });
  tx.wakeups.push(outcomeTopic(job.messageId));
  return true;
}

export async function announceDueReplies(ctx: Context): Promise<void> {
  const due = await ctx.database.prisma.autoReply.findFirst({
    where: { status: 'PENDING', OR: [{ dueAt: null }, { dueAt: { lte: ctx.clock.now() } }] },
    select: { messageId: true },
  });
  if (due) ctx.wakeups.send([AUTO_REPLIES_TOPIC]);
}

/** Outcomes are kept as long as events are. */
export async function dropOldAutoReplies(ctx: Context): Promise<void> {
  const cutoff = fromNow(ctx.clock, -ctx.config.GUILDHALL_EVENT_RETENTION_DAYS * DAY);
  const where = { endedAt: { lt: cutoff } };
  await prune(ctx, (limit) => ctx.database.prisma.autoReply.deleteMany({ where, limit }));
}
