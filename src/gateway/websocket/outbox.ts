import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import { drainedOrClosed } from '../drained.js';

/** Writes to one WebSocket: frames of the same tick leave in one system call, and a full socket is waited for. */
export class Outbox {
  #corked = false;
  #drained: Promise<void> | undefined;

  constructor(
    private readonly webSocket: WebSocket,
    private readonly socket: Duplex,
  ) {}

  /** Returns a promise only when the client is behind. Wait for it before sending more. */
  send(frame: string): Promise<void> | undefined {
    if (this.webSocket.readyState !== this.webSocket.OPEN) return undefined;
    if (!this.#corked) {
      this.#corked = true;
      this.socket.cork();
      process.nextTick(this.#uncork);
    }
    this.webSocket.send(frame);
    return this.socket.writableNeedDrain ? (this.#drained ??= this.#waitForDrain()) : undefined;
  }

  readonly #uncork = (): void => {
    this.#corked = false;
    this.socket.uncork();
  };

  async #waitForDrain(): Promise<void> {
    await drainedOrClosed(this.socket);
    this.#drained = undefined;
  }
}
