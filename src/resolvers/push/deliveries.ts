import { fromNow, HOUR } from '../../platform/clock.js';
import type { Webhook, WebhookDelivery } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { consume, rateLimited, type Throttle } from '../throttle.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { defineVisibility } from '../visibility.js';
import { queueDelivery, queueJob, TEST } from './queue.js';
import { getVisibleWebhook, getWebhook, requireLockedWebhook, seenBy } from './webhooks.js';

const TESTS: Throttle = { what: 'tests of one webhook an hour', most: 60, windowMs: HOUR };
const REDELIVERIES: Throttle = { what: 'redeliveries an hour', most: 300, windowMs: HOUR };

export const deliveries = defineVisibility<WebhookDelivery>(async ({ database, viewer: { agentId } }, ids) =>
  agentId
    ? database.prisma.webhookDelivery.findMany({ where: { id: { in: ids }, webhook: seenBy(agentId) } })
    : [],
);

export async function listDeliveries(
  ctx: Context,
  args: PageArguments & { webhook: string; status?: WebhookDelivery['status'] | null },
): Promise<Page<WebhookDelivery>> {
  const where = {
    webhookId: (await getVisibleWebhook(ctx, args.webhook)).id,
    status: args.status ?? undefined,
  };
  return newestFirst(args, where, (query) => ctx.database.prisma.webhookDelivery.findMany(query));
}

export type FailedDelivery = WebhookDelivery & { webhook: Pick<Webhook, 'agentId' | 'kind' | 'destination'> };

export function listFailedDeliveries(ctx: Context, args: PageArguments): Promise<Page<FailedDelivery>> {
  const where = {
    OR: [{ status: 'FAILED' as const }, { status: 'PENDING' as const, lastError: { not: null } }],
  };
  const include = { webhook: { select: { agentId: true, kind: true, destination: true } } };
  return newestFirst(args, where, (query) =>
    ctx.database.prisma.webhookDelivery.findMany({ ...query, include }),
  );
}

async function lockActive(tx: Transaction, id: string): Promise<void> {
  const { status } = await requireLockedWebhook(tx, id);
  if (status === 'ACTIVE') return;
  const wayOut = status === 'DISABLED' ? 'enableWebhook' : 'confirmWebhook';
  throw new ApiError('CONFLICT', `This webhook is ${status.toLowerCase()}. Call ${wayOut} first.`);
}

export async function testWebhook(
  ctx: Context,
  input: Retryable & { webhook: string },
): Promise<WebhookDelivery> {
  const webhook = await getWebhook(ctx, input.webhook);
  const reload = (tx: Transaction, id: string): Promise<WebhookDelivery> =>
    tx.prisma.webhookDelivery.findUniqueOrThrow({ where: { id } });
  return retryableTransaction(ctx, { operation: 'testWebhook', input, reload }, async (tx) => {
    await lockActive(tx, webhook.id);
    // Counted from the deliveries themselves, so that a retry with the same key is not another test.
    const where = {
      webhookId: webhook.id,
      type: TEST,
      createdAt: { gt: fromNow(ctx.clock, -TESTS.windowMs) },
    };
    if ((await tx.prisma.webhookDelivery.count({ where })) >= TESTS.most)
      throw rateLimited(TESTS, TESTS.windowMs);
    return queueDelivery(tx, webhook.id, TEST);
  });
}

export async function redeliverWebhook(ctx: Context, id: string): Promise<WebhookDelivery> {
  const delivery = await deliveries.find(ctx, id);
  if (!delivery)
    throw new ApiError('NOT_FOUND', 'You have no delivery with this id. "webhookDeliveries" lists them.');
  if (delivery.eventSeq === null && delivery.type !== TEST)
    throw new ApiError('CONFLICT', 'A code is not sent again. Ask for a new one.');
  await consume(ctx, REDELIVERIES, requireAgent(ctx.viewer));
  return transaction(ctx, async (tx) => {
    await lockActive(tx, delivery.webhookId);
    await queueJob(tx, delivery.webhookId);
    return tx.prisma.webhookDelivery.update({
      where: { id: delivery.id },
      data: { status: 'PENDING', nextAttemptAt: null, failingSince: null },
    });
  });
}
