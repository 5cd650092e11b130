import { once } from 'node:events';
import type { WebSocket } from 'ws';

/** A protocol spoken over plain `ws`, so that no server's figure pays for a heavier client. */
export interface Wire {
  path: string;
  protocols: string[];
  greet(socket: WebSocket, credentials: object, signal: AbortSignal): Promise<void>;
  subscription(operation: object): string;
  /** Returns whether the frame was one. */
  answerPing?(socket: WebSocket, frame: Buffer): boolean;
  parse(frame: string): unknown;
}

export const GRAPHQL_WS: Wire = {
  path: '/graphql',
  protocols: ['graphql-transport-ws'],
  async greet(socket, payload, signal) {
    await once(socket, 'open', { signal });
    socket.send(JSON.stringify({ type: 'connection_init', payload }));
    await once(socket, 'message', { signal });
  },
  subscription: (payload) => JSON.stringify({ id: '1', type: 'subscribe', payload }),
  parse: (frame) => JSON.parse(frame),
};

const PACKET = { ping: '2', pong: '3', connect: '40', event: '42' };

export const SOCKET_IO: Wire = {
  path: '/socket.io/?EIO=4&transport=websocket',
  protocols: [],
  async greet(socket, credentials, signal) {
    await once(socket, 'message', { signal });
    socket.send(PACKET.connect + JSON.stringify(credentials));
    await once(socket, 'message', { signal });
  },
  subscription: (operation) => PACKET.event + JSON.stringify(['subscribe', operation]),
  answerPing(socket, frame) {
    const isPing = frame.length === 1 && String(frame) === PACKET.ping;
    if (isPing) socket.send(PACKET.pong);
    return isPing;
  },
  parse: (frame) => (JSON.parse(frame.slice(PACKET.event.length)) as unknown[])[1],
};
