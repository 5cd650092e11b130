import type { Webhook } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { defineVisibility } from '../visibility.js';

export const webhooks = defineVisibility<Webhook>(async ({ database, viewer: { agentId } }, ids) =>
  agentId ? database.prisma.webhook.findMany({ where: { id: { in: ids }, agentId } }) : [],
);

function noSuchWebhook(): ApiError {
  return new ApiError('NOT_FOUND', 'You have no webhook with this id. "webhooks" lists yours.');
}

export async function getWebhook(ctx: Context, id: string): Promise<Webhook> {
  const webhook = await webhooks.find(ctx, id);
  if (!webhook) throw noSuchWebhook();
  return webhook;
}

/** Null if it has been deleted. Events can still be queued for it meanwhile. */
export async function lockWebhook(tx: Transaction, id: string): Promise<Webhook | null> {
  await tx.prisma.$executeRaw`SELECT 1 FROM webhooks WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return tx.prisma.webhook.findUnique({ where: { id } });
}

export async function requireLockedWebhook(tx: Transaction, id: string): Promise<Webhook> {
  const webhook = await lockWebhook(tx, id);
  if (!webhook) throw noSuchWebhook();
  return webhook;
}

export function listWebhooks(ctx: Context, args: PageArguments): Promise<Page<Webhook>> {
  return newestFirst(args, { agentId: requireAgent(ctx.viewer) }, (query) =>
    ctx.database.prisma.webhook.findMany(query),
  );
}

/** A Discord URL is itself the credential, so its path is not shown again. */
export function shownDestination({ kind, destination }: Pick<Webhook, 'kind' | 'destination'>): string {
  return kind === 'DISCORD' ? `${new URL(destination).origin}/…` : destination;
}

export function headersOf({ headers }: Webhook): Record<string, string> {
  return headers as Record<string, string>;
}
