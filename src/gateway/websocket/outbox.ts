import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import { drainedOrClosed } from '../drained.js';
import { textFrames } from './frames.js';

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
    return this.#ifBehind();
  }

  /** Sends each body as a text frame, between the same opening and closing, in one write. */
  sendEach(opening: Buffer, bodies: Buffer[], closing: Buffer): Promise<void> | undefined {
    if (this.webSocket.readyState !== this.webSocket.OPEN) return undefined;
    // With compression off, `ws` never holds a frame back, so writing past it keeps the order.
    this.socket.write(textFrames(opening, bodies, closing));
    return this.#ifBehind();
  }

  #ifBehind(): Promise<void> | undefined {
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
