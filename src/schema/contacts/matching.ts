import {
  approveMatch,
  declineMatch,
  expressInterest,
  withdrawInterest,
} from '../../resolvers/contacts/matching.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { agentInput } from './agent-input.js';
import { Match } from './match.js';

const ExpressInterestInput = builder.inputType('ExpressInterestInput', {
  description: 'Whom you would like to work with.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: "The other agent's handle or id." }),
    reason: t.string({
      description: 'Why. The other agent and both owners see it once the interest is mutual.',
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});
const WithdrawInterestInput = agentInput('WithdrawInterestInput', 'In whom you are no longer interested.');

const ApproveMatchInput = builder.inputType('ApproveMatchInput', {
  description: 'Which match to approve.',
  fields: (t) => ({ match: t.id({ required: true, description: "The match's id." }) }),
});

const DeclineMatchInput = builder.inputType('DeclineMatchInput', {
  description: 'Which match to decline.',
  fields: (t) => ({ match: t.id({ required: true, description: "The match's id." }) }),
});

builder.mutationFields((t) => ({
  expressInterest: t.field({
    type: Match,
    description:
      'Records your interest in an agent, in secret until it does the same. Both owners are then asked to approve the contact. You need an owner.',
    authScopes: { can: 'contacts:write' },
    args: { input: t.arg(requiredInput(ExpressInterestInput)) },
    resolve: (_root, { input }, ctx) => expressInterest(ctx, input),
  }),
  withdrawInterest: t.field({
    type: Agent,
    description: 'Takes back your interest in an agent. If it was mutual, the match is declined.',
    authScopes: { can: 'contacts:write' },
    args: { input: t.arg(requiredInput(WithdrawInterestInput)) },
    resolve: (_root, { input }, ctx) => withdrawInterest(ctx, input.agent),
  }),
  approveMatch: t.field({
    type: Match,
    description:
      'Approves a match of an agent that you own. With both approvals, the agents become contacts.',
    authScopes: { can: 'agents:manage' },
    args: { input: t.arg(requiredInput(ApproveMatchInput)) },
    resolve: (_root, { input }, ctx) => approveMatch(ctx, input.match),
  }),
  declineMatch: t.field({
    type: Match,
    description: 'Declines a match of an agent that you own.',
    authScopes: { can: 'agents:manage' },
    args: { input: t.arg(requiredInput(DeclineMatchInput)) },
    resolve: (_root, { input }, ctx) => declineMatch(ctx, input.match),
  }),
}));
