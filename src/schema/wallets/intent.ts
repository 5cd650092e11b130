import type { ChainName } from '../../platform/chains.js';
import type { TransferIntentStatus as Status } from '../../platform/database/models.js';
import { getAgent } from '../../resolvers/identity/agents.js';
import { READY } from '../../resolvers/wallets/intent-state.js';
import { intents, listIntents } from '../../resolvers/wallets/intents.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { Chain } from './wallet.js';

const TransferIntentStatus = builder.enumType('TransferIntentStatus', {
  description: 'Where a transfer intent stands.',
  values: describedValues<Status>({
    ALLOWED: 'The policy allows it, and it waits to be sent.',
    PENDING_APPROVAL: 'It waits for approval, for 24 hours at most.',
    APPROVED: 'It was approved, and waits to be sent.',
    EXECUTED: 'The money was sent, and the chain confirmed it.',
    FAILED: 'It could not be sent, and no USDC moved.',
    REJECTED: 'The policy, its agent or the owner refused it, or it expired.',
  }),
});

export const TransferIntent = builder.prismaObject('TransferIntent', {
  description: "A wish to send USDC from an agent's wallet. Only that agent and its owner see it.",
  authScopes: (intent, ctx) => intents.allows(ctx, intent.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The intent's id." }),
    agent: t.field({
      type: Agent,
      description: 'Whose wallet pays.',
      resolve: ({ walletId }, _args, ctx) => getAgent(ctx, walletId),
    }),
    recipient: t.exposeString('recipient', { description: 'The address to pay.' }),
    amount: t.expose('amount', { type: 'Usd', description: 'How much.' }),
    token: t.exposeString('token', { description: 'Always USDC.' }),
    chain: t.field({
      type: Chain,
      description: 'The chain to pay on.',
      resolve: ({ chain }) => chain as ChainName,
    }),
    memo: t.exposeString('memo', {
      nullable: true,
      description: 'What it is for, in the words of whoever made it.',
    }),
    status: t.expose('status', { type: TransferIntentStatus, description: 'Where it stands.' }),
    reason: t.exposeString('reason', {
      nullable: true,
      description: 'Why it waits, was rejected or failed.',
    }),
    waitingFor: t.string({
      nullable: true,
      description: 'The setting that the operator must give before it can be sent.',
      resolve: ({ status }, _args, { config }) =>
        READY.includes(status) && !config.GUILDHALL_CHAIN_RPC_URL ? 'GUILDHALL_CHAIN_RPC_URL' : null,
    }),
    transactionHash: t.exposeString('transactionHash', {
      nullable: true,
      description: 'Its transaction on the chain.',
    }),
    expiresAt: t.expose('expiresAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it is rejected unless approved.',
    }),
    startedAt: t.expose('startedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When sending began. From then on it cannot be stopped.',
    }),
    endedAt: t.expose('endedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was executed, failed or was rejected.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
  }),
});

const TransferIntentConnection = connectionOf(TransferIntent);

builder.queryFields((t) => ({
  transferIntent: t.field({
    type: TransferIntent,
    nullable: true,
    description: 'One transfer intent. Null when there is none, or the caller may not see it.',
    args: { id: t.arg.id({ required: true, description: "The intent's id." }) },
    resolve: (_root, { id }, ctx) => intents.find(ctx, id),
  }),
  transferIntents: t.field({
    type: TransferIntentConnection,
    description: 'The transfer intents of the caller and of the agents that it owns, newest first.',
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      agent: t.arg({ type: 'AgentRef', description: "Only this agent's." }),
      status: t.arg({ type: TransferIntentStatus, description: 'Only those in this status.' }),
    },
    resolve: (_root, args, ctx) => listIntents(ctx, args),
  }),
}));
