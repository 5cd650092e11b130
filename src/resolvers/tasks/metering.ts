import { formatCredits } from '../../platform/credits.js';
import type { Task } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { openEscrow } from '../ledger/escrow.js';
import { postTransfer } from '../ledger/post.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import {
  assertInitiator,
  assertNotHeld,
  changeTask,
  isOpen,
  lockTask,
  reloadTask,
  wrongState,
} from './state.js';
import { getTask } from './tasks.js';

interface UsageInput extends Retryable {
  task: string;
  cost: bigint;
  unit?: 'CREDITS' | 'USD' | null;
  memo?: string | null;
}

const PAUSED = { status: 'INPUT_REQUIRED', outOfFunds: true } as const;

/** What can still be paid for a locked task: its escrow, or else the rest of its initiator's cap and balance. */
async function availableFor(tx: Transaction, task: Task): Promise<bigint> {
  if (task.outOfFunds) return 0n;
  if (task.budget !== null || !task.chargeable) return task.held;
  const [payer] = await tx.prisma.$queryRaw<{ available: bigint }[]>`
    SELECT greatest(0, least(balance, task_cap - ${task.spent})) AS available
    FROM accounts JOIN agents USING (id) WHERE id = ${task.initiatorId}::uuid`;
  return payer?.available ?? 0n;
}

function outOfFunds(needed: bigint, held: bigint): ApiError {
  const amounts = { needed: formatCredits(needed), held: formatCredits(held) };
  const message = `This report needs ${amounts.needed} credits and the task has ${amounts.held} left. It is paused until its initiator adds funds.`;
  return new ApiError('INSUFFICIENT_FUNDS', message, amounts);
}

// A refused report leaves nothing behind, so the pause is a step of its own, taken only if it is still due.
async function pauseIfShort(ctx: Context, id: string, cost: bigint): Promise<void> {
  await transaction(ctx, async (tx) => {
    const task = await lockTask(tx, id);
    if (isOpen(task) && !task.outOfFunds && (await availableFor(tx, task)) < cost)
      await changeTask(tx, task, PAUSED, task.assigneeId);
  });
}

/** Pays the assignee for work on a task, within what the initiator has allowed. */
export async function reportUsage(ctx: Context, input: UsageInput): Promise<Task> {
  const workerId = requireAgent(ctx.viewer);
  const memo = checkOptionalText('memo', input.memo, TEXT_LIMITS.note);
  const cost =
    input.unit === 'USD' ? input.cost * BigInt(ctx.config.GUILDHALL_CREDITS_PER_DOLLAR) : input.cost;
  const { id } = await getTask(ctx, input.task);

  return retryableTransaction(ctx, { operation: 'reportUsage', input, reload: reloadTask }, async (tx) => {
    const task = await lockTask(tx, id);
    if (task.assigneeId !== workerId)
      throw new ApiError('FORBIDDEN', "Only the task's assignee reports usage.");
    if (!isOpen(task) || !task.initiatorId) throw wrongState(task, 'it takes no more usage');
    assertNotHeld(task);
    const available = await availableFor(tx, task);
    if (available < cost) throw outOfFunds(cost, available);

    await postTransfer(tx, task.escrowId ?? task.initiatorId, [{ to: workerId, amount: cost }], {
      reason: 'task.usage',
      referenceId: id,
      memo,
    });
    const paid = { spent: task.spent + cost, held: task.escrowId ? task.held - cost : 0n };
    const status = task.status === 'SUBMITTED' ? 'WORKING' : task.status;
    return changeTask(tx, task, { ...paid, ...(available === cost ? PAUSED : { status }) }, workerId);
  }).catch(async (error: unknown) => {
    if (error instanceof ApiError && error.code === 'INSUFFICIENT_FUNDS') await pauseIfShort(ctx, id, cost);
    throw error;
  });
}

/** Adds to a task's budget, and resumes it if it was paused for want of funds. From then on only its budget pays. */
export async function topUpTask(
  ctx: Context,
  input: Retryable & { task: string; amount: bigint },
): Promise<Task> {
  const payerId = requireAgent(ctx.viewer);
  const { amount } = input;
  const { id } = await getTask(ctx, input.task);
  return retryableTransaction(ctx, { operation: 'topUpTask', input, reload: reloadTask }, async (tx) => {
    const task = await lockTask(tx, id);
    assertInitiator(task, payerId, 'add to its budget');
    if (!isOpen(task)) throw wrongState(task, 'it takes no more funds');
    const purpose = { reason: 'task.escrow', referenceId: id } as const;
    if (task.escrowId) await postTransfer(tx, payerId, [{ to: task.escrowId, amount }], purpose);
    const escrowId = task.escrowId ?? (await openEscrow(tx, payerId, amount, purpose));
    const funds = { escrowId, budget: (task.budget ?? 0n) + amount, held: task.held + amount };
    return changeTask(
      tx,
      task,
      { ...funds, ...(task.outOfFunds && { status: 'WORKING', outOfFunds: false }) },
      payerId,
    );
  });
}
