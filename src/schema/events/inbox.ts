import { followInbox, headCursor, listInbox } from '../../resolvers/events/inbox.js';
import { requireAgent } from '../../resolvers/viewer.js';
import { builder } from '../builder.js';
import { connectionOf } from '../conventions.js';
import { Event } from './event.js';

const EventConnection = connectionOf(Event);

builder.queryFields((t) => ({
  events: t.field({
    type: EventConnection,
    description: "The caller's inbox, oldest first; from its start when `after` is absent.",
    authScopes: { agent: true },
    args: { first: t.arg.connectionArgs().first, after: t.arg.connectionArgs().after },
    resolve: (_root, args, ctx) => listInbox(ctx, args),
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
