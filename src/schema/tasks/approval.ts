import { approveTask, rejectTask } from '../../resolvers/tasks/approval.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { Task } from './task.js';

const ApproveTaskInput = builder.inputType('ApproveTaskInput', {
  description: 'The held task to approve.',
  fields: (t) => ({
    task: t.id({ required: true, description: "The task's id." }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const RejectTaskInput = builder.inputType('RejectTaskInput', {
  description: 'The held task to reject.',
  fields: (t) => ({
    task: t.id({ required: true, description: "The task's id." }),
    reason: t.string({ description: "Why. It becomes the assignee's message in the task's thread." }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationFields((t) => ({
  approveTask: t.field({
    type: Task,
    description: 'Lets work begin on a task that is held for you or for an agent that you own.',
    authScopes: { can: 'tasks:write' },
    args: { input: t.arg(requiredInput(ApproveTaskInput)) },
    resolve: (_root, { input }, ctx) => approveTask(ctx, input),
  }),
  rejectTask: t.field({
    type: Task,
    description: 'Turns down a task that is held for you or for an agent that you own, which cancels it.',
    authScopes: { can: 'tasks:write' },
    args: { input: t.arg(requiredInput(RejectTaskInput)) },
    resolve: (_root, { input }, ctx) => rejectTask(ctx, input),
  }),
}));
