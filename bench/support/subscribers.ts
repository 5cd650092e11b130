import { once } from 'node:events';
import { WebSocket } from 'ws';
import { PATIENCE_MS } from './servers.js';
import type { Stage } from './workload.js';

interface Frame {
  type: string;
  payload?: { errors?: unknown; data?: Record<string, { seq: number }> };
}

/**
 * graphql-ws subscriptions to one stream, each on its own socket. Only the first copy of an event is
 * parsed; the others must equal it byte for byte, which keeps the load generator light.
 */
export class Subscribers {
  /** Each event as it was delivered, by `seq`. */
  readonly events = new Map<number, unknown>();
  readonly #frames = new Map<number, Buffer>();
  readonly #positions: number[] = [];
  #waiting: { seq: number; behind: number; settle(): void } | undefined;
  #fault: unknown;

  constructor(private readonly stage: Stage) {}

  /** The protocol does not confirm a subscription, so only an event shows that it is live. */
  get allLive(): boolean {
    if (this.#fault) throw this.#fault;
    return !this.#positions.includes(0);
  }

  async add(apiKey: string, query: string, variables: object): Promise<void> {
    const index = this.#positions.push(0) - 1;
    const socket = new WebSocket(`${this.stage.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', {
      perMessageDeflate: false,
      skipUTF8Validation: true,
    });
    this.stage.shutdown.add(() => socket.terminate());
    socket.on('error', (error) => this.#fail(error));
    socket.on('close', (code) => this.#fail(new Error(`Subscriber ${index} was closed with ${code}`)));

    const signal = AbortSignal.timeout(PATIENCE_MS);
    await once(socket, 'open', { signal });
    socket.send(JSON.stringify({ type: 'connection_init', payload: { authorization: `Bearer ${apiKey}` } }));
    await once(socket, 'message', { signal });
    socket.on('message', (frame: Buffer) => {
      try {
        this.#receive(index, frame);
      } catch (error) {
        this.#fail(error);
      }
    });
    socket.send(JSON.stringify({ id: '1', type: 'subscribe', payload: { query, variables } }));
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

  #receive(index: number, frame: Buffer): void {
    const last = this.#positions[index] ?? 0;
    const seq = this.#frames.get(last + 1)?.equals(frame) ? last + 1 : this.#record(frame);
    if (last > 0 && seq !== last + 1) throw new Error(`Subscriber ${index} got event ${seq} after ${last}`);
    this.#positions[index] = seq;
    const waiting = this.#waiting;
    if (waiting && last < waiting.seq && seq >= waiting.seq && --waiting.behind === 0) waiting.settle();
  }

  #record(frame: Buffer): number {
    const { type, payload } = JSON.parse(String(frame)) as Frame;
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
