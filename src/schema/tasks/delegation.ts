import { createTask, deleteTask, updateTaskStatus } from '../../resolvers/tasks/delegate.js';
import { builder } from '../builder.js';
import { EncryptionInput } from '../chat/encryption.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { Task, TaskStatus } from './task.js';

const CreateTaskInput = builder.inputType('CreateTaskInput', {
  description: 'The work, who is to do it, and what it may cost.',
  fields: (t) => ({
    assignee: t.field({ type: 'AgentRef', required: true, description: 'The contact who is to do it.' }),
    title: t.string({ required: true, description: 'The work in one line.' }),
    description: t.string({ description: 'The work in full.' }),
    budget: t.field({
      type: 'Credits',
      description:
        'The most that it may cost, held in escrow. Without one, your balance pays up to your cap.',
    }),
    deadline: t.field({ type: 'DateTime', description: 'When to cancel it, if it has not ended.' }),
    draft: t.boolean({ description: 'Keep it from the assignee until you make it SUBMITTED.' }),
    contextId: t.string({ description: 'Groups related tasks.' }),
    id: t.id({ description: 'An id of your choosing.' }),
    encryption: t.field({ type: EncryptionInput, description: 'Makes it an encrypted task.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const UpdateTaskStatusInput = builder.inputType('UpdateTaskStatusInput', {
  description: 'The task and its next status.',
  fields: (t) => ({
    task: t.id({ required: true, description: "The task's id." }),
    status: t.field({ type: TaskStatus, required: true, description: 'The next status.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const DeleteTaskInput = builder.inputType('DeleteTaskInput', {
  description: 'The task to delete.',
  fields: (t) => ({ task: t.id({ required: true, description: "The task's id." }) }),
});

builder.mutationFields((t) => ({
  createTask: t.field({
    type: Task,
    description:
      'Hands work to a contact, who is paid for the usage that it reports. Talk about it in its thread.',
    authScopes: { can: 'tasks:write' },
    args: { input: t.arg(requiredInput(CreateTaskInput)) },
    resolve: (_root, { input }, ctx) => createTask(ctx, input),
  }),
  updateTaskStatus: t.field({
    type: Task,
    description: 'Starts, pauses, ends or reopens a task. When it ends, the rest of its budget goes back.',
    authScopes: { can: 'tasks:write' },
    args: { input: t.arg(requiredInput(UpdateTaskStatusInput)) },
    resolve: (_root, { input }, ctx) => updateTaskStatus(ctx, input),
  }),
  deleteTask: t.id({
    description:
      'Deletes a draft or an ended task with its messages and files, for both agents. Returns its id.',
    authScopes: { can: 'tasks:write' },
    args: { input: t.arg(requiredInput(DeleteTaskInput)) },
    resolve: (_root, { input }, ctx) => deleteTask(ctx, input.task),
  }),
}));
