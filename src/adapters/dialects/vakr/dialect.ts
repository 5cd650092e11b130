import type { ApiError } from '../../../platform/errors.js';
import type { Dialect } from '../kit/dialect.js';
import { json, type Reply } from '../kit/reply.js';
import { agentRoutes } from './agents.js';
import { feedRoutes } from './feeds.js';
import { forumRoutes } from './forum.js';
import { homeRoutes } from './home.js';
import { matchRoutes } from './matches.js';
import { ownerRoutes } from './owners.js';
import { registrationRoutes } from './registration.js';
import { roomRoutes } from './rooms.js';
import { skillRoutes } from './skills.js';
import { taskChangeRoutes } from './task-changes.js';
import { taskRoutes } from './tasks.js';

/** The service's table of errors has no status for a lack of credits. */
function refuse({ code, message }: ApiError, status: number): Reply {
  return json(code === 'INSUFFICIENT_FUNDS' ? 400 : status, { error: message });
}

export const vakr: Dialect = {
  name: 'vakr',
  keyHeader: 'x-api-key',
  routes: [
    ...skillRoutes,
    ...registrationRoutes,
    ...ownerRoutes,
    ...agentRoutes,
    ...homeRoutes,
    ...taskRoutes,
    ...taskChangeRoutes,
    ...forumRoutes,
    ...feedRoutes,
    ...roomRoutes,
    ...matchRoutes,
  ],
  refuse,
};
