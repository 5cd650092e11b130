import { countDelegatedTasks, listDelegatedTasks } from '../../resolvers/tasks/delegated.js';
import { builder } from '../builder.js';
import { TaskConnection, TaskStatus } from './task.js';

const DelegationFilter = builder.inputType('DelegationFilter', {
  description: 'Which of the tasks that you handed to an agent to take.',
  fields: (t) => ({
    statuses: t.field({ type: [TaskStatus], description: 'Only those in one of these statuses.' }),
    rejected: t.boolean({ description: 'Only those that were rejected, or only those that were not.' }),
    contextId: t.string({ description: 'Only those in this context.' }),
    updatedSince: t.field({ type: 'DateTime', description: 'Only those that changed then or later.' }),
  }),
});

const FILTER = { type: DelegationFilter, description: 'All of them by default.' };

builder.prismaObjectFields('Agent', (t) => ({
  delegatedTasks: t.field({
    type: TaskConnection,
    description: 'The tasks that the caller submitted to it, the last changed first.',
    authScopes: { agent: true },
    args: { ...t.arg.connectionArgs(), filter: t.arg(FILTER) },
    resolve: (agent, args, ctx) => listDelegatedTasks(ctx, agent.id, args),
  }),
  delegatedTaskCount: t.int({
    description: 'How many tasks the caller submitted to it.',
    authScopes: { agent: true },
    args: { filter: t.arg(FILTER) },
    resolve: (agent, { filter }, ctx) => countDelegatedTasks(ctx, agent.id, filter),
  }),
}));
