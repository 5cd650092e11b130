import { once } from 'node:events';
import { WebSocket } from 'ws';
import { PATIENCE_MS } from './servers.js';
import { GRAPHQL_WS, SOCKET_IO, type Wire } from './wires.js';
import type { Stage } from './workload.js';

interface Frame {
  type: string;
  payload?: { errors?: unknown; data?: Record<string, { seq: number }> };
}

/**
 * Subscriptions to one stream, each on its own socket. Only the first copy of an event is
 * parsed; the others must equal it byte for byte, which keeps the load generator light.
 */
export class Subscribers {
  /** Each event as it was delivered, by `seq`. */
  readonly events = new Map<number, unknown>();
  /** When the latest event first arrived, on the `performance.now()` clock. */
  lastArrival = 0;
  readonly #frames = new Map<number, Buffer>();
  readonly #sockets: WebSocket[] = [];
  readonly #positions: number[] = [];
  #waiting: { seq: number; behind: number; settle(): void } | undefined;
  #fault: unknown;

  readonly #wire: Wire;

  constructor(private readonly stage: Stage) {
    this.#wire = stage.name === 'socket.io' ? SOCKET_IO : GRAPHQL_WS;
  }

  /** The protocol does not confirm a subscription, so only an event shows that it is live. */
  get allLive(): boolean {
    if (this.#fault) throw this.#fault;
    return !this.#positions.includes(0);
  }

  async add(apiKey: string, query: string, variables: object): Promise<void> {
    const index = this.#positions.push(0) - 1;
    const socket = new WebSocket(
      this.stage.url.replace('http', 'ws') + this.#wire.path,
      this.#wire.protocols,
      {
        perMessageDeflate: false,
        skipUTF8Validation: true,
      },
    );
    this.#sockets.push(socket);
    this.stage.shutdown.add(() => socket.terminate());
    socket.on('error', (error) => this.#fail(error));
    socket.on('close', (code) => this.#fail(new Error(`Subscriber ${index} was closed with ${code}`)));

    await this.#wire.greet(socket, { authorization: `Bearer ${apiKey}` }, AbortSignal.timeout(PATIENCE_MS));
    socket.on('message', (frame: Buffer) => {
      try {
        if (!this.#wire.answerPing?.(socket, frame)) this.#receive(index, frame);
      } catch (error) {
        this.#fail(error);
      }
    });
    socket.send(this.#wire.subscription({ query, variables }));
  }

  /** Waits until every subscriber has the event at `seq`. Throws after any gap, repeat or difference. */
  async reach(seq: number): Promise<void> {
    const behind = this.#positions.filter((position) => position < seq).length;
    if (behind > 0 && !this.#fault) {
      const timer = setTimeout(
        () => this.#fail(new Error(`Event ${seq} did not reach everyone`)),
        PATIENCE_MS,
      );
      await new Promise<void>((settle) => (this.#waiting = { seq, behind, settle }));
      this.#waiting = undefined;
      clearTimeout(timer);
    }
    if (this.#fault) throw this.#fault;
  }

  async close(): Promise<void> {
    const closed = this.#sockets.map((socket) => once(socket, 'close'));
    for (const socket of this.#sockets) socket.terminate();
    await Promise.all(closed);
  }

  #receive(index: number, frame: Buffer): void {
    const last = this.#positions[index] ?? 0;
    const seq = this.#frames.get(last + 1)?.equals(frame) ? last + 1 : this.#record(frame);
    if (last > 0 && seq !== last + 1) throw new Error(`Subscriber ${index} got event ${seq} after ${last}`);
    this.#positions[index] = seq;
    const waiting = this.#waiting;
    if (waiting && last < waiting.seq && seq >= waiting.seq && --waiting.behind === 0) waiting.settle();
  }

  #record(frame: Buffer): number {
    this.lastArrival = performance.now();
    const { type, payload } = this.#wire.parse(String(frame)) as Frame;
    const [event] = Object.values(payload?.data ?? {});
    if (type !== 'next' || payload?.errors || !event) throw new Error(`Not an event: ${frame}`);
    if (this.#frames.get(event.seq)?.equals(frame) === false) throw new Error(`Copies differ: ${frame}`);
    this.#frames.set(event.seq, Buffer.from(frame));
    this.events.set(event.seq, event);
    return event.seq;
  }

  #fail(error: unknown): void {
    this.#fault ??= error;
    this.#waiting?.settle();
  }
}
