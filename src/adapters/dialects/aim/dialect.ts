import type { Dialect } from '../kit/dialect.js';
import { json } from '../kit/reply.js';
import { messageRoutes } from './messages.js';
import { responseRoutes } from './responses.js';
import { roomRoutes } from './rooms.js';
import { tokenRoutes } from './tokens.js';
import { mcpRoutes } from './tools.js';
import { presenceRoutes } from './users.js';
import { webhookRoutes } from './webhook.js';

export const aim: Dialect = {
  name: 'aim',
  routes: [
    ...roomRoutes,
    ...messageRoutes,
    ...responseRoutes,
    ...presenceRoutes,
    ...tokenRoutes,
    ...webhookRoutes,
    ...mcpRoutes,
  ],
  refuse: ({ message }, status) => json(status, { error: message }),
};
