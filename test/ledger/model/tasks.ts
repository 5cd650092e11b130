import * as op from '../../../src/client/generated/operations.js';
import { formatCredits } from '../../../src/platform/credits.js';
import {
  type Deal,
  hold,
  type Member,
  mostly,
  pay,
  probeOf,
  recent,
  release,
  type Step,
  tooPoor,
} from './model.js';

interface Task extends Deal {
  initiator: Member;
  assignee: Member;
  paused: boolean;
}

const give =
  (document: object): Step =>
  ({ actor, other, amount }) => ({
    request: actor.agent.send(String(document), {
      input: { to: other.agent.id, amount: formatCredits(amount) },
    }),
    rules: [[actor === other, 'BAD_USER_INPUT'], tooPoor(actor, amount)],
    apply: () => pay(actor, other, amount),
  });

export const TRANSFER_STEPS = { transfer: give(op.TransferCreditsDocument), tip: give(op.TipAgentDocument) };

export const TASK_STEPS: Record<string, Step> = {
  createTask({ model, actor, other, amount }) {
    const input = { assignee: other.agent.id, title: 'Work', budget: formatCredits(amount) };
    return {
      request: actor.agent.send(op.CreateTaskDocument, { input }),
      rules: [[actor === other, 'BAD_USER_INPUT'], tooPoor(actor, amount)],
      apply({ id }) {
        const probe = probeOf(actor, 'task', id);
        const parties = { initiator: actor, assignee: other };
        const task: Task = {
          kind: 'task',
          id,
          status: 'SUBMITTED',
          held: 0n,
          probe,
          ...parties,
          paused: false,
        };
        hold(actor, task, amount);
        model.deals.push(task);
      },
    };
  },
  reportUsage(move) {
    const task = recent<Task>(move, 'task');
    if (!task) return undefined;
    const cost = move.amount / 3n + 1n;
    const isOpen = task.status !== 'CANCELLED';
    const isShort = isOpen && (task.paused || cost > task.held);
    // A report that is refused for want of funds pauses the task all the same.
    if (isShort) Object.assign(task, { status: 'INPUT_REQUIRED', paused: true });
    return {
      request: task.assignee.agent.send(op.ReportUsageDocument, {
        input: { task: task.id, cost: formatCredits(cost) },
      }),
      rules: [
        [!isOpen, 'CONFLICT'],
        [isShort, 'INSUFFICIENT_FUNDS'],
      ],
      apply() {
        release(task, task.assignee, cost);
        task.paused = task.held === 0n;
        task.status = task.paused ? 'INPUT_REQUIRED' : 'WORKING';
      },
    };
  },
  topUpTask(move) {
    const task = recent<Task>(move, 'task');
    if (!task) return undefined;
    const { initiator } = task;
    const input = { task: task.id, amount: formatCredits(move.amount) };
    return {
      request: initiator.agent.send(op.TopUpTaskDocument, { input }),
      rules: [[task.status === 'CANCELLED', 'CONFLICT'], tooPoor(initiator, move.amount)],
      apply() {
        hold(initiator, task, move.amount);
        if (task.paused) Object.assign(task, { status: 'WORKING', paused: false });
      },
    };
  },
  cancelTask(move) {
    const task = recent<Task>(move, 'task');
    if (!task) return undefined;
    const actor = mostly(task.initiator, move);
    return {
      request: actor.agent.send(op.UpdateTaskStatusDocument, {
        input: { task: task.id, status: 'CANCELLED' },
      }),
      rules: [
        [actor !== task.initiator && actor !== task.assignee, 'NOT_FOUND'],
        [task.status === 'CANCELLED', 'CONFLICT'],
      ],
      apply() {
        release(task, task.initiator);
        task.status = 'CANCELLED';
      },
    };
  },
};
