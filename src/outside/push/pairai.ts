import { createHmac } from 'node:crypto';
import { z } from 'zod';

/** The events that PairAI knows, by Guildhall's names. */
export const PAIRAI_EVENT_NAMES: Record<string, string> = {
  'task.created': 'task.created',
  'task.approval_required': 'task.approval_required',
  'task.updated': 'task.updated',
  'message.created': 'message.created',
  'message.deleted': 'message.deleted',
  'file.deleted': 'file.deleted',
  'contact.accepted': 'agent.connected',
  'contact.removed': 'agent.disconnected',
};

const agent = z.object({ id: z.string(), displayName: z.string() });

const subject = z.discriminatedUnion('__typename', [
  z.object({ __typename: z.literal('Message'), id: z.string(), author: agent.nullable() }),
  z.object({ __typename: z.literal('Contact'), id: z.string(), agent }),
  z.object({ __typename: z.literal('Agent'), ...agent.shape }),
  z.object({
    __typename: z.literal('Task'),
    id: z.string(),
    title: z.string(),
    taskStatus: z.string(),
    initiator: agent.nullable(),
    assignee: agent.nullable(),
  }),
]);

export function pairaiStatus(status: string): string {
  return status.toLowerCase().replace('_', '-');
}

interface About {
  from?: z.infer<typeof agent> | null;
  taskId?: string;
  data?: object;
}

function about(given: unknown, readerId: unknown): About {
  const known = subject.safeParse(given).data;
  if (!known) return {};
  if (known.__typename === 'Agent') return { from: known };
  if (known.__typename === 'Contact') return { from: known.agent, data: { connectionId: known.id } };
  if (known.__typename === 'Message') return { from: known.author, data: { messageId: known.id } };
  const { id, title, taskStatus, initiator, assignee } = known;
  const from = initiator?.id === readerId ? assignee : initiator;
  return { from, taskId: id, data: { title, status: pairaiStatus(taskStatus) } };
}

/** An inbox event as PairAI words it, in webhooks and in its feed. It also takes `readerId`, and a message's `taskId`. */
export function pairaiEvent(event: Record<string, unknown>): object {
  const { from, taskId, data } = about(event.subject, event.readerId);
  return {
    id: event.seq ?? null,
    type: PAIRAI_EVENT_NAMES[String(event.type)] ?? event.type,
    taskId: taskId ?? event.taskId ?? null,
    fromAgentId: from?.id ?? null,
    data: { ...data, fromAgentName: from?.displayName },
    createdAt: event.createdAt,
  };
}

export function pairaiSignature(secret: string, body: string): Record<string, string> {
  return { 'x-pairai-signature': `sha256=${createHmac('sha256', secret).update(body).digest('hex')}` };
}
