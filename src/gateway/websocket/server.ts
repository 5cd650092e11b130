import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { CloseCode, handleProtocols } from 'graphql-ws';
import { type WebSocket, WebSocketServer } from 'ws';
import { requestIdOf } from '../caller.js';
import type { Gateway } from '../gateway.js';
import { MAX_BODY_BYTES } from '../http/body.js';
import { Outbox } from './outbox.js';
import { graphqlWsProtocol } from './protocol.js';

const GOING_AWAY = 1001;
const HEARTBEAT_MS = 30_000;
const CLOSE_GRACE_MS = 1000;

/** Serves graphql-ws for each gateway at its path. Returns the function that closes every socket. */
export function serveWebSockets(server: Server, gateways: Record<string, Gateway>): () => void {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_BODY_BYTES, handleProtocols });
  const endpoints = new Map(
    Object.entries(gateways).map(([path, gateway]) => [
      path,
      { gateway, protocol: graphqlWsProtocol(gateway) },
    ]),
  );
  const silent = new WeakSet<WebSocket>();

  server.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
    const endpoint = endpoints.get(request.url?.replace(/\/?(\?.*)?$/, '') ?? '');
    if (!endpoint) {
      socket.on('error', () => {}).end('HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n');
      return;
    }
    sockets.handleUpgrade(request, socket, head, (webSocket) => {
      const outbox = new Outbox(webSocket, socket);
      const fail = (error: unknown): void => {
        const { message } = endpoint.gateway.present(error, { requestId: requestIdOf(request) });
        webSocket.close(CloseCode.InternalServerError, message.slice(0, 120));
      };
      const closed = endpoint.protocol.opened(
        {
          protocol: webSocket.protocol,
          send: (frame) => outbox.send(frame),
          close: (code, reason) => webSocket.close(code, reason),
          onMessage: (handle) => webSocket.on('message', (data) => handle(String(data)).catch(fail)),
        },
        { request, outbox },
      );
      webSocket.on('pong', () => silent.delete(webSocket));
      // `ws` has already closed the socket with the fitting code, such as 1009 for a frame too large.
      webSocket.on('error', () => {});
      webSocket.on('close', (code, reason) => closed(code, String(reason)).catch(fail));
    });
  });

  const heartbeat = setInterval(() => {
    for (const webSocket of sockets.clients) {
      if (silent.has(webSocket)) webSocket.terminate();
      silent.add(webSocket);
      webSocket.ping();
    }
  }, HEARTBEAT_MS);

  return () => {
    clearInterval(heartbeat);
    sockets.close();
    for (const webSocket of sockets.clients) {
      webSocket.close(GOING_AWAY, 'The server is stopping');
      setTimeout(() => webSocket.terminate(), CLOSE_GRACE_MS).unref();
    }
  };
}
