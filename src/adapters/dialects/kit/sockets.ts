import type { WebSocket } from 'ws';
import { hangUp } from '../../../gateway/websocket/intake.js';
import type { Outbox } from '../../../gateway/websocket/outbox.js';
import type { SocketRoute } from '../../../gateway/websocket/upgrades.js';
import { ERROR_STATUS } from '../../../platform/errors.js';
import { Call } from './call.js';
import type { Peer } from './dialect.js';
import { callAt, type Mount, segmentsUnder } from './mount.js';
import { tableOf } from './table.js';

/** Close codes from 4000 are an application's own. Here they are 4000 plus the HTTP status. */
const APPLICATION_CODES = 4000;

async function converse(
  call: Call,
  talk: (peer: Peer) => Promise<void>,
  webSocket: WebSocket,
  outbox: Outbox,
): Promise<void> {
  function fail(cause: unknown): void {
    const { code, message } = call.present(cause);
    hangUp(webSocket, APPLICATION_CODES + ERROR_STATUS[code], message);
  }
  let handled: Promise<unknown> = Promise.resolve();
  let waiting = 0;
  const peer: Peer = {
    send: (frame) => outbox.send(JSON.stringify(frame)),
    onFrame: (listener) =>
      void webSocket.on('message', (data) => {
        // Reading stops while frames wait, so a fast sender fills its own buffer and not ours.
        waiting++;
        webSocket.pause();
        handled = handled
          .then(() => listener(String(data)))
          .catch(fail)
          .finally(() => --waiting === 0 && webSocket.resume());
      }),
  };
  await talk(peer).then(() => webSocket.close(), fail);
}

/** Serves a dialect's WebSockets. */
export function socketRoute(mount: Mount): SocketRoute {
  const find = tableOf(mount.dialect.sockets ?? []);
  return async (request, url) => {
    if (!url.pathname.startsWith(`${mount.prefix}/`)) return undefined;
    const [match] = find(segmentsUnder(mount, url.pathname));
    if (!match) return undefined;
    const call = new Call({
      ...callAt(mount, request, url, request.socket).arrival,
      parameters: match.parameters,
    });
    const talk = await match.entry
      .accept(call)
      .catch((error: unknown) => Promise.reject(call.present(error)));
    call.served(match.entry.name);
    return (webSocket, outbox) => void converse(call, talk, webSocket, outbox);
  };
}
