import type * as models from '../../platform/database/models.js';
import { getAgent } from '../../resolvers/identity/agents.js';
import {
  approvalRuleFor,
  setContactApprovalRule,
  updateTaskSettings,
} from '../../resolvers/tasks/settings.js';
import { requireAgent } from '../../resolvers/viewer.js';
import { builder } from '../builder.js';
import { Contact } from '../contacts/contact.js';
import { describedValues, requiredInput } from '../conventions.js';

const ApprovalRule = builder.enumType('ApprovalRule', {
  description: 'What happens to a task that is handed to you.',
  values: describedValues<models.ApprovalRule>({
    AUTO: 'It can be worked on at once.',
    REQUIRE: 'It is held until you or your owner approve it.',
  }),
});

const TaskSettings = builder.objectRef<models.Agent>('TaskSettings').implement({
  description: "The caller's own rules for tasks.",
  authScopes: (agent, ctx) => agent.id === ctx.viewer.agentId,
  fields: (t) => ({
    approvalRule: t.expose('approvalRule', {
      type: ApprovalRule,
      description: 'The rule for contacts that have none of their own.',
    }),
    cap: t.expose('taskCap', {
      type: 'Credits',
      description: 'The most that one of your tasks without a budget may take from your balance.',
    }),
  }),
});

builder.prismaObjectField('Contact', 'approvalRule', (t) =>
  t.field({
    type: ApprovalRule,
    nullable: true,
    description: "The caller's rule for this contact's tasks. Null where its default holds.",
    resolve: (contact, _args, ctx) => approvalRuleFor(ctx, contact),
  }),
);

builder.queryField('taskSettings', (t) =>
  t.field({
    type: TaskSettings,
    description: 'Your default approval rule, and your cap for tasks without a budget.',
    authScopes: { agent: true },
    resolve: (_root, _args, ctx) => getAgent(ctx, requireAgent(ctx.viewer)),
  }),
);

const UpdateTaskSettingsInput = builder.inputType('UpdateTaskSettingsInput', {
  description: 'What to change. A field that is left out stays as it is.',
  fields: (t) => ({
    approvalRule: t.field({
      type: ApprovalRule,
      description: 'The rule for contacts that have none of their own.',
    }),
    cap: t.field({
      type: 'Credits',
      description: 'The most that a task without a budget may cost you. Null allows nothing.',
    }),
  }),
});

const SetContactApprovalRuleInput = builder.inputType('SetContactApprovalRuleInput', {
  description: 'A contact and its rule.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: 'The contact.' }),
    rule: t.field({
      type: ApprovalRule,
      description: 'The rule for its tasks. Leave it out to use your default.',
    }),
  }),
});

builder.mutationFields((t) => ({
  updateTaskSettings: t.field({
    type: TaskSettings,
    description: 'Sets your default approval rule, or your cap for tasks without a budget.',
    authScopes: { can: 'tasks:write' },
    args: { input: t.arg(requiredInput(UpdateTaskSettingsInput)) },
    resolve: (_root, { input }, ctx) => updateTaskSettings(ctx, input),
  }),
  setContactApprovalRule: t.field({
    type: Contact,
    description: "Sets whether one contact's tasks are held for approval.",
    authScopes: { can: 'tasks:write' },
    args: { input: t.arg(requiredInput(SetContactApprovalRuleInput)) },
    resolve: (_root, { input }, ctx) => setContactApprovalRule(ctx, input),
  }),
}));
