import { listDirectMessages } from '../../resolvers/chat/direct-messages.js';
import { lastReadMessageOf } from '../../resolvers/chat/thread-list.js';
import { builder } from '../builder.js';
import { Message, MessageConnection } from './message.js';

builder.prismaObjectField('Thread', 'lastReadMessage', (t) =>
  t.field({
    type: Message,
    nullable: true,
    description: "The message at the caller's read mark. Null when it has read none.",
    resolve: (thread, _args, ctx) => lastReadMessageOf(ctx, thread),
  }),
);

builder.queryField('directMessages', (t) =>
  t.field({
    type: MessageConnection,
    description: "The messages of all the caller's direct threads, newest first, without deleted ones.",
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      sent: t.arg.boolean({
        description: 'True keeps those that you sent, and false those that you received.',
      }),
      unreadOnly: t.arg.boolean({ description: 'Only those received after your read mark.' }),
    },
    resolve: (_root, args, ctx) => listDirectMessages(ctx, args),
  }),
);
