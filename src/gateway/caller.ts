import { setMaxListeners } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Config } from '../platform/config/settings.js';
import { ApiError } from '../platform/errors.js';
import type { Credentials } from '../resolvers/identity/authenticate.js';
import { arrivalOf } from './arrival.js';
import { publicUrl } from './http/address.js';
import { cookieIn, SESSION_COOKIE } from './http/cookies.js';

/** What a door knows about who sent an operation. */
export interface Caller {
  /** Those that were sent on purpose. */
  credentials: Credentials;
  /** The session in a browser's cookie, which counts only when no key was sent. */
  session?: string;
  request: IncomingMessage;
  requestId: string;
}

export function requestIdOf(request: IncomingMessage): string {
  return arrivalOf(request).requestId;
}

function text(value: unknown): string | undefined {
  return (typeof value === 'string' && value.trim()) || undefined;
}

/** `headers` may add to the request's own, with names in lower case. */
export function callerOf(
  request: IncomingMessage,
  headers: Record<string, unknown> = request.headers,
): Caller {
  const credentials = {
    apiKey: text(headers.authorization)?.replace(/^bearer\s+/i, ''),
    adminSecret: text(headers['x-admin-secret']),
  };
  return {
    credentials,
    session: cookieIn(request, SESSION_COOKIE),
    request,
    requestId: requestIdOf(request),
  };
}

/** Refuses a request that a page of another origin had a browser send. */
export function assertSameOrigin(config: Config, request: IncomingMessage): void {
  const { origin, 'sec-fetch-site': site, 'sec-fetch-mode': mode } = request.headers;
  const followsLink = mode === 'navigate' && request.method === 'GET';
  const isOwn = origin
    ? origin === new URL(publicUrl(config, request)).origin
    : !site || site === 'same-origin' || followsLink;
  if (isOwn) return;
  throw new ApiError(
    'FORBIDDEN',
    "A page of another origin cannot use this server's cookies or forms. Send an API key instead. Behind a proxy, set GUILDHALL_PUBLIC_URL.",
  );
}

/** A browser adds its cookie to any page's request, so the cookie counts only from this server's own pages. */
export function credentialsOf(config: Config, { credentials, session, request }: Caller): Credentials {
  if (credentials.apiKey || !session) return credentials;
  assertSameOrigin(config, request);
  return { ...credentials, apiKey: session };
}

const disconnections = new WeakMap<Socket, AbortSignal>();

/** One signal serves all the requests of a connection. */
export function disconnectionOf({ request: { socket } }: Caller): AbortSignal {
  const known = disconnections.get(socket);
  if (known) return known;
  const controller = new AbortController();
  if (socket.destroyed) controller.abort();
  else socket.once('close', () => controller.abort());
  setMaxListeners(0, controller.signal);
  disconnections.set(socket, controller.signal);
  return controller.signal;
}
