import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { finished } from 'node:stream';
import { ApiError, badInput, codeOf, messageOf, StartupError } from '../../platform/errors.js';
import { MAX_HEADER_BYTES, TIME_LIMITS_MS } from '../../platform/limits.js';
import type { Services } from '../../platform/services.js';
import type { Admission } from '../admission/admission.js';
import { arrivalOf } from '../arrival.js';
import { requestIdOf } from '../caller.js';
import { presentError } from '../errors.js';
import { watchResponse } from '../monitoring/requests.js';
import { meterBody } from './body.js';
import { findRoute, type Route, sendProblem } from './routes.js';

/** How long requests under way may take to finish once the server stops. */
export const DRAIN_MS = 10_000;
/** How long a client whose body was refused has to read the answer. Closing at once could discard it. */
const LINGER_MS = 1000;

/** Connections that may wait to be accepted. Node's 511 would turn away clients that all come back at once. */
const BACKLOG = 8192;

const LIMITS = {
  maxHeaderSize: MAX_HEADER_BYTES,
  headersTimeout: TIME_LIMITS_MS.headers,
  requestTimeout: TIME_LIMITS_MS.request,
  connectionsCheckingInterval: 5000,
};

export function urlOf(request: IncomingMessage): URL {
  const url = `http://localhost${request.url}`;
  if (!request.url?.startsWith('/') || !URL.canParse(url))
    throw badInput('path', 'The request has no valid path.');
  return new URL(url);
}

function routeOf(routes: Route[], request: IncomingMessage): [Route, URL] {
  const url = urlOf(request);
  const route = findRoute(routes, url.pathname);
  if (!route) throw new ApiError('NOT_FOUND', 'Nothing is served at this path. /llms.txt lists what is.');
  return [route, url];
}

async function dispatch(
  routes: Route[],
  services: Services,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  let route: Route, url: URL;
  try {
    [route, url] = routeOf(routes, request);
    arrivalOf(request).door = route.door ?? 'other';
  } finally {
    watchResponse(services, request, response);
  }
  await route.handle(request, response, url);
}

export function createHttpServer(routes: Route[], admission: Admission, services: Services): Server {
  const { logger } = services;
  const server = createServer(LIMITS, (request, response) => {
    const requestId = requestIdOf(request);
    response.setHeader('x-request-id', requestId).setHeader('x-content-type-options', 'nosniff');
    response.on('finish', () => {
      if (!request.complete) setTimeout(() => request.complete || request.destroy(), LINGER_MS).unref();
      if (!server.listening) request.socket.end();
    });
    const meter = meterBody(request, admission);
    const handled = dispatch(routes, services, request, response).catch((error: unknown) => {
      const presented = presentError(error, { logger, requestId });
      if (response.headersSent) response.destroy();
      else sendProblem(response, presented);
    });
    // An operation holds its input even after its client has left, and a stream after its route has returned.
    if (meter) void handled.then(() => finished(response, () => meter.clear()));
  });
  // Longer than common proxies keep a connection, so that they close first and never hit a closing one.
  server.keepAliveTimeout = 65_000;
  return server;
}

/** Returns the address at which this machine reaches the server. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host, BACKLOG), 'listening');
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE')
      throw new StartupError(`Port ${port} is in use. Set PORT to another.`);
    throw new StartupError(`Cannot listen on HOST ${host} and PORT ${port}: ${messageOf(error)}`);
  }
  const { address, port: boundPort } = server.address() as AddressInfo;
  const reachable = { '0.0.0.0': '127.0.0.1', '::': '::1' }[address] ?? address;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${boundPort}`;
}

/** Takes no more requests and waits for those under way. */
export async function drain(server: Server): Promise<void> {
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await new Promise((resolve) => server.close(resolve));
  clearTimeout(deadline);
}
