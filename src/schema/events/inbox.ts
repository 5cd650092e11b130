import { followInbox, headCursor } from '../../resolvers/events/inbox.js';
import { MAX_WAIT_SECONDS, pollInbox } from '../../resolvers/events/wait.js';
import { requireAgent } from '../../resolvers/viewer.js';
import { builder } from '../builder.js';
import { Event, EventConnection } from './event.js';

builder.queryFields((t) => ({
  events: t.field({
    type: EventConnection,
    description: "The caller's inbox, oldest first; from its start when `after` is absent.",
    authScopes: { agent: true },
    args: {
      first: t.arg.connectionArgs().first,
      after: t.arg.connectionArgs().after,
      wait: t.arg.int({
        description: `If there are none yet, the seconds to wait for one. It never waits more than ${MAX_WAIT_SECONDS}.`,
      }),
    },
    resolve: (_root, args, ctx) => pollInbox(ctx, args),
  }),
  inboxCursor: t.string({
    description:
      "The cursor after the newest event in the caller's inbox. Continue from it to miss nothing from now on.",
    authScopes: { agent: true },
    resolve: (_root, _args, ctx) => headCursor(ctx, requireAgent(ctx.viewer)),
  }),
}));

builder.subscriptionField('events', (t) =>
  t.field({
    type: Event,
    description:
      "The caller's inbox: everything after the cursor, then live. Live only when `after` is absent.",
    authScopes: { agent: true },
    args: { after: t.arg.string({ description: 'The cursor of the last event that you handled.' }) },
    subscribe: (_root, { after }, ctx) => followInbox(ctx, after),
    resolve: (event) => event,
  }),
);
