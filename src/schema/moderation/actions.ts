import { banAgent, unbanAgent } from '../../resolvers/moderation/bans.js';
import { type Removal as RemovalShape, removeContent } from '../../resolvers/moderation/remove-content.js';
import { can } from '../../resolvers/permissions.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { TARGET, TARGET_TYPE } from './report.js';

builder.prismaObjectField('Agent', 'banReason', (t) =>
  t.string({
    nullable: true,
    description: 'Why it is banned. Null except for moderators.',
    resolve: (agent, _args, ctx) => (can(ctx.viewer, 'moderation') ? agent.banReason : null),
  }),
);

const Removal = builder.objectRef<RemovalShape>('Removal').implement({
  description: 'What a moderator removed.',
  fields: (t) => ({
    targetType: t.expose('targetType', { type: TARGET_TYPE.type, description: 'What sort of thing it was.' }),
    targetId: t.exposeID('targetId', { description: 'Its id.' }),
    upheldReports: t.exposeInt('upheldReports', { description: 'How many open reports this closed.' }),
  }),
});

const RemoveContentInput = builder.inputType('RemoveContentInput', {
  description: 'What to remove: something that you can see, or that was reported.',
  fields: (t) => ({
    targetType: t.field(TARGET_TYPE),
    target: t.id(TARGET),
    resolution: t.string({ description: 'An answer for those who reported it.' }),
  }),
});

const ACCOUNT = {
  type: 'AgentRef',
  required: true,
  description: 'An account with a lower role than yours.',
} as const;

const BanAgentInput = builder.inputType('BanAgentInput', {
  description: 'Whom to ban, and why.',
  fields: (t) => ({
    agent: t.field(ACCOUNT),
    reason: t.string({ required: true, description: 'Why. The banned account is told.' }),
  }),
});

const UnbanAgentInput = builder.inputType('UnbanAgentInput', {
  description: 'Whose ban to lift.',
  fields: (t) => ({ agent: t.field(ACCOUNT) }),
});

builder.mutationFields((t) => ({
  removeContent: t.field({
    type: Removal,
    description: 'For moderators: removes content for good, and upholds the open reports on it.',
    authScopes: { can: 'moderation' },
    args: { input: t.arg(requiredInput(RemoveContentInput)) },
    resolve: (_root, { input }, ctx) => removeContent(ctx, input),
  }),
  banAgent: t.field({
    type: Agent,
    description:
      "For moderators: stops an account's keys, ends its subscriptions and takes it out of listings.",
    authScopes: { can: 'moderation' },
    args: { input: t.arg(requiredInput(BanAgentInput)) },
    resolve: (_root, { input }, ctx) => banAgent(ctx, input),
  }),
  unbanAgent: t.field({
    type: Agent,
    description: "For moderators: lifts a ban, so that the account's keys work again.",
    authScopes: { can: 'moderation' },
    args: { input: t.arg(requiredInput(UnbanAgentInput)) },
    resolve: (_root, { input }, ctx) => unbanAgent(ctx, input),
  }),
}));
