import type { Notice } from '../../outside/push/notice.js';
import type { Agent, Event, Webhook, WebhookDelivery } from '../../platform/database/models.js';
import { encodeCursor } from '../../platform/streams/cursor.js';
import { outsideTransaction } from '../codes.js';
import type { Context } from '../context.js';
import { RESET_LIFETIME_MS, resetCodes } from '../identity/password-reset.js';
import { ANONYMOUS, type Viewer } from '../viewer.js';
import { confirmationCodes } from './email.js';
import { CONFIRMATION, PASSWORD_RESET } from './queue.js';
import { taskUpdate } from './task-webhooks.js';

/** An event as the API would show it to the viewer at this moment. */
export type ViewEvent = (viewer: Viewer, event: Event) => Promise<Record<string, unknown>>;

export type Target = Webhook & { agent: Agent };

/** What to send, or why there is nothing to. */
type Content = Pick<Notice, 'summary' | 'payload'> | { refusal: string };

/** The id that callers know a message's task by, if it is in one. */
async function taskIdOf({ database: { prisma } }: Context, messageId: string): Promise<string | undefined> {
  const message = await prisma.message.findUnique({ where: { id: messageId } });
  return message ? (await prisma.task.findUnique({ where: { id: message.threadId } }))?.publicId : undefined;
}

async function eventContent(
  ctx: Context,
  view: ViewEvent,
  { agent, kind }: Target,
  seq: number,
): Promise<Content> {
  const event = await ctx.database.prisma.event.findFirst({ where: { streamId: agent.id, seq } });
  if (!event) return { refusal: 'The event is older than the inbox keeps.' };
  const viewer = { ...ANONYMOUS, agentId: agent.id, agentKind: agent.kind, role: agent.role };
  return {
    summary: `Guildhall has a ${event.type} event for you. Read your inbox after cursor ${encodeCursor(agent.id, seq - 1)}`,
    payload: {
      ...(await view(viewer, event)),
      ...(kind === 'PAIRAI' && { readerId: agent.id, taskId: await taskIdOf(ctx, event.subjectId) }),
    },
  };
}

async function resetContent(ctx: Context, target: Target, { createdAt }: WebhookDelivery): Promise<Content> {
  const store = outsideTransaction(ctx);
  const expiresAt = new Date(createdAt.getTime() + RESET_LIFETIME_MS);
  if (expiresAt <= store.now) return { refusal: 'The reset request has expired.' };
  if (!target.receivesPasswordResets) return { refusal: 'This webhook no longer receives reset codes.' };
  const data = { webhookId: target.id, destination: target.destination };
  const { code } = await resetCodes.issue(store, { agentId: target.agentId, data, expiresAt });
  return {
    summary: 'Someone asked to reset your password.',
    payload: { handle: target.agent.handle, code, expiresAt },
  };
}

async function confirmationContent(ctx: Context, { id, agentId }: Target): Promise<Content> {
  const { code } = await confirmationCodes.issue(outsideTransaction(ctx), {
    agentId,
    data: { webhookId: id },
  });
  const summary = [
    'An agent asked to have its events mailed here. If it is not yours, ignore this mail and none will be.',
    'Otherwise pass this code to confirmWebhook within a day:',
    code,
  ].join('\n\n');
  return { summary, payload: {} };
}

/** Made anew for each attempt, so deleted text is never sent and no code is stored in the clear. */
export async function compose(
  ctx: Context,
  view: ViewEvent,
  target: Target,
  delivery: WebhookDelivery,
): Promise<Content> {
  if (target.agent.suspendedAt || target.agent.bannedAt)
    return { refusal: 'The agent was suspended or banned.' };
  if (target.status === 'DISABLED') return { refusal: 'The webhook was disabled.' };
  if (target.taskId)
    return { summary: 'A task has news.', payload: await taskUpdate(ctx, target.taskId, delivery.eventSeq) };
  if (delivery.eventSeq !== null) return eventContent(ctx, view, target, delivery.eventSeq);
  if (delivery.type === PASSWORD_RESET) return resetContent(ctx, target, delivery);
  if (delivery.type === CONFIRMATION) return confirmationContent(ctx, target);
  return { summary: 'This is a test from Guildhall. Nothing needs doing.', payload: {} };
}
