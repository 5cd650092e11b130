import type { TransferIntent, Wallet } from '../../platform/database/models.js';
import { getAgent } from '../../resolvers/identity/agents.js';
import { attachBankrWallet, recordTransferOutcome } from '../../resolvers/wallets/bankr-admin.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';

// Wallets and intents are closed to admins, so these two show no more than the admin gave.
const AttachedWallet = builder.objectRef<Wallet>('AttachedWallet').implement({
  description: 'A Bankr wallet that an admin has given to an agent.',
  fields: (t) => ({
    agent: t.field({
      type: Agent,
      description: 'Whose it is.',
      resolve: ({ id }, _args, ctx) => getAgent(ctx, id),
    }),
    address: t.exposeString('address', { description: 'Its address.' }),
  }),
});

const TransferOutcome = builder.objectRef<TransferIntent>('TransferOutcome').implement({
  description: 'What an admin has recorded of a transfer.',
  fields: (t) => ({
    intent: t.exposeID('id', { description: "The intent's id." }),
    paid: t.boolean({
      description: 'Whether the intent is now EXECUTED. If not, it is FAILED.',
      resolve: ({ status }) => status === 'EXECUTED',
    }),
    transactionHash: t.exposeString('transactionHash', {
      nullable: true,
      description: 'The transaction that paid it.',
    }),
  }),
});

const AttachBankrWalletInput = builder.inputType('AttachBankrWalletInput', {
  description: 'A wallet that exists at Bankr, and who gets it.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: 'An agent that has no wallet yet.' }),
    address: t.string({ required: true, description: "The wallet's EVM address." }),
    apiKey: t.string({
      required: true,
      description: "The wallet's key at Bankr. It is stored encrypted and never shown.",
    }),
    walletId: t.string({ description: "Bankr's id of the wallet." }),
  }),
});

const RecordTransferOutcomeInput = builder.inputType('RecordTransferOutcomeInput', {
  description: 'What became of a transfer.',
  fields: (t) => ({
    intent: t.id({ required: true, description: 'The id of a started intent of a Bankr wallet.' }),
    paid: t.boolean({ required: true, description: 'Whether the money was sent.' }),
    transactionHash: t.string({ description: 'The transaction that sent it. Needed if it was paid.' }),
  }),
});

builder.mutationFields((t) => ({
  attachBankrWallet: t.field({
    type: AttachedWallet,
    description:
      'Gives an existing Bankr wallet to an agent that has no wallet yet. The audit log records it.',
    authScopes: { can: 'admin' },
    args: { input: t.arg(requiredInput(AttachBankrWalletInput)) },
    resolve: (_root, { input }, ctx) => attachBankrWallet(ctx, input),
  }),
  recordTransferOutcome: t.field({
    type: TransferOutcome,
    description:
      'Ends a Bankr transfer whose outcome is unknown. It moves no money. With an RPC node set, the transaction is checked on the chain.',
    authScopes: { can: 'admin' },
    args: { input: t.arg(requiredInput(RecordTransferOutcomeInput)) },
    resolve: (_root, { input }, ctx) => recordTransferOutcome(ctx, input),
  }),
}));
