import type { Outcome } from '../../outside/push/notice.js';
import { DAY, HOUR, MINUTE } from '../../platform/clock.js';
import type { Webhook, WebhookDelivery } from '../../platform/database/models.js';
import { notify } from '../events/notify.js';
import type { Transaction } from '../transaction.js';
import { lockWebhook } from './webhooks.js';

const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 4 * HOUR;

/** Each wait is three times the last, give or take a quarter. */
function retryDelayMs(attempts: number, random: number): number {
  return Math.min(FIRST_RETRY_MS * 3 ** (attempts - 1), LONGEST_RETRY_MS) * (0.75 + random / 2);
}

function hasFailedForADay({ failingSince }: { failingSince: Date | null }, now: Date): boolean {
  return failingSince !== null && now.getTime() - failingSince.getTime() >= DAY;
}

async function disable(tx: Transaction, webhook: Webhook, disabledReason: string): Promise<void> {
  await tx.prisma.webhook.update({ where: { id: webhook.id }, data: { status: 'DISABLED', disabledReason } });
  await tx.prisma.webhookDelivery.updateMany({
    where: { webhookId: webhook.id, status: 'PENDING' },
    data: { status: 'FAILED', nextAttemptAt: null, lastError: 'The webhook was disabled.' },
  });
  notify(tx, [webhook.agentId], 'webhook.disabled', webhook);
}

/** Records an attempt, and what it says about the target that it went to. */
export async function recordOutcome(
  tx: Transaction,
  sentTo: Webhook,
  delivery: WebhookDelivery,
  { error, final, responseStatus, retryAfterMs = 0 }: Outcome,
): Promise<void> {
  const webhook = await lockWebhook(tx, sentTo.id);
  if (!webhook) return;
  const after = (milliseconds: number): Date => new Date(tx.now.getTime() + Math.min(milliseconds, DAY));
  const isSameTarget = webhook.destination === sentTo.destination;
  const attempts = delivery.attempts + 1;
  const backOffMs = retryDelayMs(attempts, Math.random());
  const givesUp = (final && isSameTarget) || hasFailedForADay(delivery, tx.now);
  const status = error ? (givesUp ? 'FAILED' : 'PENDING') : 'DELIVERED';

  await tx.prisma.webhookDelivery.updateMany({
    where: { id: delivery.id, status: 'PENDING' },
    data: {
      status,
      attempts,
      lastError: error ?? null,
      responseStatus: responseStatus ?? null,
      lastAttemptAt: tx.now,
      failingSince: error ? (delivery.failingSince ?? tx.now) : null,
      nextAttemptAt: status === 'PENDING' ? after(Math.max(backOffMs, retryAfterMs)) : null,
    },
  });
  if (!isSameTarget || final === 'delivery') return;

  // A receiver that gives no answer rests between attempts, so that its backlog does not keep a worker.
  const pauseMs = retryAfterMs || (error && !responseStatus ? Math.min(backOffMs, MINUTE) : 0);
  await tx.prisma.webhook.update({
    where: { id: webhook.id },
    data: {
      failingSince: error ? (webhook.failingSince ?? tx.now) : null,
      pausedUntil: pauseMs > 0 ? after(pauseMs) : null,
    },
  });
  // One that is unconfirmed stays so, or enabling it would stand in for the code.
  if (!error || webhook.status !== 'ACTIVE') return;
  if (final) await disable(tx, webhook, error);
  else if (givesUp && hasFailedForADay(webhook, tx.now))
    await disable(tx, webhook, `Every attempt failed for a day. ${error}`);
}
