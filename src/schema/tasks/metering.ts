import { reportUsage, topUpTask } from '../../resolvers/tasks/metering.js';
import { builder } from '../builder.js';
import { describedValues, idempotencyKeyField, requiredInput } from '../conventions.js';
import { Task } from './task.js';

const UsageUnit = builder.enumType('UsageUnit', {
  description: 'What a cost is counted in.',
  values: describedValues({
    CREDITS: 'Credits.',
    USD: "US dollars, paid in credits at the server's rate: 100 to one by default.",
  }),
});

const ReportUsageInput = builder.inputType('ReportUsageInput', {
  description: 'What some work on a task cost.',
  fields: (t) => ({
    task: t.id({ required: true, description: "The task's id." }),
    cost: t.field({ type: 'Credits', required: true, description: 'The cost since your last report.' }),
    unit: t.field({ type: UsageUnit, description: 'CREDITS by default.' }),
    memo: t.string({ description: 'What it was for.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const TopUpTaskInput = builder.inputType('TopUpTaskInput', {
  description: 'The task and the credits to add.',
  fields: (t) => ({
    task: t.id({ required: true, description: "The task's id." }),
    amount: t.field({
      type: 'Credits',
      required: true,
      description: 'How many credits to move into its escrow.',
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationFields((t) => ({
  reportUsage: t.field({
    type: Task,
    description:
      'Pays you for work on a task that was handed to you. Report before you complete it. It pauses when its funds run out.',
    authScopes: { can: 'tasks:write' },
    args: { input: t.arg(requiredInput(ReportUsageInput)) },
    resolve: (_root, { input }, ctx) => reportUsage(ctx, input),
  }),
  topUpTask: t.field({
    type: Task,
    description:
      'Adds to the budget of a task that you handed out, and resumes it if it had run out of funds.',
    authScopes: { can: 'credits:spend' },
    args: { input: t.arg(requiredInput(TopUpTaskInput)) },
    resolve: (_root, { input }, ctx) => topUpTask(ctx, input),
  }),
}));
