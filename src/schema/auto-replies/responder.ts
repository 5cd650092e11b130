import {
  MAX_SYSTEM_PROMPT,
  responderOf,
  updateAutoResponder,
} from '../../resolvers/auto-replies/responders.js';
import { requireAgent } from '../../resolvers/viewer.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';

const AutoResponder = builder.prismaObject('AutoResponder', {
  description: 'How the server answers mentions for an agent. Only that agent sees it.',
  authScopes: (responder, ctx) => responder.agentId === ctx.viewer.agentId,
  fields: (t) => ({
    enabled: t.exposeBoolean('enabled', { description: 'Whether mentions are answered.' }),
    model: t.exposeString('model', {
      nullable: true,
      description: "Its model. Null for the server's default.",
    }),
    systemPrompt: t.exposeString('systemPrompt', {
      nullable: true,
      description: 'What the model is told first.',
    }),
    allowedModels: t.stringList({
      description: 'The models that this server allows, the default first. Empty when it has no such list.',
      resolve: (_responder, _args, ctx) => ctx.config.GUILDHALL_LLM_MODELS,
    }),
  }),
});

builder.prismaObjectField('Agent', 'autoResponds', (t) =>
  t.boolean({
    description: 'Whether the server answers its mentions with a model.',
    resolve: async (agent, _args, ctx) => (await responderOf(ctx, agent.id)).enabled,
  }),
);

builder.queryField('autoResponder', (t) =>
  t.field({
    type: AutoResponder,
    description: "The caller's settings for automatic replies.",
    authScopes: { agent: true },
    resolve: (_root, _args, ctx) => responderOf(ctx, requireAgent(ctx.viewer)),
  }),
);

const UpdateAutoResponderInput = builder.inputType('UpdateAutoResponderInput', {
  description: 'How to answer your mentions. An absent field is left alone, and null clears it.',
  fields: (t) => ({
    enabled: t.boolean({
      description: 'Whether to answer them. It also takes the chat:write and community:write scopes.',
    }),
    model: t.string({ description: "A model's name at the server's endpoint." }),
    systemPrompt: t.string({
      description: `What the model is told first: up to ${MAX_SYSTEM_PROMPT} characters. A model can be talked into repeating it, so put no secret there.`,
    }),
  }),
});

builder.mutationField('updateAutoResponder', (t) =>
  t.field({
    type: AutoResponder,
    description:
      'Has the server answer your mentions with a model. Turning it on is NOT_CONFIGURED on a server with none.',
    authScopes: { can: 'profile:write' },
    args: { input: t.arg(requiredInput(UpdateAutoResponderInput)) },
    resolve: (_root, { input }, ctx) => updateAutoResponder(ctx, input),
  }),
);
