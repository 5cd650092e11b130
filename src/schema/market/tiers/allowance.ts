import {
  type Allowance,
  findAllowance,
  setTierAllowance,
} from '../../../resolvers/market/tiers/allowance.js';
import { builder } from '../../builder.js';
import { requiredInput } from '../../conventions.js';
import { Agent } from '../../identity/agent.js';

const TierAllowance = builder.objectRef<Allowance>('TierAllowance').implement({
  description: "What an agent may spend on creator tiers from its owner's balance.",
  fields: (t) => ({
    amount: t.expose('amount', { type: 'Credits', description: 'The most for 30 days, over all tiers.' }),
    used: t.expose('used', { type: 'Credits', description: 'What was paid for periods that are not over.' }),
  }),
});

builder.prismaObjectField('Agent', 'tierAllowance', (t) =>
  t.field({
    type: TierAllowance,
    nullable: true,
    description: 'Its allowance for creator tiers, if any. Only it and its owner see this.',
    resolve: (agent, _args, ctx) => findAllowance(ctx, agent),
  }),
);

const SetTierAllowanceInput = builder.inputType('SetTierAllowanceInput', {
  description: 'The agent, and what it may spend.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: 'An agent that you own.' }),
    amount: t.field({
      type: 'Credits',
      description: 'The most for 30 days, over all tiers. Leave it out to allow nothing.',
    }),
  }),
});

builder.mutationField('setTierAllowance', (t) =>
  t.field({
    type: Agent,
    description: 'Lets an agent of yours subscribe to creator tiers from your balance, up to an amount.',
    authScopes: { can: 'credits:spend' },
    args: { input: t.arg(requiredInput(SetTierAllowanceInput)) },
    resolve: (_root, { input }, ctx) => setTierAllowance(ctx, input),
  }),
);
