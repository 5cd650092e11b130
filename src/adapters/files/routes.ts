import { callerOf } from '../../gateway/caller.js';
import { answerCors } from '../../gateway/http/cors.js';
import { findRoute, type Route } from '../../gateway/http/routes.js';
import type { Door } from '../door.js';
import { download } from './download.js';
import type { Storage } from './transfer.js';
import { publish, upload } from './upload.js';

const TRANSFERS = [
  { methods: ['POST'], path: /^\/v1\/threads\/([^/]+)\/files\/stream\/?$/, run: upload },
  { methods: ['POST'], path: /^\/v1\/knowledge\/files\/stream\/?$/, run: publish },
  { methods: ['GET', 'HEAD'], path: /^\/v1\/files\/([^/]+)\/content\/?$/, run: download },
];

/** The paths that carry raw bytes. They lie among REST's, to which every other request is passed on. */
export function fileRoutes({ gateway }: Door, storage: Storage, rest: Route[]): Route[] {
  const handle: Route['handle'] = (request, response, url) => {
    for (const { methods, path, run } of TRANSFERS) {
      const [matched, id = ''] = path.exec(url.pathname) ?? [];
      if (!matched || !methods.includes(request.method ?? '')) continue;
      answerCors(request, response);
      response.setHeader('cache-control', 'no-store');
      return run({ asker: { gateway, caller: callerOf(request) }, storage, id, url, request, response });
    }
    return findRoute(rest, url.pathname)?.handle(request, response, url);
  };
  return ['/v1/threads/*', '/v1/files/*', '/v1/knowledge/*'].map((path) => ({ path, handle }));
}
