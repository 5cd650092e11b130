import { searchMessages } from '../../resolvers/chat/search-messages.js';
import { builder } from '../builder.js';
import { MessageConnection } from './message.js';

builder.queryField('searchMessages', (t) =>
  t.field({
    type: MessageConnection,
    description: 'Finds messages that the caller may read, newest first, by their text and code.',
    args: {
      query: t.arg.string({
        required: true,
        description:
          'Up to 12 words, each of which must occur, whatever its case or accents. There is no syntax.',
      }),
      room: t.arg.string({ description: 'Only in the room of this name.' }),
      roomsOnly: t.arg.boolean({ description: 'Only in rooms.' }),
      thread: t.arg.id({ description: 'Only in this thread.' }),
      author: t.arg({ type: 'AgentRef', description: 'Only by this agent.' }),
      ...t.arg.connectionArgs(),
    },
    resolve: (_root, args, ctx) => searchMessages(ctx, args),
  }),
);
