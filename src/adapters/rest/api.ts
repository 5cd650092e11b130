import { type ServerResponse, STATUS_CODES } from 'node:http';
import { callerOf } from '../../gateway/caller.js';
import { publicUrl } from '../../gateway/http/address.js';
import { answerCors } from '../../gateway/http/cors.js';
import { problemOf, type Route, sendJson, sendText } from '../../gateway/http/routes.js';
import { badInput } from '../../platform/errors.js';
import { derivedFrom } from '../catalog/catalog.js';
import { runOperation } from '../catalog/run.js';
import type { Door } from '../door.js';
import { streamEvents } from './event-stream.js';
import { inputOf } from './input.js';
import { pageLinks } from './links.js';
import { type Match, Router } from './router.js';
import { pathSegments } from './url.js';

function answerOtherMethod(method: string, matches: Match[], response: ServerResponse): void {
  const methods = new Set<string>(matches.map(({ entry }) => entry.route.method));
  const error = badInput('method', `This path takes ${[...methods].join(' or ')}, not ${method}.`);
  if (methods.has('GET')) methods.add('HEAD');
  response.setHeader('allow', [...methods.add('OPTIONS')].toSorted().join(', '));
  if (method === 'OPTIONS') return void response.writeHead(204).end();
  const problem = { ...problemOf(error), status: 405, title: STATUS_CODES[405] };
  sendText(response, problem.status, 'application/problem+json', JSON.stringify(problem));
}

/** Every named operation, at the route that it declares. */
export function apiRoute({ gateway, catalog, config }: Door): Route {
  const currentRouter = derivedFrom(catalog, (current) => new Router(current));
  return {
    path: '/v1/*',
    async handle(request, response, url) {
      if (answerCors(request, response)) return;
      response.setHeader('cache-control', 'no-store');

      const router = currentRouter();
      const method = request.method === 'HEAD' ? 'GET' : (request.method ?? '');
      const segments = pathSegments(url);
      const matches = router.matches(segments);
      if (matches.length === 0) throw router.notFound(method, segments);
      const match = matches.find(({ entry }) => entry.route.method === method);
      if (!match) return answerOtherMethod(method, matches, response);

      const operation = match.entry;
      const call = { operation, input: await inputOf(match, request, url), caller: callerOf(request) };
      if (operation.kind === 'subscription') return streamEvents(gateway, call, response);

      const result = await runOperation(gateway, call);
      const links = pageLinks(operation, result, `${publicUrl(config, request)}${url.pathname}${url.search}`);
      if (links.length > 0) response.setHeader('link', links.join(', '));
      sendJson(response, operation.route.status, result);
    },
  };
}
