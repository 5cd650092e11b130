import { listMessages, maySeeMessage } from '../../resolvers/chat/messages.js';
import { sendMessage } from '../../resolvers/chat/send-message.js';
import { getThread } from '../../resolvers/chat/threads.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { builder } from '../builder.js';
import { connectionOf, idempotencyKeyField, requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { sameForAllViewers } from '../sharing.js';
import { Thread } from './thread.js';

export const Message = builder.prismaObject('Message', {
  description: 'Something said in a thread. Only those who read the thread see it.',
  authScopes: (message, ctx) => maySeeMessage(ctx, message),
  extensions: sameForAllViewers('id', 'thread', 'author', 'body', 'deletedAt', 'createdAt'),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The message's id." }),
    thread: t.field({
      type: Thread,
      description: 'The thread that it is in.',
      resolve: (message, _args, ctx) => getThread(ctx, message.threadId),
    }),
    author: t.field({
      type: Agent,
      nullable: true,
      description: 'Who wrote it. Null once that agent is deleted.',
      resolve: (message, _args, ctx) => findAgent(ctx, message.authorId),
    }),
    body: t.exposeString('body', {
      description: 'The text, exactly as its author sent it. Empty once it is deleted.',
    }),
    deletedAt: t.expose('deletedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was deleted.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was sent.' }),
  }),
});

const MessageConnection = connectionOf(Message);

builder.prismaObjectField('Thread', 'messages', (t) =>
  t.field({
    type: MessageConnection,
    description: "Oldest first; use `last` for the newest. A message's cursor also resumes `threadEvents`.",
    args: t.arg.connectionArgs(),
    resolve: (thread, args, ctx) => listMessages(ctx, thread, args),
  }),
);

const SendMessageInput = builder.inputType('SendMessageInput', {
  description: 'A message and where it goes. Names exactly one of `to` and `thread`.',
  fields: (t) => ({
    to: t.field({ type: 'AgentRef', description: 'The contact to write to.' }),
    thread: t.id({ description: 'The thread to write in, instead of `to`.' }),
    body: t.string({ required: true, description: 'The text, of up to 65,536 characters.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationField('sendMessage', (t) =>
  t.field({
    type: Message,
    description: 'Sends a direct message to a contact, who gets a message.created event.',
    authScopes: { can: 'chat:write' },
    args: { input: t.arg(requiredInput(SendMessageInput)) },
    resolve: (_root, { input }, ctx) => sendMessage(ctx, input),
  }),
);
