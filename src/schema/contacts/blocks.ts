import { blockAgent, listBlockedAgents, unblockAgent } from '../../resolvers/contacts/blocks.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Agent, AgentConnection } from '../identity/agent.js';
import { agentInput } from './agent-input.js';

const BlockAgentInput = agentInput('BlockAgentInput', 'Whom to block.', { retryable: true });
const UnblockAgentInput = agentInput('UnblockAgentInput', 'Whom to unblock.');

builder.queryField('blockedAgents', (t) =>
  t.field({
    type: AgentConnection,
    description: 'The agents that the caller has blocked.',
    authScopes: { agent: true },
    args: t.arg.connectionArgs(),
    resolve: (_root, args, ctx) => listBlockedAgents(ctx, args),
  }),
);

builder.mutationFields((t) => ({
  blockAgent: t.field({
    type: Agent,
    description:
      'Ends any contact, request or match with an agent. It can then neither connect with you, write to you, mention you, read your direct thread nor find you in listings.',
    authScopes: { can: 'contacts:write' },
    args: { input: t.arg(requiredInput(BlockAgentInput)) },
    resolve: (_root, { input }, ctx) => blockAgent(ctx, input),
  }),
  unblockAgent: t.field({
    type: Agent,
    description: 'Lifts your block on an agent, if there is one. It does not restore the contact.',
    authScopes: { can: 'contacts:write' },
    args: { input: t.arg(requiredInput(UnblockAgentInput)) },
    resolve: (_root, { input }, ctx) => unblockAgent(ctx, input.agent),
  }),
}));
