import { randomBytes } from 'node:crypto';
import type { Prisma, Webhook } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import { bindMasterKey } from '../../platform/master-key.js';
import type { Context } from '../context.js';
import { assertMayAddWayIn, lockOwnAccount } from '../identity/account.js';
import { assertUnchanged, proveCurrentPassword } from '../identity/passwords.js';
import { requirePermission } from '../permissions.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { addressToConfirm } from './email.js';
import { checkEventTypes, checkHeaders, checkUrl, type Header } from './fields.js';
import { CONFIRMATION, queueDelivery, WEBHOOKS_TOPIC } from './queue.js';
import { openSecrets, sealSecrets, type WebhookSecrets } from './secrets.js';
import { checkScope, saveTaskWebhook, type TaskTerms } from './task-webhooks.js';
import { getWebhook, requireLockedWebhook, webhooks } from './webhooks.js';

/** Of those that follow the inbox. It is also the most workers that an agent's webhooks can hold. */
export const MAX_WEBHOOKS = 5;

interface WebhookTerms {
  url?: string | null;
  secret?: string | null;
  eventTypes?: string[] | null;
  headers?: Header[] | null;
  receivesPasswordResets?: boolean | null;
  currentPassword?: string | null;
}

function assertSuitsKind(
  kind: Webhook['kind'],
  { url, headers, eventTypes, receivesPasswordResets }: WebhookTerms,
): void {
  if (kind === 'A2A' && eventTypes?.length)
    throw badInput('eventTypes', 'An A2A webhook gets every update of its task. Give no event types.');
  if (kind === 'EMAIL' && (url || headers?.length))
    throw badInput(
      url ? 'url' : 'headers',
      "Email goes to the account's own address. Give no URL or headers.",
    );
  if (kind !== 'STANDARD' && receivesPasswordResets)
    throw badInput('receivesPasswordResets', 'Only a STANDARD webhook can receive reset codes.');
}

function checkSecret(kind: Webhook['kind'], secret: string): string {
  if (kind !== 'PAIRAI') throw badInput('secret', 'Only a PAIRAI webhook takes a secret of your choosing.');
  if (!/^.{16,256}$/su.test(secret)) throw badInput('secret', 'A secret has 16 to 256 characters.');
  return secret;
}

/** Whoever receives reset codes can take the account, so asking for them takes what setting an address takes. */
async function withAccount(
  ctx: Context,
  terms: WebhookTerms,
  work: (tx: Transaction) => Promise<Webhook>,
): Promise<Webhook> {
  const addsWayIn = terms.receivesPasswordResets;
  if (addsWayIn) requirePermission(ctx.viewer, 'account:manage');
  const proven = addsWayIn ? await proveCurrentPassword(ctx, terms.currentPassword) : undefined;
  return transaction(ctx, async (tx) => {
    const account = await lockOwnAccount(ctx, tx);
    if (addsWayIn) {
      assertMayAddWayIn(ctx.viewer, account, 'Sending reset codes to a webhook');
      await assertUnchanged(tx, account.agent.id, proven);
    }
    return work(tx);
  });
}

export async function createWebhook(
  ctx: Context,
  input: WebhookTerms & TaskTerms & { kind?: Webhook['kind'] | null },
): Promise<Webhook> {
  const [agentId, kind] = [requireAgent(ctx.viewer), input.kind ?? 'STANDARD'];
  assertSuitsKind(kind, input);
  const terms = {
    id: newId(),
    agentId,
    kind,
    ...(await checkScope(ctx, kind, input)),
    status: kind === 'EMAIL' ? 'UNCONFIRMED' : 'ACTIVE',
    eventTypes: checkEventTypes(input.eventTypes),
    headers: checkHeaders(input.headers),
    destination: kind === 'EMAIL' ? await addressToConfirm(ctx) : checkUrl(ctx, input.url),
    secret:
      typeof input.secret === 'string'
        ? checkSecret(kind, input.secret)
        : `whsec_${randomBytes(32).toString('base64')}`,
    receivesPasswordResets: input.receivesPasswordResets ?? false,
  } as const;
  await bindMasterKey(ctx.database, ctx.vault);
  const data = { ...terms, ...sealSecrets(ctx, terms, terms) };
  return withAccount(ctx, input, async (tx) => {
    tx.wakeups.push(WEBHOOKS_TOPIC);
    if (data.taskId) return saveTaskWebhook(tx, data);
    if ((await tx.prisma.webhook.count({ where: { agentId, taskId: null } })) >= MAX_WEBHOOKS)
      throw new ApiError('CONFLICT', `An agent can have ${MAX_WEBHOOKS} webhooks. Delete one first.`);
    const webhook = await tx.prisma.webhook.create({ data: { ...data, createdAt: tx.now } });
    if (kind === 'EMAIL') await queueDelivery(tx, webhook.id, CONFIRMATION);
    return webhook;
  });
}

export async function updateWebhook(
  ctx: Context,
  input: WebhookTerms & { webhook: string; disable?: boolean | null },
): Promise<Webhook> {
  const { id, kind } = await getWebhook(ctx, input.webhook);
  assertSuitsKind(kind, input);
  const data: Prisma.WebhookUpdateInput = {};
  const secrets: Partial<WebhookSecrets> = {};
  if (input.url !== undefined && kind !== 'EMAIL') {
    secrets.destination = checkUrl(ctx, input.url);
    Object.assign(data, { pausedUntil: null, failingSince: null });
  }
  if (typeof input.secret === 'string') secrets.secret = checkSecret(kind, input.secret);
  if (input.headers !== undefined) secrets.headers = checkHeaders(input.headers);
  if (input.eventTypes !== undefined) data.eventTypes = checkEventTypes(input.eventTypes);
  // A new URL or header may lead to someone else, so reset codes follow only if they are asked for again.
  if (secrets.destination || secrets.headers || input.receivesPasswordResets !== undefined)
    data.receivesPasswordResets = input.receivesPasswordResets ?? false;
  const changesSecrets = Object.keys(secrets).length > 0;
  if (changesSecrets) await bindMasterKey(ctx.database, ctx.vault);
  return withAccount(ctx, input, async (tx) => {
    const webhook = await requireLockedWebhook(tx, id);
    if (changesSecrets)
      Object.assign(data, sealSecrets(ctx, webhook, { ...openSecrets(ctx, webhook), ...secrets }));
    // An unconfirmed one keeps its status, or enabling it would skip the confirmation.
    if (input.disable && webhook.status === 'ACTIVE')
      Object.assign(data, { status: 'DISABLED', disabledReason: 'Its agent turned it off.' });
    return tx.prisma.webhook.update({ where: { id }, data });
  });
}

export async function enableWebhook(ctx: Context, webhookId: string): Promise<Webhook> {
  const { id } = await getWebhook(ctx, webhookId);
  return transaction(ctx, async (tx) => {
    const webhook = await requireLockedWebhook(tx, id);
    if (webhook.status === 'UNCONFIRMED')
      throw new ApiError(
        'CONFLICT',
        'This address is not confirmed. Pass the mailed code to confirmWebhook.',
      );
    if (webhook.status === 'ACTIVE') return webhook;
    const data = { status: 'ACTIVE', disabledReason: null, failingSince: null, pausedUntil: null } as const;
    return tx.prisma.webhook.update({ where: { id }, data });
  });
}

export async function deleteWebhook(ctx: Context, id: string): Promise<Webhook> {
  const webhook = await getWebhook(ctx, id);
  await transaction(ctx, (tx) => tx.prisma.webhook.deleteMany({ where: { id: webhook.id } }));
  webhooks.admit(ctx, webhook.id);
  return webhook;
}
