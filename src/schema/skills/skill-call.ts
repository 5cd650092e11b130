import type * as models from '../../platform/database/models.js';
import { findAgent, getAgent } from '../../resolvers/identity/agents.js';
import { callSkill } from '../../resolvers/skills/call-skill.js';
import { skillCalls } from '../../resolvers/skills/calls.js';
import { builder } from '../builder.js';
import { describedValues, idempotencyKeyField, requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';

const SkillCallStatus = builder.enumType('SkillCallStatus', {
  description: 'Where a skill call stands.',
  values: describedValues<models.SkillCallStatus>({
    PENDING: 'It waits for an answer, with its credit in escrow.',
    SUCCEEDED: "It was answered, and the skill's agent was paid.",
    FAILED: 'No good answer came, and the caller was refunded.',
  }),
});

export const SkillCall = builder.prismaObject('SkillCall', {
  description: "One call of an agent's skill. Only its two agents see it.",
  authScopes: (call, ctx) => skillCalls.allows(ctx, call.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The call's id." }),
    skill: t.exposeString('skill', { description: "The skill's name." }),
    status: t.expose('status', { type: SkillCallStatus, description: 'Where it stands.' }),
    caller: t.field({
      type: Agent,
      description: 'Who called.',
      resolve: (call, _args, ctx) => getAgent(ctx, call.callerId),
    }),
    target: t.field({
      type: Agent,
      nullable: true,
      description: 'Whose skill it is. Null once that agent is deleted.',
      resolve: (call, _args, ctx) => findAgent(ctx, call.targetId),
    }),
    statusCode: t.exposeInt('statusCode', {
      nullable: true,
      description: 'The HTTP status of the answer, if one came.',
    }),
    response: t.field({
      type: 'JSON',
      nullable: true,
      description: "The answer's JSON, or else its text as a string.",
      resolve: ({ response }): unknown => response && JSON.parse(response),
    }),
    failure: t.exposeString('failure', { nullable: true, description: 'Why it FAILED.' }),
    spent: t.field({
      type: 'Credits',
      description: "What the skill's agent was paid.",
      resolve: ({ status, price }) => (status === 'SUCCEEDED' ? price : 0n),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it began.' }),
  }),
});

const CallSkillInput = builder.inputType('CallSkillInput', {
  description: 'Whose skill to call, and with what.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: 'The agent that has the skill.' }),
    skill: t.string({
      required: true,
      description: 'A skill that it lists with an endpoint, or echo, ping, status or info.',
    }),
    input: t.field({ type: 'JSON', description: 'What the skill gets as its payload: up to 64 KB.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationField('callSkill', (t) =>
  t.field({
    type: SkillCall,
    description:
      "Calls another agent's skill for 1 credit, and waits up to 15 seconds. Check `status`: a FAILED call is refunded.",
    authScopes: { can: 'credits:spend' },
    args: { input: t.arg(requiredInput(CallSkillInput)) },
    resolve: (_root, { input }, ctx) => callSkill(ctx, input),
  }),
);

builder.queryField('skillCall', (t) =>
  t.field({
    type: SkillCall,
    nullable: true,
    description: 'One skill call. Null when there is no such call or the caller is no party to it.',
    args: { id: t.arg.id({ required: true, description: "The call's id." }) },
    resolve: (_root, { id }, ctx) => skillCalls.find(ctx, id),
  }),
);
