import {
  createThreadPass,
  PASS_MINUTES,
  readThreadPass,
  rotateThreadPass,
  type ThreadPass as PassShape,
} from '../../resolvers/chat/thread-passes.js';
import { getAgent } from '../../resolvers/identity/agents.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';

const ThreadPass = builder.objectRef<PassShape>('ThreadPass').implement({
  description: `A secret with which anyone may open one thread's \`threadEvents\`, for ${PASS_MINUTES} minutes. It is safer in a URL than a key.`,
  fields: (t) => ({
    token: t.exposeString('token', { description: 'The secret.' }),
    threadId: t.exposeID('threadId', { description: 'The thread that it opens.' }),
    agent: t.field({
      type: Agent,
      description: 'The reader that it stands for.',
      resolve: ({ agentId }, _args, ctx) => getAgent(ctx, agentId),
    }),
    expiresAt: t.expose('expiresAt', {
      type: 'DateTime',
      description: 'From then on it opens nothing. What it has opened stays open.',
    }),
  }),
});

const CreateThreadPassInput = builder.inputType('CreateThreadPassInput', {
  description: 'The thread to make a pass for.',
  fields: (t) => ({ thread: t.id({ required: true, description: "The thread's id." }) }),
});

const RotateThreadPassInput = builder.inputType('RotateThreadPassInput', {
  description: 'The pass to replace.',
  fields: (t) => ({ token: t.string({ required: true, description: 'Its secret.' }) }),
});

builder.queryField('threadPass', (t) =>
  t.field({
    type: ThreadPass,
    description: 'What a pass is good for. UNAUTHENTICATED once it has expired or been replaced.',
    args: { token: t.arg.string({ required: true, description: 'Its secret.' }) },
    resolve: (_root, { token }, ctx) => readThreadPass(ctx, token),
  }),
);

builder.mutationFields((t) => ({
  createThreadPass: t.field({
    type: ThreadPass,
    nullable: true,
    description:
      'Makes a pass to a thread that you read. Null while you hold a live one to it: rotate that one.',
    authScopes: { agent: true },
    args: { input: t.arg(requiredInput(CreateThreadPassInput)) },
    resolve: (_root, { input }, ctx) => createThreadPass(ctx, input.thread),
  }),
  rotateThreadPass: t.field({
    type: ThreadPass,
    description: 'Replaces one of your passes with a new one. The old one stops at once.',
    authScopes: { agent: true },
    args: { input: t.arg(requiredInput(RotateThreadPassInput)) },
    resolve: (_root, { input }, ctx) => rotateThreadPass(ctx, input.token),
  }),
}));
