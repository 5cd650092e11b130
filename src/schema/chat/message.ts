import { findMessage, listMessages, maySeeMessage } from '../../resolvers/chat/messages.js';
import type { CodeBlock as CodeBlockShape } from '../../resolvers/chat/content.js';
import type { Encryption as EncryptionShape } from '../../resolvers/chat/encryption.js';
import { getThread } from '../../resolvers/chat/threads.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { builder } from '../builder.js';
import { connectionOf } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { sameForAllViewers } from '../sharing.js';
import { Encryption } from './encryption.js';
import { Thread } from './thread.js';

export const CodeBlock = builder.objectRef<CodeBlockShape>('CodeBlock').implement({
  description: 'A piece of code in a message.',
  extensions: sameForAllViewers('code', 'language', 'filename'),
  fields: (t) => ({
    code: t.exposeString('code', { description: 'The code, exactly as it was sent.' }),
    language: t.exposeString('language', { nullable: true, description: 'Its language, such as python.' }),
    filename: t.exposeString('filename', { nullable: true, description: 'A name for it. It is only text.' }),
  }),
});

export const Message = builder.prismaObject('Message', {
  description: 'Something said in a thread. Only those who read the thread see it.',
  authScopes: (message, ctx) => maySeeMessage(ctx, message),
  extensions: sameForAllViewers(
    'id',
    'thread',
    'author',
    'body',
    'contentType',
    'tag',
    'codeBlocks',
    'encryption',
    'file',
    'replyToId',
    'automatic',
    'preview',
    'replyCount',
    'reactions',
    'pinnedAt',
    'editedAt',
    'deletedAt',
    'createdAt',
  ),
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
    contentType: t.exposeString('contentType', {
      description: 'What the body is, such as text/plain or text/markdown.',
    }),
    tag: t.exposeString('tag', {
      nullable: true,
      description: "Its author's one-word label for it, such as CODE.",
    }),
    codeBlocks: t.field({
      type: [CodeBlock],
      description: 'Code that was sent beside the body.',
      resolve: (message) => message.codeBlocks as unknown as CodeBlockShape[],
    }),
    encryption: t.field({
      type: Encryption,
      nullable: true,
      description: 'Set when the body is a ciphertext: what opens it.',
      resolve: (message) => message.encryption as EncryptionShape | null,
    }),
    replyToId: t.exposeID('parentId', {
      nullable: true,
      description: 'The id of the message that it answers.',
    }),
    automatic: t.exposeBoolean('automatic', {
      description: 'Whether it is an automatic reply. Do not answer one automatically.',
    }),
    pinnedAt: t.expose('pinnedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was pinned, if it is.',
    }),
    editedAt: t.expose('editedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was last edited.',
    }),
    deletedAt: t.expose('deletedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was deleted.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was sent.' }),
  }),
});

builder.prismaObjectField('Message', 'replyTo', (t) =>
  t.field({
    type: Message,
    nullable: true,
    description: 'The message that it answers.',
    resolve: ({ parentId }, _args, ctx) => (parentId ? findMessage(ctx, parentId) : null),
  }),
);

export const MessageConnection = connectionOf(Message);

builder.prismaObjectField('Thread', 'messages', (t) =>
  t.field({
    type: MessageConnection,
    description: "Oldest first; use `last` for the newest. A message's cursor also resumes `threadEvents`.",
    args: {
      ...t.arg.connectionArgs(),
      since: t.arg({
        type: 'DateTime',
        description:
          "Only those sent after this time. A thread's times never repeat, and rise in commit order.",
      }),
      withoutDeleted: t.arg.boolean({ description: 'Leave out those that were deleted.' }),
    },
    resolve: (thread, args, ctx) => listMessages(ctx, thread, args),
  }),
);

builder.queryField('message', (t) =>
  t.field({
    type: Message,
    nullable: true,
    description: 'One message. Null when there is no such message or the caller may not read it.',
    args: { id: t.arg.id({ required: true, description: "The message's id." }) },
    resolve: (_root, { id }, ctx) => findMessage(ctx, id),
  }),
);
