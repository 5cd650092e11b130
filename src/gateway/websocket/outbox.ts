import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';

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

  #waitForDrain(): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        this.socket.off('drain', done).off('close', done);
        this.#drained = undefined;
        resolve();
      };
      this.socket.on('drain', done).on('close', done);
    });
  }
}
