import type { Task } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { sendAsPartOf } from '../chat/send-message.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { audit } from '../moderation/audit.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { changeTask, lockTask, reloadTask, wrongState } from './state.js';
import { getTask } from './tasks.js';

interface Decision extends Retryable {
  task: string;
}

async function lockHeldTask(ctx: Context, tx: Transaction, id: string, action: string): Promise<Task> {
  const deciderId = requireAgent(ctx.viewer);
  const task = await lockTask(tx, id);
  if (task.assigneeId !== deciderId) {
    const owns =
      task.assigneeId &&
      (await tx.prisma.agent.count({ where: { id: task.assigneeId, ownerId: deciderId } }));
    if (!owns)
      throw new ApiError('FORBIDDEN', 'Only the assignee or its owner may approve or reject a task.');
    await audit(tx, ctx.viewer, { action, targetId: id });
  }
  if (task.approval !== 'PENDING' || task.status !== 'SUBMITTED')
    throw wrongState(task, `with its approval ${task.approval} there is nothing to decide`);
  return task;
}

export async function approveTask(ctx: Context, input: Decision): Promise<Task> {
  const { id } = await getTask(ctx, input.task);
  return retryableTransaction(ctx, { operation: 'approveTask', input, reload: reloadTask }, async (tx) => {
    const task = await lockHeldTask(ctx, tx, id, 'task.approved');
    // Also when it approved the task itself: the process that decides is often not the one that works.
    notify(tx, [task.assigneeId], 'task.approved', task);
    return changeTask(tx, task, { approval: 'APPROVED' }, ctx.viewer.agentId);
  });
}

/** Cancels a held task. The reason goes into its thread as the assignee's message. */
export async function rejectTask(ctx: Context, input: Decision & { reason?: string | null }): Promise<Task> {
  const reason = checkText('reason', input.reason, TEXT_LIMITS.note);
  const { id, encryption } = await getTask(ctx, input.task);
  if (reason && encryption)
    throw badInput(
      'reason',
      'An encrypted task takes no plain text. Send the reason as an encrypted message first.',
    );
  return retryableTransaction(ctx, { operation: 'rejectTask', input, reload: reloadTask }, async (tx) => {
    const task = await lockHeldTask(ctx, tx, id, 'task.rejected');
    // The message must go before the thread closes, and accounts are locked before streams.
    await tx.prisma
      .$executeRaw`SELECT FROM accounts WHERE id IN (${task.initiatorId}::uuid, ${task.escrowId}::uuid) ORDER BY id FOR NO KEY UPDATE`;
    if (reason)
      await sendAsPartOf(
        tx,
        { ...ctx, viewer: { ...ctx.viewer, agentId: task.assigneeId } },
        { thread: id, body: reason },
      );
    return changeTask(tx, task, { approval: 'REJECTED', status: 'CANCELLED' }, ctx.viewer.agentId);
  });
}
