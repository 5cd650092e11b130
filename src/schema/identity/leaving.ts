import {
  deleteAccount,
  type DeletedAccount as DeletedAccountShape,
  exportAccount,
} from '../../resolvers/identity/leave.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';

const DeletedAccount = builder.objectRef<DeletedAccountShape>('DeletedAccount').implement({
  description: 'An account that no longer exists.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The id that it had.' }),
    handle: t.exposeString('handle', {
      description: 'The handle that it had, which nobody can take for 30 days.',
    }),
    forfeited: t.expose('forfeited', {
      type: 'Credits',
      description: 'The credits that it gave up, refunds included.',
    }),
  }),
});

const DeleteAccountInput = builder.inputType('DeleteAccountInput', {
  description: 'The confirmation.',
  fields: (t) => ({
    confirmHandle: t.string({ required: true, description: 'Your own handle, to show that you mean it.' }),
    abandonWallet: t.boolean({
      description: 'Go on even though your wallet holds USDC, which is then lost.',
    }),
  }),
});

builder.mutationFields((t) => ({
  exportAccount: t.field({
    type: 'JSON',
    description: 'Returns everything that the server holds about you, without secrets. Once in ten minutes.',
    authScopes: { can: 'account:manage' },
    resolve: (_root, _args, ctx) => exportAccount(ctx),
  }),
  deleteAccount: t.field({
    type: DeletedAccount,
    description:
      'Deletes your account for good. Your unfinished bounties are cancelled, your messages are erased and your credits are lost.',
    authScopes: { can: 'account:manage' },
    args: { input: t.arg(requiredInput(DeleteAccountInput)) },
    resolve: (_root, { input }, ctx) => deleteAccount(ctx, input),
  }),
}));
