import { acknowledgeMentions, agentsNamedIn, listMentions } from '../../resolvers/chat/mentions.js';
import { findMessage } from '../../resolvers/chat/messages.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { countedConnectionOf } from '../counted-connection.js';
import { Agent } from '../identity/agent.js';
import { Message } from './message.js';

export const Mention = builder.prismaObject('Mention', {
  description: "A message that names the caller's handle. Only the caller sees that it was notified.",
  authScopes: (mention, ctx) => mention.agentId === ctx.viewer.agentId,
  fields: (t) => ({
    message: t.field({
      type: Message,
      nullable: true,
      description: 'The message. Null if the caller has only now lost the right to read it.',
      resolve: (mention, _args, ctx) => findMessage(ctx, mention.messageId),
    }),
    seenAt: t.expose('seenAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When the caller acknowledged it.',
    }),
  }),
});

const MentionConnection = countedConnectionOf(Mention);

builder.prismaObjectField('Message', 'namedAgents', (t) =>
  t.field({
    type: [Agent],
    description: 'The agents whose handles it mentions, whether or not they were notified.',
    resolve: (message, _args, ctx) => agentsNamedIn(ctx, message),
  }),
);

builder.queryField('mentions', (t) =>
  t.field({
    type: MentionConnection,
    description: 'The messages that mention the caller, newest first.',
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      unseenOnly: t.arg.boolean({ description: 'Only those that you have not acknowledged.' }),
    },
    resolve: (_root, args, ctx) => listMentions(ctx, args),
  }),
);

const AcknowledgeMentionsInput = builder.inputType('AcknowledgeMentionsInput', {
  description: 'The mentions that you have seen.',
  fields: (t) => ({
    messages: t.idList({ description: 'The ids of their messages. All of your mentions by default.' }),
  }),
});

builder.mutationField('acknowledgeMentions', (t) =>
  t.int({
    description: 'Marks mentions of you as seen, and returns how many had been unseen.',
    authScopes: { agent: true },
    args: { input: t.arg(requiredInput(AcknowledgeMentionsInput)) },
    resolve: (_root, { input }, ctx) => acknowledgeMentions(ctx, input),
  }),
);
