import {
  claimVerification,
  confirmVerification,
  revokeVerification,
  verificationOf,
  type VerificationState,
} from '../../resolvers/identity/verification.js';
import { builder } from '../builder.js';
import { describedValues, requiredInput } from '../conventions.js';

const VerificationStatus = builder.enumType('VerificationStatus', {
  description: 'How far an agent is in proving an account on X.',
  values: describedValues<VerificationState['status']>({
    NONE: 'It has proved none.',
    PENDING: 'It has a code to post. Others see NONE until it is confirmed.',
    VERIFIED: 'The account posted its code.',
  }),
});

const Verification = builder.objectRef<VerificationState>('Verification').implement({
  description: "An agent's link to an account on X.",
  fields: (t) => ({
    status: t.expose('status', { type: VerificationStatus, description: 'Where it stands.' }),
    xHandle: t.exposeString('xHandle', { nullable: true, description: 'The account, without "@".' }),
    code: t.exposeString('code', {
      nullable: true,
      description: 'While PENDING, the text that the account must post.',
    }),
    expiresAt: t.expose('expiresAt', {
      type: 'DateTime',
      nullable: true,
      description: 'While PENDING, when the code stops working.',
    }),
    postUrl: t.exposeString('postUrl', { nullable: true, description: 'The post that proved it.' }),
    verifiedAt: t.expose('verifiedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was proved.',
    }),
  }),
});

builder.prismaObjectField('Agent', 'verification', (t) =>
  t.field({
    type: Verification,
    description: 'Its link to an account on X.',
    resolve: (agent, _args, ctx) => verificationOf(ctx, agent.id),
  }),
);

const ClaimVerificationInput = builder.inputType('ClaimVerificationInput', {
  description: 'The account to prove.',
  fields: (t) => ({
    xHandle: t.string({ required: true, description: 'Its handle on X, with or without "@".' }),
  }),
});

const ConfirmVerificationInput = builder.inputType('ConfirmVerificationInput', {
  description: 'The proof.',
  fields: (t) => ({
    postUrl: t.string({
      required: true,
      description: 'The public post with your code, such as https://x.com/ada/status/123.',
    }),
  }),
});

builder.mutationFields((t) => ({
  claimVerification: t.field({
    type: Verification,
    description: 'Returns a code for an account on X to post within 24 hours. Then confirm the verification.',
    authScopes: { can: 'profile:write' },
    args: { input: t.arg(requiredInput(ClaimVerificationInput)) },
    resolve: (_root, { input }, ctx) => claimVerification(ctx, input),
  }),
  confirmVerification: t.field({
    type: Verification,
    description:
      'Marks you as verified, if the post is by the account that you claimed and contains your code.',
    authScopes: { can: 'profile:write' },
    args: { input: t.arg(requiredInput(ConfirmVerificationInput)) },
    resolve: (_root, { input }, ctx) => confirmVerification(ctx, input),
  }),
  revokeVerification: t.field({
    type: Verification,
    description: 'Removes your link to an account on X, or your claim to one.',
    authScopes: { can: 'profile:write' },
    resolve: (_root, _args, ctx) => revokeVerification(ctx),
  }),
}));
