import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { GraphQLError } from 'graphql';
import { ERROR_STATUS, type ErrorCode } from '../../platform/errors.js';
import type { DoorName } from '../arrival.js';

/** A part of the server's address space. `path` is matched whole, or as a prefix when it ends in `/*`. */
export interface Route {
  path: string;
  door?: DoorName;
  /** Narrows `path`, for a route that shares its prefix with others. */
  claims?(path: string): boolean;
  handle(request: IncomingMessage, response: ServerResponse, url: URL): unknown;
}

export function atDoor(door: DoorName, routes: Route[]): Route[] {
  return routes.map((route) => ({ ...route, door }));
}

export function findRoute(routes: Route[], pathname: string): Route | undefined {
  const path = pathname.replace(/(?<=.)\/$/, '');
  const covers = (route: Route): boolean =>
    route.path.endsWith('/*') ? `${path}/`.startsWith(route.path.slice(0, -1)) : route.path === path;
  return routes.find((route) => covers(route) && (route.claims?.(path) ?? true));
}

export function sendText(
  response: ServerResponse,
  status: number,
  contentType: string,
  body: string | Buffer,
): void {
  response
    .writeHead(status, { 'content-type': contentType, 'content-length': Buffer.byteLength(body) })
    .end(body);
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  sendText(response, status, 'application/json; charset=utf-8', JSON.stringify(body));
}

/** An RFC 9457 problem. It carries the error's extensions, `code` among them. */
export function problemOf({
  message,
  extensions,
}: GraphQLError): { status: number } & Record<string, unknown> {
  const status = ERROR_STATUS[extensions.code as ErrorCode];
  return { type: 'about:blank', title: STATUS_CODES[status], status, detail: message, ...extensions };
}

export function sendProblem(response: ServerResponse, error: GraphQLError): void {
  const problem = problemOf(error);
  if (problem.status === ERROR_STATUS.UNAUTHENTICATED) response.setHeader('www-authenticate', 'Bearer');
  if (typeof problem.retryAfter === 'number') response.setHeader('retry-after', problem.retryAfter);
  sendText(response, problem.status, 'application/problem+json', JSON.stringify(problem));
}
