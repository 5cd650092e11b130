import { VERSION } from '../../platform/package.js';
import type { Services } from '../../platform/services.js';
import { type Route, sendJson } from './routes.js';

/** `/health` says that the process is alive, and `/ready` that it can serve. */
export function healthRoutes({ database }: Services, isDraining: () => boolean): Route[] {
  return [
    {
      path: '/health',
      handle: (_request, response) => sendJson(response, 200, { status: 'ok', version: VERSION }),
    },
    {
      path: '/ready',
      handle: (_request, response) =>
        isDraining()
          ? sendJson(response, 503, { status: 'unavailable', cause: 'The server is stopping.' })
          : database.ping().then(
              () => sendJson(response, 200, { status: 'ready' }),
              () =>
                sendJson(response, 503, { status: 'unavailable', cause: 'The database does not answer.' }),
            ),
    },
  ];
}
