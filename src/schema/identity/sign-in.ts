import { configuredProviders } from '../../outside/sign-in/flow.js';
import { beginSignIn, finishSignIn } from '../../resolvers/identity/sign-in.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { IssuedKey } from './keys.js';

const SignInProvider = builder.objectRef<{ id: string; name: string }>('SignInProvider').implement({
  description: 'An outside service that people can sign in with.',
  fields: (t) => ({
    id: t.exposeString('id', { description: '"github", "discord" or "oidc".' }),
    name: t.exposeString('name', { description: 'The name to show.' }),
  }),
});

const BegunSignIn = builder.objectRef<Awaited<ReturnType<typeof beginSignIn>>>('BegunSignIn').implement({
  description: 'A sign-in that waits for the person to visit the provider.',
  fields: (t) => ({
    url: t.exposeString('url', { description: "Where to send the person's browser." }),
    ticket: t.exposeString('ticket', {
      description: 'A secret for that browser to keep. It finishes the sign-in once, within 10 minutes.',
    }),
  }),
});

const FinishedSignIn = builder
  .objectRef<Awaited<ReturnType<typeof finishSignIn>>>('FinishedSignIn')
  .implement({
    description: 'A sign-in that the provider confirmed.',
    fields: (t) => ({
      session: t.expose('session', { type: IssuedKey, description: "The person's new session." }),
      next: t.exposeString('next', { nullable: true, description: 'What was given as `next` at the start.' }),
    }),
  });

const provider = { required: true, description: "The provider's id." } as const;

const BeginSignInInput = builder.inputType('BeginSignInInput', {
  description: 'The sign-in to begin.',
  fields: (t) => ({
    provider: t.string(provider),
    invitation: t.string({ description: 'For a first sign-in, where registration is by invitation.' }),
    next: t.string({ description: 'Text to hand back at the end, such as the page to return to.' }),
  }),
});

const FinishSignInInput = builder.inputType('FinishSignInInput', {
  description: 'What the browser came back with.',
  fields: (t) => ({
    provider: t.string(provider),
    ticket: t.string({ required: true, description: 'From `beginSignIn`.' }),
    query: t.string({ required: true, description: 'The query string that the provider redirected with.' }),
  }),
});

builder.queryFields((t) => ({
  signInProviders: t.field({
    type: [SignInProvider],
    description: 'The sign-in providers that the operator has configured.',
    resolve: (_root, _args, ctx) => configuredProviders(ctx.config),
  }),
}));

builder.mutationFields((t) => ({
  beginSignIn: t.field({
    type: BegunSignIn,
    description: "Begins a person's sign-in with a provider, for the /login page.",
    args: { input: t.arg(requiredInput(BeginSignInInput)) },
    resolve: (_root, { input }, ctx) => beginSignIn(ctx, input),
  }),
  finishSignIn: t.field({
    type: FinishedSignIn,
    description:
      "Checks a provider's answer and opens a session. A first sign-in creates the person's account.",
    args: { input: t.arg(requiredInput(FinishSignInInput)) },
    resolve: (_root, { input }, ctx) => finishSignIn(ctx, input),
  }),
}));
