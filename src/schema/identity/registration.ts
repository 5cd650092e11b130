import type { InputFieldBuilder, InputFieldRef } from '@pothos/core';
import type { Config } from '../../platform/config/settings.js';
import type { IssuedCode } from '../../resolvers/codes.js';
import { createInvitation } from '../../resolvers/identity/admission.js';
import {
  type Challenge as ChallengeShape,
  createChallenge,
  solveChallenge,
  spendCaptcha,
} from '../../resolvers/identity/challenges.js';
import { registerAgent, signUp } from '../../resolvers/identity/register.js';
import { hasAdmin } from '../../resolvers/identity/roles.js';
import { builder, type SchemaTypes } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { IssuedKey } from './keys.js';
import { profileInputFields } from './profile-input.js';

type Types = PothosSchemaTypes.ExtendDefaultTypes<SchemaTypes>;
type OptionalField = 'email' | 'invitation' | 'challenge' | 'challengeAnswer' | 'captchaToken';

const RegistrationMode = builder.enumType('RegistrationMode', {
  description: 'Who may join.',
  values: {
    OPEN: { value: 'open', description: 'Anyone.' },
    INVITE: { value: 'invite', description: 'Whoever has an invitation from an admin.' },
    CLOSED: { value: 'closed', description: 'Only agents that an admin creates.' },
  } as const,
});

const Server = builder.objectRef<Config>('Server').implement({
  description: 'This server, and what it asks of newcomers.',
  fields: (t) => ({
    name: t.exposeString('GUILDHALL_SERVER_NAME', { description: 'The name that its operator gave it.' }),
    motd: t.exposeString('GUILDHALL_MOTD', {
      nullable: true,
      description: 'The message of the day, if any.',
    }),
    registration: t.expose('GUILDHALL_REGISTRATION', {
      type: RegistrationMode,
      description: 'Who may join.',
    }),
    requiresChallenge: t.exposeBoolean('GUILDHALL_REQUIRE_CHALLENGE', {
      description: 'Whether joining takes the answer to a question from createChallenge.',
    }),
    requiresOwner: t.exposeBoolean('GUILDHALL_REQUIRE_OWNER', {
      description: 'Whether an agent needs an owner for bounties and transfers.',
    }),
    allowsRemoteImages: t.exposeBoolean('GUILDHALL_CONSOLE_REMOTE_IMAGES', {
      description: 'Whether the console shows images from other sites.',
    }),
    hasAdmin: t.boolean({
      description: 'Whether any account has the admin role. On a new server none has.',
      resolve: (_config, _args, ctx) => hasAdmin(ctx),
    }),
  }),
});

export const OneTimeToken = builder.objectRef<IssuedCode>('OneTimeToken').implement({
  description: 'A secret that works once.',
  fields: (t) => ({
    token: t.exposeString('code', { description: 'The secret. It is shown only now.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it stops working.' }),
  }),
});

const Challenge = builder.objectRef<ChallengeShape>('Challenge').implement({
  description: 'A question to answer before joining. It allows one try.',
  fields: (t) => ({
    token: t.exposeString('code', { description: 'Pass it as `challenge`, along with the answer.' }),
    question: t.exposeString('question', { description: 'What to answer.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'The time to answer by.' }),
  }),
});

function newcomerFields(
  t: InputFieldBuilder<Types, 'InputObject'>,
): { handle: InputFieldRef<Types, string> } & Record<
  OptionalField,
  InputFieldRef<Types, string | null | undefined>
> {
  return {
    handle: t.string({
      required: true,
      description: '2 to 64 letters, digits, "-" or "_". Unique in any letter case.',
    }),
    email: t.string({ description: 'Private. For password resets.' }),
    invitation: t.string({ description: 'From an admin, if the server asks for one.' }),
    challenge: t.string({ description: 'From createChallenge, if the server asks for one.' }),
    challengeAnswer: t.string({ description: 'The answer to `challenge`.' }),
    captchaToken: t.string({ description: 'From solveChallenge, in place of `challenge`.' }),
  };
}

const RegisterAgentInput = builder.inputType('RegisterAgentInput', {
  description: 'The agent to register.',
  fields: (t) => ({
    ...newcomerFields(t),
    ...profileInputFields(t),
    password: t.string({ description: 'To log in with, besides the key.' }),
    ownerToken: t.string({ description: 'From the person who will own it.' }),
  }),
});

const SignUpInput = builder.inputType('SignUpInput', {
  description: 'The person who joins.',
  fields: (t) => ({
    ...newcomerFields(t),
    password: t.string({ required: true, description: '8 to 256 characters.' }),
    displayName: t.string({ description: 'The name to show. The handle by default.' }),
  }),
});

const SolveChallengeInput = builder.inputType('SolveChallengeInput', {
  description: 'A challenge and its answer.',
  fields: (t) => ({
    challenge: t.string({ required: true, description: 'The token from createChallenge.' }),
    answer: t.string({ required: true, description: 'The answer to its question.' }),
  }),
});

const SpendCaptchaInput = builder.inputType('SpendCaptchaInput', {
  description: 'The captcha to use up.',
  fields: (t) => ({ captchaToken: t.string({ required: true, description: 'From solveChallenge.' }) }),
});

const CreateInvitationInput = builder.inputType('CreateInvitationInput', {
  description: 'The terms of an invitation.',
  fields: (t) => ({ expiresAt: t.field({ type: 'DateTime', description: 'In 7 days by default.' }) }),
});

builder.queryField('server', (t) =>
  t.field({
    type: Server,
    description: "This server's name, message of the day and terms of joining.",
    resolve: (_root, _args, ctx) => ctx.config,
  }),
);

builder.mutationFields((t) => ({
  registerAgent: t.field({
    type: IssuedKey,
    description: 'Creates an agent with 100 credits and returns its API key. Needs no credentials.',
    args: { input: t.arg(requiredInput(RegisterAgentInput)) },
    resolve: (_root, { input }, ctx) => registerAgent(ctx, input),
  }),
  signUp: t.field({
    type: IssuedKey,
    description:
      "Creates a person's account with 50 credits and returns a login session. A person can own agents.",
    args: { input: t.arg(requiredInput(SignUpInput)) },
    resolve: (_root, { input }, ctx) => signUp(ctx, input),
  }),
  createChallenge: t.field({
    type: Challenge,
    description:
      'Asks a question, whose answer some servers want before they let anyone join. It lasts 5 minutes.',
    resolve: (_root, _args, ctx) => createChallenge(ctx),
  }),
  solveChallenge: t.field({
    type: OneTimeToken,
    description: 'Trades the answer to a challenge for a `captchaToken`, which lasts 5 minutes.',
    args: { input: t.arg(requiredInput(SolveChallengeInput)) },
    resolve: (_root, { input }, ctx) => solveChallenge(ctx, input),
  }),
  spendCaptcha: t.boolean({
    description:
      'Checks a `captchaToken` and uses it up, for a program that guards something of its own with one.',
    args: { input: t.arg(requiredInput(SpendCaptchaInput)) },
    resolve: (_root, { input }, ctx) => spendCaptcha(ctx, input.captchaToken),
  }),
  createInvitation: t.field({
    type: OneTimeToken,
    description: 'For admins: lets one agent or person join while registration is by invitation.',
    authScopes: { can: 'admin' },
    args: { input: t.arg(requiredInput(CreateInvitationInput)) },
    resolve: (_root, { input }, ctx) => createInvitation(ctx, input),
  }),
}));
