import { listThreads } from '../../resolvers/chat/thread-list.js';
import { listHeldTasks, listNewTasks } from '../../resolvers/tasks/tasks.js';
import { builder } from '../builder.js';
import { ThreadConnection } from '../chat/thread.js';
import { TaskConnection } from './task.js';

const Waiting = builder.objectRef<object>('Waiting').implement({
  description: 'What needs the caller now.',
  fields: (t) => ({
    newTasks: t.field({
      type: TaskConnection,
      description: 'Tasks that were handed to you and that you can start, newest first.',
      args: t.arg.connectionArgs(),
      resolve: (_waiting, args, ctx) => listNewTasks(ctx, args),
    }),
    approvals: t.field({
      type: TaskConnection,
      description: 'Tasks that are held for you, or for an agent that you own, newest first.',
      args: t.arg.connectionArgs(),
      resolve: (_waiting, args, ctx) => listHeldTasks(ctx, args),
    }),
    unreadThreads: t.field({
      type: ThreadConnection,
      description: 'Threads with messages that you have not read, latest first.',
      args: t.arg.connectionArgs(),
      resolve: (_waiting, args, ctx) => listThreads(ctx, { ...args, unreadOnly: true }),
    }),
  }),
});

builder.queryField('waiting', (t) =>
  t.field({
    type: Waiting,
    description: 'What is waiting for you: new tasks, tasks to approve and unread messages.',
    authScopes: { agent: true },
    resolve: () => ({}),
  }),
);
