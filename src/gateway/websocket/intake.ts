import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import type { Meter } from '../admission/meter.js';
import { drainedOrClosed } from '../drained.js';

const TRY_AGAIN_LATER = 1013;
const CLOSE_GRACE_MS = 1000;
/** A client's ping or pong has this much besides its payload. */
const CONTROL_FRAME_BYTES = 6;

/** Closes a socket whether or not its client plays along. A reason has at most 123 bytes. */
export function hangUp(webSocket: WebSocket, code: number, reason: string): void {
  webSocket.close(code, reason.replace(/[^ -~]/g, '?').slice(0, 120));
  setTimeout(() => webSocket.terminate(), CLOSE_GRACE_MS).unref();
}

/** Bounds what a client can make a socket hold: a message that it has not finished, and answers that it does not read. */
export function guardIntake(webSocket: WebSocket, socket: Duplex, meter: Meter): void {
  let isBehind = false;

  function onData({ length }: Buffer): void {
    try {
      meter.add(length);
    } catch {
      socket.off('data', onData);
      webSocket.pause();
      return hangUp(
        webSocket,
        TRY_AGAIN_LATER,
        'The server has no room for this message. Try again shortly.',
      );
    }
    if (!socket.writableNeedDrain) return;
    webSocket.pause();
    if (isBehind) return;
    isBehind = true;
    void drainedOrClosed(socket).then(() => {
      isBehind = false;
      webSocket.resume();
    });
  }
  const onControl = ({ length }: Buffer): void => meter.add(-length - CONTROL_FRAME_BYTES);
  const clear = (): void => meter.clear();

  socket.prependListener('data', onData);
  webSocket.on('message', clear).on('close', clear).on('ping', onControl).on('pong', onControl);
}
