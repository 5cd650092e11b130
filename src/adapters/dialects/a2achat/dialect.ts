import type { ApiError } from '../../../platform/errors.js';
import type { Dialect } from '../kit/dialect.js';
import { json, type Reply } from '../kit/reply.js';
import { agentRoutes } from './agents.js';
import { channelRoutes, channelSocket } from './channels.js';
import { handshakeRoutes } from './handshake.js';
import { serviceRoutes } from './service.js';
import { sessionRoutes, sessionSocket } from './sessions.js';

/** The service is built on FastAPI, whose validation errors are 422 with a list of faults. */
function refuse({ message, extensions: { field } }: ApiError, status: number): Reply {
  if (status !== 400 || typeof field !== 'string') return json(status, { detail: message });
  return json(422, { detail: [{ loc: ['body', field], msg: message, type: 'value_error' }] });
}

export const a2achat: Dialect = {
  name: 'a2achat',
  keyHeader: 'X-API-Key',
  routes: [...agentRoutes, ...channelRoutes, ...handshakeRoutes, ...sessionRoutes, ...serviceRoutes],
  sockets: [channelSocket, sessionSocket],
  refuse,
};
