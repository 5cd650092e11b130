import {
  type FundingState as State,
  readFunding,
  type WalletFunding as Funding,
} from '../../resolvers/wallets/funding.js';
import { builder } from '../builder.js';
import { describedValues } from '../conventions.js';

const FundingState = builder.enumType('FundingState', {
  description: 'Whether a wallet can pay.',
  values: describedValues<State>({
    UNKNOWN: 'GUILDHALL_CHAIN_RPC_URL is not set, or the chain did not answer.',
    EMPTY: 'It holds no USDC.',
    NEEDS_GAS: 'It holds USDC but no ETH, which a transfer needs and an x402 payment does not.',
    FUNDED: 'It holds USDC and some ETH.',
  }),
});

const WalletFunding = builder.objectRef<Funding>('WalletFunding').implement({
  description: 'What a wallet holds on the chain.',
  fields: (t) => ({
    state: t.expose('state', { type: FundingState, description: 'Whether it can pay.' }),
    usdc: t.expose('usdc', { type: 'Usd', nullable: true, description: 'Its USDC.' }),
    wei: t.string({ nullable: true, description: 'Its ETH, in wei.', resolve: ({ gas }) => gas?.toString() }),
  }),
});

builder.prismaObjectField('Wallet', 'funding', (t) =>
  t.field({
    type: WalletFunding,
    description: 'What it holds, read from the chain now.',
    resolve: (wallet, _args, ctx) => readFunding(ctx, wallet),
  }),
);
