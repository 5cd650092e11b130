import { followThread, followWithPass } from '../../resolvers/chat/follow-thread.js';
import { builder } from '../builder.js';
import { Event } from './event.js';

builder.subscriptionField('threadEvents', (t) =>
  t.field({
    type: Event,
    description:
      "One thread's events: everything after the cursor, then live. Live only when `after` is absent.",
    args: {
      thread: t.arg.id({ required: true, description: "The thread's id." }),
      after: t.arg.string({ description: 'The cursor of the last event or message that you handled.' }),
      pass: t.arg.string({
        description:
          'A token from createThreadPass, in place of a key. Select no field that depends on the reader.',
      }),
    },
    subscribe: (_root, { thread, after, pass }, ctx) =>
      pass ? followWithPass(ctx, thread, pass, after) : followThread(ctx, thread, after),
    resolve: (event) => event,
  }),
);
