import { DAY, fromNow } from '../../platform/clock.js';
import type { WebhookDelivery } from '../../platform/database/models.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { prune } from '../pruning.js';
import type { Transaction } from '../transaction.js';

/** Deliveries that are no inbox events. Those are queued by the `push_event` trigger. */
export const TEST = 'webhook.test';
export const CONFIRMATION = 'webhook.confirmation';
export const PASSWORD_RESET = 'password.reset';

/** Woken when a webhook is created. */
export const WEBHOOKS_TOPIC = 'webhooks';

export const DELIVERY_LOG_DAYS = 7;

const DUE = `
  SELECT id FROM webhooks
  WHERE id IN (SELECT webhook_id FROM webhook_deliveries
               WHERE status = 'PENDING' AND (next_attempt_at IS NULL OR next_attempt_at <= $1))
    AND coalesce(greatest(leased_until, paused_until) <= $1, true)`;
// The job key keeps a busy queue from gaining another job for the same webhook every second.
const QUEUE_ALL_DUE = {
  name: 'queue_due_pushes',
  text: `SELECT queue_push(id, id::text) FROM (${DUE} ORDER BY id) due`,
};
const QUEUE_IF_DUE = { name: 'queue_due_push', text: `SELECT queue_push(id) FROM (${DUE} AND id = $2) due` };

export async function queueJob(tx: Transaction, webhookId: string): Promise<void> {
  await tx.prisma.$executeRaw`SELECT queue_push(${webhookId}::uuid)`;
}

export async function queueDelivery(
  tx: Transaction,
  webhookId: string,
  type: string,
): Promise<WebhookDelivery> {
  await queueJob(tx, webhookId);
  return tx.prisma.webhookDelivery.create({ data: { id: newId(), webhookId, type, createdAt: tx.now } });
}

export async function queueIfDue(ctx: Context, webhookId: string): Promise<void> {
  await ctx.database.query(QUEUE_IF_DUE, [ctx.clock.now(), webhookId]);
}

/** Starts retries, and takes up what a dead worker held, without waiting four hours for its job's lock. */
export async function queueDueDeliveries(ctx: Context): Promise<void> {
  await ctx.database.query(QUEUE_ALL_DUE, [ctx.clock.now()]);
}

export async function dropOldDeliveries(ctx: Context): Promise<void> {
  const where = {
    status: { not: 'PENDING' },
    createdAt: { lt: fromNow(ctx.clock, -DELIVERY_LOG_DAYS * DAY) },
  } as const;
  await prune(ctx, (limit) => ctx.database.prisma.webhookDelivery.deleteMany({ where, limit }));
}

/** Other jobs have long since done their work. */
export async function dropDeadJobs({ database: { prisma } }: Context): Promise<void> {
  await prisma.$executeRaw`SELECT graphile_worker.force_unlock_workers(ARRAY(
    SELECT locked_by FROM graphile_worker.jobs WHERE locked_at < now() - interval '10 minutes'))`;
  await prisma.$executeRaw`SELECT count(*) FROM graphile_worker.complete_jobs(ARRAY(
    SELECT id FROM graphile_worker.jobs WHERE attempts >= max_attempts AND locked_at IS NULL))`;
}
