import type { GraphQLError } from 'graphql';
import { CloseCode, MessageType } from 'graphql-ws';
import { overLimit } from '../../platform/errors.js';
import { CAPACITY, MAX_HEADER_BYTES } from '../../platform/limits.js';
import type { Admission } from '../admission/admission.js';
import { requestIdOf } from '../caller.js';
import type { Gateway } from '../gateway.js';
import { measureJson } from '../json.js';
import { hangUp } from './intake.js';
import { graphqlWsProtocol } from './protocol.js';
import type { SocketRoute } from './upgrades.js';

const NORMAL = 1000;
const TOO_BIG = 1009;

/** A refused operation gets an error of its own, so that the socket's other operations go on. */
function errorFrame(message: string, error: GraphQLError): string | undefined {
  try {
    const { id, type } = JSON.parse(message) as Record<string, unknown>;
    const isOperation = type === MessageType.Subscribe && typeof id === 'string';
    return isOperation ? JSON.stringify({ id, type: MessageType.Error, payload: [error] }) : undefined;
  } catch {
    return undefined;
  }
}

/** Serves graphql-ws for a gateway at its path. */
export function graphqlSocketRoute(gateway: Gateway, admission: Admission, path: string): SocketRoute {
  const protocol = graphqlWsProtocol(gateway);
  return async (request, { pathname }) => {
    if (pathname.replace(/\/$/, '') !== path) return undefined;
    return (webSocket, outbox) => {
      const present = (error: unknown): GraphQLError =>
        gateway.present(error, { requestId: requestIdOf(request) });
      const fail = (error: unknown): void =>
        hangUp(webSocket, CloseCode.InternalServerError, present(error).message);
      const connection = { request, outbox, isGreeted: false };

      /** A subscription keeps its message for as long as it lasts, and the socket keeps `connection_init`. */
      function receive(message: string, handle: (message: string) => Promise<void>): void {
        const meter = admission.meter(request);
        try {
          const { weight } = measureJson(message);
          if (
            !connection.isGreeted &&
            (message.length > MAX_HEADER_BYTES || weight > CAPACITY.freeInputBytes)
          )
            throw overLimit(
              'headers',
              `connection_init is over ${MAX_HEADER_BYTES} bytes, or has too many values.`,
            );
          meter.add(message.length + weight);
        } catch (cause) {
          const error = present(cause);
          const frame = connection.isGreeted && errorFrame(message, error);
          return frame ? void outbox.send(frame) : hangUp(webSocket, TOO_BIG, error.message);
        }
        handle(message)
          .catch(fail)
          .finally(() => meter.clear());
      }

      const closed = protocol.opened(
        {
          protocol: webSocket.protocol,
          send: (frame) => outbox.send(frame),
          close: (code = NORMAL, reason = '') => hangUp(webSocket, code, reason),
          onMessage: (handle) => webSocket.on('message', (data) => receive(String(data), handle)),
        },
        connection,
      );
      webSocket.on('close', (code, reason) => closed(code, String(reason)).catch(fail));
    };
  };
}
