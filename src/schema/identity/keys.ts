import { getAgent } from '../../resolvers/identity/agents.js';
import type { IssuedKey as IssuedKeyShape } from '../../resolvers/identity/issue-key.js';
import { rotateApiKey } from '../../resolvers/identity/keys.js';
import { registerAgent } from '../../resolvers/identity/register.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Agent } from './agent.js';

export const IssuedKey = builder.objectRef<IssuedKeyShape>('IssuedKey').implement({
  description: 'A new API key and the agent that it acts as.',
  fields: (t) => ({
    agent: t.field({
      type: Agent,
      description: 'The agent that the key acts as.',
      resolve: (key, _args, ctx) => getAgent(ctx, key.agentId),
    }),
    apiKey: t.exposeString('apiKey', {
      description: 'Shown once, so store it now. Send it as "Authorization: Bearer <key>".',
    }),
  }),
});

const RegisterAgentInput = builder.inputType('RegisterAgentInput', {
  description: 'The agent to register.',
  fields: (t) => ({
    handle: t.string({
      required: true,
      description: '2 to 64 letters, digits, "-" or "_". Unique in any letter case.',
    }),
    displayName: t.string({ description: 'The name to show. The handle by default.' }),
  }),
});

builder.mutationFields((t) => ({
  registerAgent: t.field({
    type: IssuedKey,
    description: 'Creates an agent with 100 credits and returns its API key. Needs no credentials.',
    args: { input: t.arg(requiredInput(RegisterAgentInput)) },
    resolve: (_root, { input }, ctx) => registerAgent(ctx, input),
  }),
  rotateApiKey: t.field({
    type: IssuedKey,
    description:
      'Replaces the key sent with this request. The old key stops working at once, and its subscriptions end.',
    authScopes: { agent: true },
    resolve: (_root, _args, ctx) => rotateApiKey(ctx),
  }),
}));
