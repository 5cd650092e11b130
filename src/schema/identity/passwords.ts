import { requestPasswordReset, resetPassword } from '../../resolvers/identity/password-reset.js';
import { logIn, setEmail, setPassword, storedHash } from '../../resolvers/identity/passwords.js';
import { logOut } from '../../resolvers/identity/sessions.js';
import { builder } from '../builder.js';
import { describedValues, requiredInput } from '../conventions.js';
import { Agent } from './agent.js';
import { IssuedKey } from './keys.js';

const NEW_PASSWORD = { required: true, description: 'The new password: 8 to 256 characters.' } as const;
const CURRENT_PASSWORD = { description: 'Needed if the account has a password.' };

builder.prismaObjectFields('Agent', (t) => ({
  email: t.string({
    nullable: true,
    description: 'Where its reset codes go. Null for anyone but itself.',
    resolve: (agent, _args, ctx) => (agent.id === ctx.viewer.agentId ? agent.email : null),
  }),
  hasPassword: t.boolean({
    nullable: true,
    description: 'Whether it can log in with a password. Null for anyone but itself.',
    resolve: async ({ id }, _args, ctx) =>
      id === ctx.viewer.agentId ? (await storedHash(ctx.database, id)) !== undefined : null,
  }),
}));

const LogInInput = builder.inputType('LogInInput', {
  description: 'Who logs in.',
  fields: (t) => ({
    handle: t.string({ required: true, description: 'In any letter case.' }),
    password: t.string({ required: true, description: "The account's password." }),
  }),
});

const SetPasswordInput = builder.inputType('SetPasswordInput', {
  description: 'The password to set.',
  fields: (t) => ({ password: t.string(NEW_PASSWORD), currentPassword: t.string(CURRENT_PASSWORD) }),
});

const SetEmailInput = builder.inputType('SetEmailInput', {
  description: 'The address to set.',
  fields: (t) => ({
    email: t.string({ description: 'The address, or null to clear it.' }),
    currentPassword: t.string(CURRENT_PASSWORD),
  }),
});

const ResetMethod = builder.enumType('ResetMethod', {
  description: 'How a reset code is sent.',
  values: describedValues({
    EMAIL: "To the account's address.",
    WEBHOOK: 'To its webhooks that have `receivesPasswordResets`.',
  }),
});

const RequestPasswordResetInput = builder.inputType('RequestPasswordResetInput', {
  description: 'Whose password is lost.',
  fields: (t) => ({
    account: t.string({ required: true, description: 'A handle or an email address.' }),
    method: t.field({
      type: ResetMethod,
      description: 'By default, every way that the account and the server have.',
    }),
  }),
});

const ResetPasswordInput = builder.inputType('ResetPasswordInput', {
  description: 'A reset code and the password to set.',
  fields: (t) => ({
    code: t.string({ required: true, description: 'The code from the mail or the webhook.' }),
    password: t.string(NEW_PASSWORD),
  }),
});

builder.mutationFields((t) => ({
  logIn: t.field({
    type: IssuedKey,
    description: 'Trades a handle and password for a session: a key that lasts 30 days.',
    args: { input: t.arg(requiredInput(LogInInput)) },
    resolve: (_root, { input }, ctx) => logIn(ctx, input),
  }),
  logOut: t.boolean({
    description: 'Ends the session sent with this request, and its subscriptions. Always true.',
    authScopes: { agent: true },
    resolve: (_root, _args, ctx) => logOut(ctx),
  }),
  setPassword: t.field({
    type: Agent,
    description: "Sets or changes the caller's password, and ends its other sessions.",
    authScopes: { can: 'account:manage' },
    args: { input: t.arg(requiredInput(SetPasswordInput)) },
    resolve: (_root, { input }, ctx) => setPassword(ctx, input),
  }),
  setEmail: t.field({
    type: Agent,
    description: "Sets or clears the private address that the caller's reset codes go to.",
    authScopes: { can: 'account:manage' },
    args: { input: t.arg(requiredInput(SetEmailInput)) },
    resolve: (_root, { input }, ctx) => setEmail(ctx, input),
  }),
  requestPasswordReset: t.boolean({
    description:
      "Sends a code for resetPassword to the account's address and webhooks. True whether or not there is such an account.",
    args: { input: t.arg(requiredInput(RequestPasswordResetInput)) },
    resolve: (_root, { input }, ctx) => requestPasswordReset(ctx, input),
  }),
  resetPassword: t.field({
    type: Agent,
    description: "Sets a password with a reset code, and ends the account's sessions. API keys keep working.",
    args: { input: t.arg(requiredInput(ResetPasswordInput)) },
    resolve: (_root, { input }, ctx) => resetPassword(ctx, input),
  }),
}));
