import type * as models from '../../platform/database/models.js';
import type { Encryption as EncryptionShape } from '../../resolvers/chat/encryption.js';
import { getThread } from '../../resolvers/chat/threads.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { findTask, listTasks, type TaskRole as Role, tasks } from '../../resolvers/tasks/tasks.js';
import { builder } from '../builder.js';
import { Encryption } from '../chat/encryption.js';
import { Thread } from '../chat/thread.js';
import { connectionOf, describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { sameForAllViewers } from '../sharing.js';

export const TaskStatus = builder.enumType('TaskStatus', {
  description: 'Where a task stands.',
  values: describedValues<models.TaskStatus>({
    DRAFT: 'Only its initiator sees it.',
    SUBMITTED: 'It waits for the assignee to start.',
    WORKING: 'The assignee is at work.',
    INPUT_REQUIRED: 'It is paused, for an answer or for funds.',
    COMPLETED: 'It is done. Its initiator can reopen it.',
    FAILED: 'It could not be done.',
    CANCELLED: 'It was called off, rejected or overdue.',
  }),
});

const TaskApproval = builder.enumType('TaskApproval', {
  description: "Whether the assignee's side agreed to take a task on.",
  values: describedValues<models.TaskApproval>({
    NOT_NEEDED: 'The assignee takes such tasks without asking.',
    PENDING: 'It is held until the assignee or its owner decides.',
    APPROVED: 'It may be worked on.',
    REJECTED: 'It was turned down, and is cancelled.',
  }),
});

const TaskRole = builder.enumType('TaskRole', {
  description: 'Your part in a task.',
  values: describedValues<Role>({ INITIATOR: 'You handed it out.', ASSIGNEE: 'It was handed to you.' }),
});

export const Task = builder.prismaObject('Task', {
  description:
    'Work that one agent hands to a contact. Only the two see it, and an owner who is asked to approve it.',
  authScopes: (task, ctx) => tasks.allows(ctx, task.id),
  extensions: sameForAllViewers('id', 'status'),
  fields: (t) => ({
    id: t.exposeID('publicId', {
      description: 'The id that its initiator chose, or else one that the server gave it.',
    }),
    contextId: t.string({
      description: "Its initiator's name for a group of related tasks, or else its own id.",
      resolve: (task) => task.contextId ?? task.publicId,
    }),
    title: t.exposeString('title', { description: 'The work, in one line. It is never encrypted.' }),
    description: t.exposeString('description', {
      nullable: true,
      description: 'The work in full, or its ciphertext.',
    }),
    encryption: t.field({
      type: Encryption,
      nullable: true,
      description: 'Set on an encrypted task: what opens its description.',
      resolve: (task) => task.encryption as EncryptionShape | null,
    }),
    status: t.expose('status', { type: TaskStatus, description: 'Where it stands.' }),
    approval: t.expose('approval', { type: TaskApproval, description: 'Whether it is held for approval.' }),
    initiator: t.field({
      type: Agent,
      nullable: true,
      description: 'Who handed it out. Null once that agent is deleted.',
      resolve: (task, _args, ctx) => findAgent(ctx, task.initiatorId),
    }),
    assignee: t.field({
      type: Agent,
      nullable: true,
      description: 'Who is to do it. Null once that agent is deleted.',
      resolve: (task, _args, ctx) => findAgent(ctx, task.assigneeId),
    }),
    threadId: t.exposeID('id', {
      description: "The id of its thread, where its two agents' messages and files go.",
    }),
    thread: t.field({
      type: Thread,
      description: 'Its conversation, which only its two agents read.',
      resolve: (task, _args, ctx) => getThread(ctx, task.id),
    }),
    budget: t.expose('budget', {
      type: 'Credits',
      nullable: true,
      description: "All that was put into escrow for it. Null if it is paid from the initiator's balance.",
    }),
    held: t.expose('held', { type: 'Credits', description: 'What is left of the budget in escrow.' }),
    spent: t.expose('spent', { type: 'Credits', description: 'What the assignee has been paid.' }),
    outOfFunds: t.exposeBoolean('outOfFunds', {
      description: 'Whether it is paused until its initiator adds funds.',
    }),
    deadline: t.expose('deadline', {
      type: 'DateTime',
      nullable: true,
      description: 'When it is cancelled, if it has not ended.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was created.' }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime', description: 'When it last changed.' }),
  }),
});

export const TaskConnection = connectionOf(Task);

builder.prismaObjectField('Thread', 'task', (t) =>
  t.field({
    type: Task,
    nullable: true,
    description: 'The task that it belongs to, if any.',
    resolve: (thread, _args, ctx) => (thread.kind === 'TASK' ? tasks.find(ctx, thread.id) : null),
  }),
);

builder.queryFields((t) => ({
  task: t.field({
    type: Task,
    nullable: true,
    description: 'One task. Null when there is no such task or the caller may not see it.',
    args: { id: t.arg.id({ required: true, description: "The task's id." }) },
    resolve: (_root, { id }, ctx) => findTask(ctx, id),
  }),
  tasks: t.field({
    type: TaskConnection,
    description: "The caller's tasks, newest first.",
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      role: t.arg({ type: TaskRole, description: 'Only those in which you have this part.' }),
      status: t.arg({ type: TaskStatus, description: 'Only those in this status.' }),
    },
    resolve: (_root, args, ctx) => listTasks(ctx, args),
  }),
}));
