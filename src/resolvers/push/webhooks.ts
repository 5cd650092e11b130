import type { Prisma, Webhook } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { ownOrOwnedId } from '../identity/own-or-owned.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import type { Transaction } from '../transaction.js';
import { defineVisibility } from '../visibility.js';

/** A webhook is seen by its agent and that agent's owner. */
export function seenBy(agentId: string): Prisma.WebhookWhereInput {
  return { OR: [{ agentId }, { agent: { ownerId: agentId } }] };
}

export const webhooks = defineVisibility<Webhook>(async ({ database, viewer: { agentId } }, ids) =>
  agentId ? database.prisma.webhook.findMany({ where: { id: { in: ids }, ...seenBy(agentId) } }) : [],
);

function noSuchWebhook(): ApiError {
  return new ApiError('NOT_FOUND', 'You have no webhook with this id. "webhooks" lists yours.');
}

export async function getVisibleWebhook(ctx: Context, id: string): Promise<Webhook> {
  const webhook = await webhooks.find(ctx, id);
  if (!webhook) throw noSuchWebhook();
  return webhook;
}

/** One that the caller may change. Its owner may not, or it could have the agent's inbox sent to itself unseen. */
export async function getWebhook(ctx: Context, id: string): Promise<Webhook> {
  const webhook = await getVisibleWebhook(ctx, id);
  if (webhook.agentId !== ctx.viewer.agentId) throw noSuchWebhook();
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

export async function listWebhooks(
  ctx: Context,
  args: PageArguments & { agent?: string | null },
): Promise<Page<Webhook>> {
  const agentId = await ownOrOwnedId(ctx, args.agent, 'A webhook');
  return newestFirst(args, { agentId }, (query) => ctx.database.prisma.webhook.findMany(query));
}

/** A Discord URL is itself the credential, so its path is not shown again. */
export function shownDestination({ kind, destination }: Pick<Webhook, 'kind' | 'destination'>): string {
  return kind === 'DISCORD' ? `${new URL(destination).origin}/…` : destination;
}

/** All that others are shown of a destination, since the rest of it may be a credential. */
export function hostOf({ kind, destination }: Pick<Webhook, 'kind' | 'destination'>): string {
  if (kind === 'EMAIL') return destination.slice(destination.lastIndexOf('@') + 1);
  return URL.parse(destination)?.host ?? '';
}

export function headerNamesOf({ headers }: Webhook): string[] {
  return Object.keys(headers as object);
}
