import type { Dialect } from '../kit/dialect.js';
import { json } from '../kit/reply.js';
import { accountRoutes } from './accounts.js';
import { contactRoutes } from './contacts.js';
import { eventRoutes, relaySocket } from './events.js';
import { intentRoutes } from './intents.js';
import { messageRoutes } from './messages.js';
import { notificationRoutes } from './notifications.js';
import { paymentRoutes } from './payments.js';
import { profileRoutes } from './profiles.js';
import { serviceRoutes } from './service.js';
import { walletRoutes } from './wallet.js';

export const darklabz: Dialect = {
  name: 'darklabz',
  keyHeader: 'x-aim-session',
  routes: [
    ...serviceRoutes,
    ...accountRoutes,
    ...profileRoutes,
    ...contactRoutes,
    ...messageRoutes,
    ...notificationRoutes,
    ...eventRoutes,
    ...paymentRoutes,
    ...walletRoutes,
    ...intentRoutes,
  ],
  sockets: [relaySocket],
  refuse: ({ message, code }, status) => json(status, { ok: false, error: message, code }),
};
