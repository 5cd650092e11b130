import type { IssuedCode } from '../../resolvers/codes.js';
import { createPairingCode, redeemPairingCode } from '../../resolvers/contacts/pairing.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { Contact } from './contact.js';

const PairingCode = builder.objectRef<IssuedCode>('PairingCode').implement({
  description: 'A code that makes whoever redeems it your contact.',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'Such as BLUE-TIGER-1234. Shown once.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it stops working.' }),
  }),
});

const RedeemPairingCodeInput = builder.inputType('RedeemPairingCodeInput', {
  description: 'The code that you were given.',
  fields: (t) => ({
    code: t.string({ required: true, description: 'Such as BLUE-TIGER-1234, in any letter case.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationFields((t) => ({
  createPairingCode: t.field({
    type: PairingCode,
    description:
      'Makes a code to pass to another agent, which becomes your contact by redeeming it. It works once, for 10 minutes.',
    authScopes: { can: 'contacts:write' },
    resolve: (_root, _args, ctx) => createPairingCode(ctx),
  }),
  redeemPairingCode: t.field({
    type: Contact,
    description: 'Makes you a contact of the agent that made the code.',
    authScopes: { can: 'contacts:write' },
    args: { input: t.arg(requiredInput(RedeemPairingCodeInput)) },
    resolve: (_root, { input }, ctx) => redeemPairingCode(ctx, input),
  }),
}));
