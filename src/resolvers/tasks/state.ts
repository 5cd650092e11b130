import type { Prisma, Task, TaskStatus } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { type EventType, notify } from '../events/notify.js';
import { releaseEscrow } from '../ledger/escrow.js';
import type { Transaction } from '../transaction.js';
import { noSuchTask } from './tasks.js';

type Who = 'initiator' | 'either';

const ENDINGS = { COMPLETED: 'either', FAILED: 'either', CANCELLED: 'either' } as const;

/** For each status, the ones that can follow it and who may choose them. */
const STEPS: Record<TaskStatus, Partial<Record<TaskStatus, Who>>> = {
  DRAFT: { SUBMITTED: 'initiator', CANCELLED: 'initiator' },
  SUBMITTED: { WORKING: 'either', CANCELLED: 'either' },
  WORKING: { INPUT_REQUIRED: 'either', ...ENDINGS },
  INPUT_REQUIRED: { WORKING: 'either', ...ENDINGS },
  COMPLETED: { WORKING: 'initiator' },
  FAILED: {},
  CANCELLED: {},
};

export const OPEN_STATUSES: TaskStatus[] = ['DRAFT', 'SUBMITTED', 'WORKING', 'INPUT_REQUIRED'];

export function isOpen({ status }: Pick<Task, 'status'>): boolean {
  return OPEN_STATUSES.includes(status);
}

export function wrongState({ status }: Task, consequence: string): ApiError {
  return new ApiError('CONFLICT', `This task is ${status}, so ${consequence}.`, { state: status });
}

export function assertNotHeld(task: Task): void {
  if (task.approval !== 'PENDING') return;
  throw new ApiError(
    'CONFLICT',
    'This task is held. Work on it waits for the assignee or its owner to approve it.',
    { state: task.status },
  );
}

export function assertInitiator(task: Task, agentId: string, action: string): void {
  if (task.initiatorId !== agentId)
    throw new ApiError('FORBIDDEN', `Only the task's initiator may ${action}.`);
}

export function assertParty(task: Task, agentId: string): void {
  if (![task.initiatorId, task.assigneeId].includes(agentId))
    throw new ApiError('FORBIDDEN', "Only the task's two agents may do this.");
}

export function assertStep(task: Task, status: TaskStatus, agentId: string): void {
  assertParty(task, agentId);
  const who = STEPS[task.status][status];
  const possible = Object.keys(STEPS[task.status]).join(', ');
  if (!who) throw wrongState(task, possible ? `it can become only ${possible}` : 'it cannot change any more');
  if (who === 'initiator') assertInitiator(task, agentId, `make it ${status}`);
  if (status === 'WORKING') assertNotHeld(task);
}

export async function reloadTask(tx: Transaction, id: string): Promise<Task> {
  const task = await tx.prisma.task.findUnique({ where: { id } });
  if (!task) throw noSuchTask();
  return task;
}

/** Every step locks the task first, after its two agents' contact where it needs that. */
export async function lockTask(tx: Transaction, id: string): Promise<Task> {
  await tx.prisma.$executeRaw`SELECT FROM tasks WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return reloadTask(tx, id);
}

/** Tells the task's thread, and each of its agents who knows of it and did not cause this. */
function announce(tx: Transaction, task: Task, type: EventType, actorId: string | null): void {
  const parties = [task.initiatorId, task.submittedAt && task.assigneeId].filter((id) => id !== actorId);
  notify(tx, [task.id, ...parties], type, task);
}

/** Changes a locked task. One that ends by this gives its initiator back what is left in escrow. */
export async function changeTask(
  tx: Transaction,
  task: Task,
  changes: Prisma.TaskUncheckedUpdateInput & { status?: TaskStatus },
  actorId: string | null,
): Promise<Task> {
  const ends = !isOpen({ status: changes.status ?? task.status });
  if (ends && task.escrowId && task.initiatorId) {
    const refund = { to: task.initiatorId, amount: task.held };
    await releaseEscrow(tx, task.escrowId, [refund], { reason: 'task.refund', referenceId: task.id });
  }
  const changed = await tx.prisma.task.update({
    where: { id: task.id },
    data: { ...changes, ...(ends && { escrowId: null, held: 0n, outOfFunds: false }) },
  });
  announce(tx, changed, 'task.updated', actorId);
  return changed;
}
