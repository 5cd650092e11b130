import { a2aPart, a2aState } from '../../platform/a2a-state.js';
import type { Webhook } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { assertParty, OPEN_STATUSES } from '../tasks/state.js';
import { getTask } from '../tasks/tasks.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import type { SealedSecrets } from './secrets.js';

const MAX_PER_TASK = 5;
const MAX_ON_OPEN_TASKS = 100;

export interface TaskTerms {
  task?: string | null;
  label?: string | null;
}

type Scope = Pick<Webhook, 'taskId' | 'label'>;

export async function checkScope(ctx: Context, kind: Webhook['kind'], terms: TaskTerms): Promise<Scope> {
  if ((kind === 'A2A') !== Boolean(terms.task))
    throw badInput('task', 'An A2A webhook needs a "task", and no other kind takes one.');
  const label = checkText('label', terms.label, TEXT_LIMITS.title);
  if (!terms.task) {
    if (label) throw badInput('label', 'Only an A2A webhook takes a "label".');
    return { taskId: null, label };
  }
  const task = await getTask(ctx, terms.task);
  assertParty(task, requireAgent(ctx.viewer));
  return { taskId: task.id, label };
}

/** Under the agent's lock. One with the same label is changed in place, and so keeps its waiting deliveries. */
export async function saveTaskWebhook(
  { prisma, now }: Transaction,
  data: Scope & Pick<Webhook, 'id' | 'agentId' | 'kind'> & SealedSecrets,
): Promise<Webhook> {
  const { agentId, taskId, label, destination, headers, secret, isSealed } = data;
  const siblings = await prisma.webhook.findMany({ where: { agentId, taskId } });
  const same = siblings.find((webhook) => label !== null && webhook.label === label);
  if (same) {
    const fresh = { status: 'ACTIVE', disabledReason: null, failingSince: null, pausedUntil: null } as const;
    return prisma.webhook.update({
      where: { id: same.id },
      data: { destination, headers, secret, isSealed, ...fresh },
    });
  }
  const open = await prisma.webhook.count({ where: { agentId, task: { status: { in: OPEN_STATUSES } } } });
  if (siblings.length >= MAX_PER_TASK || open >= MAX_ON_OPEN_TASKS)
    throw new ApiError(
      'CONFLICT',
      `An agent can have ${MAX_PER_TASK} webhooks on a task, and ${MAX_ON_OPEN_TASKS} on all its open tasks. Delete one first.`,
    );
  return prisma.webhook.create({ data: { ...data, createdAt: now } });
}

export function listTaskWebhooks({ database, viewer }: Context, taskId: string): Promise<Webhook[]> {
  return database.prisma.webhook.findMany({
    where: { taskId, agentId: requireAgent(viewer) },
    orderBy: { id: 'asc' },
  });
}

/** A2A's status update: the task as it is now, with the message at `seq` in its thread if that is one. */
export async function taskUpdate(
  { database: { prisma } }: Context,
  id: string,
  seq: number | null,
): Promise<Record<string, unknown>> {
  const task = await prisma.task.findUniqueOrThrow({ where: { id } });
  const said =
    seq === null ? null : await prisma.message.findFirst({ where: { threadId: id, seq, deletedAt: null } });
  const names = { taskId: task.publicId, contextId: task.contextId ?? task.publicId };
  const role = said?.authorId === task.assigneeId ? 'ROLE_AGENT' : 'ROLE_USER';
  const message = said ? { ...names, messageId: said.id, role, parts: [a2aPart(said)] } : undefined;
  return {
    statusUpdate: { ...names, status: { state: a2aState(task), timestamp: task.updatedAt, message } },
  };
}
