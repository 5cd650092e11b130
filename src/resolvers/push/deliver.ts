import type { Outcome } from '../../outside/push/notice.js';
import { postNotice } from '../../outside/push/post.js';
import { fromNow, MINUTE } from '../../platform/clock.js';
import type { WebhookDelivery } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { transaction } from '../transaction.js';
import { compose, type Target, type ViewEvent } from './compose.js';
import { mailNotice } from './email.js';
import { MAX_WEBHOOKS } from './manage.js';
import { recordOutcome } from './outcome.js';
import { queueIfDue } from './queue.js';
import { openSecrets } from './secrets.js';

/** Longer than an attempt takes. It is also how long a crash holds up the delivery that it interrupted. */
const LEASE_MS = MINUTE;

/** An agent's many task webhooks get no more workers than its others could. The timer queues again one that has to wait. */
const TAKE_LEASE = {
  name: 'lease_webhook',
  text: `UPDATE webhooks w SET leased_until = $3
         WHERE id = $1 AND coalesce(greatest(leased_until, paused_until) <= $2, true)
           AND (SELECT count(*) FROM webhooks WHERE agent_id = w.agent_id AND leased_until > $2) < ${MAX_WEBHOOKS}
         RETURNING id`,
};

async function attempt(
  ctx: Context,
  view: ViewEvent,
  target: Target,
  delivery: WebhookDelivery,
): Promise<Outcome> {
  const content = await compose(ctx, view, target, delivery);
  if ('refusal' in content) return { error: content.refusal, final: 'delivery' };
  const { id, type, createdAt } = delivery;
  const notice = {
    id,
    type,
    agentId: target.agentId,
    summary: content.summary,
    payload: { type, createdAt, ...content.payload },
  };
  const { kind } = target;
  if (kind === 'EMAIL') return mailNotice(ctx, target.agent, target.destination, notice);
  const { destination, secret, headers } = openSecrets(ctx, target);
  return postNotice(ctx, { kind, url: destination, secret, headers }, notice);
}

async function attemptNextDue(ctx: Context, view: ViewEvent, webhookId: string): Promise<void> {
  const delivery = await ctx.database.prisma.webhookDelivery.findFirst({
    where: {
      webhookId,
      status: 'PENDING',
      OR: [{ nextAttemptAt: null }, { nextAttemptAt: { lte: ctx.clock.now() } }],
    },
    orderBy: [{ eventSeq: { sort: 'asc', nulls: 'first' } }, { id: 'asc' }],
    include: { webhook: { include: { agent: true } } },
  });
  if (!delivery?.webhook) return;
  const outcome = await attempt(ctx, view, delivery.webhook, delivery).catch((error: unknown): Outcome => {
    ctx.logger.error({ err: error, delivery: delivery.id }, 'delivery could not be prepared');
    return { error: "This server could not prepare it. The operator's log says why." };
  });
  // An attempt that a stop cut short is no fault of the receiver's, and is made again at once.
  if (outcome.error && ctx.stopping.aborted) return;
  await transaction(ctx, (tx) => recordOutcome(tx, delivery.webhook, delivery, outcome));
}

/** Makes one attempt, unless another worker has the webhook. Any more go to the back of the queue. */
export async function deliverNext(ctx: Context, view: ViewEvent, webhookId: string): Promise<void> {
  const leasedUntil = fromNow(ctx.clock, LEASE_MS);
  const leased = await ctx.database.query(TAKE_LEASE, [webhookId, ctx.clock.now(), leasedUntil]);
  if (leased.length === 0) return;
  try {
    await attemptNextDue(ctx, view, webhookId);
  } finally {
    await ctx.database.prisma.webhook.updateMany({
      where: { id: webhookId, leasedUntil },
      data: { leasedUntil: null },
    });
  }
  // After the release, so that it sees every delivery whose own job found the lease taken.
  await queueIfDue(ctx, webhookId);
}
