import { CloseCode } from 'graphql-ws';
import { requestIdOf } from '../caller.js';
import type { Gateway } from '../gateway.js';
import { graphqlWsProtocol } from './protocol.js';
import type { SocketRoute } from './upgrades.js';

/** Serves graphql-ws for a gateway at its path. */
export function graphqlSocketRoute(gateway: Gateway, path: string): SocketRoute {
  const protocol = graphqlWsProtocol(gateway);
  return async (request, { pathname }) => {
    if (pathname.replace(/\/$/, '') !== path) return undefined;
    return (webSocket, outbox) => {
      const fail = (error: unknown): void => {
        const { message } = gateway.present(error, { requestId: requestIdOf(request) });
        webSocket.close(CloseCode.InternalServerError, message.slice(0, 120));
      };
      const closed = protocol.opened(
        {
          protocol: webSocket.protocol,
          send: (frame) => outbox.send(frame),
          close: (code, reason) => webSocket.close(code, reason),
          onMessage: (handle) => webSocket.on('message', (data) => handle(String(data)).catch(fail)),
        },
        { request, outbox },
      );
      webSocket.on('close', (code, reason) => closed(code, String(reason)).catch(fail));
    };
  };
}
