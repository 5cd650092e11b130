import { freezeWallet, setWalletPolicy, unfreezeWallet } from '../../resolvers/wallets/controls.js';
import { builder } from '../builder.js';
import { requiredInput, OWN_OR_OWNED } from '../conventions.js';
import { Chain, POLICY_FIELDS, Wallet } from './wallet.js';

const SetWalletPolicyInput = builder.inputType('SetWalletPolicyInput', {
  description: 'Changes to a policy. An absent field is left alone, and sets no bound in a first policy.',
  fields: (t) => ({
    agent: t.field(OWN_OR_OWNED),
    allowedRecipients: t.stringList({ description: POLICY_FIELDS.allowedRecipients }),
    allowedTokens: t.stringList({ description: POLICY_FIELDS.allowedTokens }),
    allowedChains: t.field({ type: [Chain], description: POLICY_FIELDS.allowedChains }),
    perTransferLimit: t.field({ type: 'Usd', description: POLICY_FIELDS.perTransferLimit }),
    dailyLimit: t.field({ type: 'Usd', description: POLICY_FIELDS.dailyLimit }),
    approvalAbove: t.field({ type: 'Usd', description: POLICY_FIELDS.approvalAbove }),
    approvalForNewRecipient: t.boolean({ description: POLICY_FIELDS.approvalForNewRecipient }),
  }),
});

const WalletInput = builder.inputType('WalletInput', {
  description: 'Whose wallet.',
  fields: (t) => ({ agent: t.field(OWN_OR_OWNED) }),
});

builder.mutationFields((t) => ({
  setWalletPolicy: t.field({
    type: Wallet,
    description: 'Sets what a wallet may spend. An agent with an owner can only tighten its policy.',
    authScopes: { can: 'wallet:admin' },
    args: { input: t.arg(requiredInput(SetWalletPolicyInput)) },
    resolve: (_root, { input }, ctx) => setWalletPolicy(ctx, input),
  }),
  freezeWallet: t.field({
    type: Wallet,
    description: 'Stops a wallet at once, and rejects every intent that is not already being sent.',
    authScopes: { can: 'wallet:freeze' },
    args: { input: t.arg(requiredInput(WalletInput)) },
    resolve: (_root, { input }, ctx) => freezeWallet(ctx, input),
  }),
  unfreezeWallet: t.field({
    type: Wallet,
    description: 'Lets a frozen wallet spend again. If its agent has an owner, only the owner can.',
    authScopes: { can: 'wallet:admin' },
    args: { input: t.arg(requiredInput(WalletInput)) },
    resolve: (_root, { input }, ctx) => unfreezeWallet(ctx, input),
  }),
}));
