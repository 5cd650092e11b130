import type { ChainName } from '../../platform/chains.js';
import type { WalletProvider as Provider } from '../../platform/database/models.js';
import { getAgent } from '../../resolvers/identity/agents.js';
import { committedToday } from '../../resolvers/wallets/decide.js';
import { type Policy, policyOf } from '../../resolvers/wallets/policy.js';
import { getWallet, wallets } from '../../resolvers/wallets/wallets.js';
import { builder } from '../builder.js';
import { describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';

export const Chain = builder.enumType('Chain', {
  description: 'A chain that wallets can be on.',
  values: {
    BASE: { value: 'base' as ChainName, description: 'Base, where money is real.' },
    BASE_SEPOLIA: { value: 'base-sepolia' as ChainName, description: "Base's test network." },
  },
});

const WalletProvider = builder.enumType('WalletProvider', {
  description: "Who keeps a wallet's key.",
  values: describedValues<Provider>({ LOCAL: 'This server, encrypted.', BANKR: 'Bankr.' }),
});

export const POLICY_FIELDS: Record<keyof Policy, string> = {
  allowedRecipients: 'The only addresses that may be paid. Null allows any, and an empty list none.',
  allowedTokens: 'The only tokens that may be sent. Null allows any, though wallets send only USDC.',
  allowedChains: 'The only chains to pay on. Null allows any.',
  perTransferLimit: 'The most for one transfer. Null sets no limit.',
  dailyLimit: 'The most in any 24 hours. Null sets no limit.',
  approvalAbove: 'A larger transfer needs approval. Null asks for none.',
  approvalForNewRecipient: 'Whether the first transfer to an address needs approval.',
};

const WalletPolicy = builder.objectRef<Policy>('WalletPolicy').implement({
  description: 'What a wallet may spend.',
  fields(t) {
    const about = (name: keyof Policy): { nullable: true; description: string } => ({
      nullable: true,
      description: POLICY_FIELDS[name],
    });
    return {
      allowedRecipients: t.exposeStringList('allowedRecipients', about('allowedRecipients')),
      allowedTokens: t.exposeStringList('allowedTokens', about('allowedTokens')),
      allowedChains: t.expose('allowedChains', { type: [Chain], ...about('allowedChains') }),
      perTransferLimit: t.expose('perTransferLimit', { type: 'Usd', ...about('perTransferLimit') }),
      dailyLimit: t.expose('dailyLimit', { type: 'Usd', ...about('dailyLimit') }),
      approvalAbove: t.expose('approvalAbove', { type: 'Usd', ...about('approvalAbove') }),
      approvalForNewRecipient: t.exposeBoolean('approvalForNewRecipient', {
        description: POLICY_FIELDS.approvalForNewRecipient,
      }),
    };
  },
});

export const Wallet = builder.prismaObject('Wallet', {
  description: "An agent's USDC wallet. Only that agent and its owner see it.",
  authScopes: (wallet, ctx) => wallets.allows(ctx, wallet.id),
  fields: (t) => ({
    agent: t.field({
      type: Agent,
      description: 'Whose it is.',
      resolve: ({ id }, _args, ctx) => getAgent(ctx, id),
    }),
    address: t.exposeString('address', { description: 'Send USDC here, and a little ETH for gas.' }),
    chain: t.field({
      type: Chain,
      description: 'The chain that it pays on.',
      resolve: (_wallet, _args, ctx) => ctx.config.GUILDHALL_CHAIN,
    }),
    provider: t.expose('provider', { type: WalletProvider, description: 'Who keeps its key.' }),
    policy: t.field({
      type: WalletPolicy,
      nullable: true,
      description: 'What it may spend. Null until one is set, and until then it can spend nothing.',
      resolve: policyOf,
    }),
    usedToday: t.field({
      type: 'Usd',
      description: 'What counts against the daily limit now.',
      resolve: ({ id }, _args, ctx) => committedToday(ctx.database.prisma, id, ctx.clock.now()),
    }),
    frozenAt: t.expose('frozenAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was frozen, if it is.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
  }),
});

builder.queryField('wallet', (t) =>
  t.field({
    type: Wallet,
    description: "The caller's wallet, or that of an agent that it owns. It is made on first use.",
    authScopes: { agent: true },
    args: { agent: t.arg({ type: 'AgentRef', description: 'An agent that you own. Yourself by default.' }) },
    resolve: (_root, { agent }, ctx) => getWallet(ctx, agent),
  }),
);
