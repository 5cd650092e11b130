import { Prisma } from '../../platform/database/models.js';
import type { Pair } from '../contacts/contacts.js';
import type { Context } from '../context.js';
import { DUE_IDS, settleEach } from '../due.js';
import type { Transaction } from '../transaction.js';
import { changeTask, isOpen, lockTask, OPEN_STATUSES, reloadTask } from './state.js';

async function lockOpenTasks(tx: Transaction, condition: Prisma.Sql): Promise<string[]> {
  const locked = await tx.prisma.$queryRaw<{ id: string }[]>`
    SELECT id FROM tasks WHERE status = ANY (${OPEN_STATUSES}::task_status[]) AND (${condition}) ORDER BY id FOR NO KEY UPDATE`;
  return locked.map(({ id }) => id);
}

export function lockOpenTasksOf(tx: Transaction, agentId: string): Promise<string[]> {
  return lockOpenTasks(tx, Prisma.sql`initiator_id = ${agentId}::uuid OR assignee_id = ${agentId}::uuid`);
}

/** Cancels locked tasks and returns their budgets. */
export async function cancelTasks(tx: Transaction, ids: string[], actorId: string | null): Promise<void> {
  for (const id of ids) await changeTask(tx, await reloadTask(tx, id), { status: 'CANCELLED' }, actorId);
}

export async function cancelTasksBetween(
  tx: Transaction,
  { lowId, highId }: Pair,
  actorId: string | null,
): Promise<void> {
  const pair = [lowId, highId];
  await cancelTasks(
    tx,
    await lockOpenTasks(
      tx,
      Prisma.sql`initiator_id = ANY (${pair}::uuid[]) AND assignee_id = ANY (${pair}::uuid[])`,
    ),
    actorId,
  );
}

/** Any number of nodes may run this at once. */
export async function expireTasks(ctx: Context): Promise<void> {
  const due = await ctx.database.prisma.task.findMany({
    where: { status: { in: OPEN_STATUSES }, deadline: { lte: ctx.clock.now() } },
    ...DUE_IDS,
  });
  await settleEach(ctx, due, async (tx, id) => {
    const task = await lockTask(tx, id);
    if (isOpen(task) && task.deadline) await cancelTasks(tx, [id], null);
  });
}
