import type { ServerResponse } from 'node:http';
import { answerCors } from '../../../gateway/http/cors.js';
import type { Route } from '../../../gateway/http/routes.js';
import { ApiError, badInput, ERROR_STATUS } from '../../../platform/errors.js';
import { Call } from './call.js';
import type { DialectRoute } from './dialect.js';
import { callAt, type Mount, segmentsUnder } from './mount.js';
import { json, Reply } from './reply.js';
import { type Found, tableOf } from './table.js';

function otherMethod(call: Call, matches: Found<DialectRoute>[]): Reply {
  const allow = [...new Set(matches.map(({ method }) => method))].join(', ');
  const error = badInput('method', `This path takes ${allow}, not ${call.request.method}.`);
  return call.arrival.dialect.refuse(error, 405).withHeaders({ allow });
}

async function answer(call: Call, matches: Found<DialectRoute>[]): Promise<Reply> {
  if (matches.length === 0)
    throw new ApiError('NOT_FOUND', `The ${call.arrival.dialect.name} dialect has no route at this path.`);
  const asked = call.request.method === 'HEAD' ? 'GET' : call.request.method;
  const match = matches.find(({ method }) => method === asked);
  if (!match) return otherMethod(call, matches);

  const result = await match.entry.handle(new Call({ ...call.arrival, parameters: match.parameters }));
  call.served(match.entry.name);
  return result instanceof Reply ? result : json(200, result);
}

function refusal(call: Call, cause: unknown, response: ServerResponse): Reply {
  const error = call.present(cause);
  const { retryAfter } = error.extensions;
  if (typeof retryAfter === 'number') response.setHeader('retry-after', retryAfter);
  return call.arrival.dialect.refuse(error, ERROR_STATUS[error.code]);
}

/** Serves a dialect's routes. At the root it takes only the paths that are its own. */
export function httpRoute(mount: Mount): Route {
  const find = tableOf(mount.dialect.routes);
  return {
    path: `${mount.prefix}/*`,
    claims: (path) => mount.prefix !== '' || find(path.split('/')).length > 0,
    async handle(request, response, url) {
      if (answerCors(request, response)) return;
      response.setHeader('cache-control', 'no-store');
      const call = callAt(mount, request, url, response);
      let reply: Reply;
      try {
        reply = await answer(call, find(segmentsUnder(mount, url.pathname)));
      } catch (error) {
        reply = refusal(call, error, response);
      }
      await reply.send(response);
    },
  };
}
