import { type IncomingMessage, type Server, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { handleProtocols } from 'graphql-ws';
import { type WebSocket, WebSocketServer } from 'ws';
import { ApiError } from '../../platform/errors.js';
import { MAX_BODY_BYTES, TIME_LIMITS_MS } from '../../platform/limits.js';
import type { Services } from '../../platform/services.js';
import type { Admission } from '../admission/admission.js';
import { arrivalOf } from '../arrival.js';
import { requestIdOf } from '../caller.js';
import { presentError } from '../errors.js';
import { DRAIN_MS, urlOf } from '../http/listener.js';
import { problemOf } from '../http/routes.js';
import { watchRequest } from '../monitoring/requests.js';
import { guardIntake, hangUp } from './intake.js';
import { Outbox } from './outbox.js';
import { answered } from './under-way.js';

const SWITCHING_PROTOCOLS = 101;
const GOING_AWAY = 1001;

type Conversation = (webSocket: WebSocket, outbox: Outbox) => void;

/** Gives undefined for a path that is not its own, and throws to refuse the upgrade. */
export type SocketRoute = (request: IncomingMessage, url: URL) => Promise<Conversation | undefined>;

async function accept(
  routes: SocketRoute[],
  admission: Admission,
  request: IncomingMessage,
): Promise<Conversation> {
  admission.socket(request);
  const url = urlOf(request);
  for (const route of routes) {
    const conversation = await route(request, url);
    if (conversation) return conversation;
  }
  throw new ApiError('NOT_FOUND', 'No WebSocket is served at this path.');
}

function refuse(socket: Duplex, requestId: string, problem: { status: number; retryAfter?: unknown }): void {
  const body = JSON.stringify(problem);
  const head = [
    `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status]}`,
    'Connection: close',
    `X-Request-Id: ${requestId}`,
    'Content-Type: application/problem+json',
    `Content-Length: ${Buffer.byteLength(body)}`,
    ...(problem.retryAfter ? [`Retry-After: ${problem.retryAfter}`] : []),
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}

/** Returns the function that closes every socket, each once its requests under way are answered. */
export function serveWebSockets(
  server: Server,
  routes: SocketRoute[],
  admission: Admission,
  services: Services,
): () => Promise<void> {
  const { logger } = services;
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_BODY_BYTES, handleProtocols });
  const silent = new WeakSet<WebSocket>();
  const outboxes = new WeakMap<WebSocket, Outbox>();

  sockets.on('headers', (headers, request) => headers.push(`X-Request-Id: ${requestIdOf(request)}`));
  server.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
    socket.on('error', () => {});
    const { requestId } = Object.assign(arrivalOf(request), { door: 'websocket' });
    const answer = watchRequest(services, request);
    accept(routes, admission, request).then(
      (converse) =>
        sockets.handleUpgrade(request, socket, head, (webSocket) => {
          answer(SWITCHING_PROTOCOLS);
          webSocket.on('pong', () => silent.delete(webSocket));
          // `ws` has already closed the socket with the fitting code, such as 1009 for a frame too large.
          webSocket.on('error', () => {});
          guardIntake(webSocket, socket, admission.meter(request));
          const outbox = new Outbox(webSocket, socket);
          outboxes.set(webSocket, outbox);
          converse(webSocket, outbox);
        }),
      (error: unknown) => {
        const problem = problemOf(presentError(error, { logger, requestId }));
        answer(problem.status);
        refuse(socket, requestId, problem);
      },
    );
  });

  const heartbeat = setInterval(() => {
    for (const webSocket of sockets.clients) {
      if (silent.has(webSocket)) webSocket.terminate();
      silent.add(webSocket);
      webSocket.ping();
    }
  }, TIME_LIMITS_MS.heartbeat);

  return async () => {
    clearInterval(heartbeat);
    sockets.close();
    const deadline = delay(DRAIN_MS, undefined, { ref: false });
    const closings = [...sockets.clients].map(async (webSocket) => {
      await Promise.race([answered(outboxes.get(webSocket)), deadline]);
      hangUp(webSocket, GOING_AWAY, 'The server is stopping');
    });
    await Promise.all(closings);
  };
}
