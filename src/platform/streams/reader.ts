import type { Database } from '../database/database.js';
import type { Event } from '../database/models.js';
import { assertWithin } from './log.js';
import { BATCH_SIZE, boundsAtOpen, readMissed } from './replay.js';
import type { Tail, TailReader, Tails } from './tails.js';

/**
 * Reads a stream from a position and continues live. Nothing is pushed to it: it asks for what follows
 * its position, from the shared tail or else from the log, so replay and live delivery have no seam.
 */
export class StreamReader implements TailReader {
  readonly #tail: Tail;
  #resume: (() => void) | undefined;
  #closed = false;

  /** Starts after `position`, or at the present end of the stream when that is absent. */
  static async open(
    database: Database,
    tails: Tails,
    streamId: string,
    position?: number,
  ): Promise<StreamReader> {
    const bounds = await boundsAtOpen(database, streamId);
    if (position !== undefined) assertWithin(streamId, bounds, position);
    return new StreamReader(database, tails, streamId, bounds.head, position ?? bounds.head);
  }

  private constructor(
    private readonly database: Database,
    private readonly tails: Tails,
    streamId: string,
    private readonly headAtOpen: number,
    public position: number,
  ) {
    this.#tail = tails.join(streamId, headAtOpen, this);
  }

  /** Waits for the next events. Returns none once the reader is closed. */
  async next(): Promise<Event[]> {
    this.#tail.servedAt = performance.now();
    while (!this.#closed && this.position >= Math.max(this.#tail.head, this.headAtOpen)) {
      await new Promise<void>((resolve) => (this.#resume = resolve));
    }
    if (this.#closed) return [];
    const events = this.#fromTail() ?? (await this.#fromLog());
    this.position = events.at(-1)?.seq ?? this.position;
    return events;
  }

  wake(): void {
    this.#resume?.();
  }

  close(): void {
    this.#closed = true;
    this.tails.leave(this.#tail, this);
    this.wake();
  }

  // A replay never takes the tail's events, so it never shares a result worked out before it asked.
  #fromTail(): Event[] | undefined {
    const { recent, head } = this.#tail;
    const start = recent.length - (head - this.position);
    return start >= 0 && this.position >= this.headAtOpen
      ? recent.slice(start, start + BATCH_SIZE)
      : undefined;
  }

  #fromLog(): Promise<Event[]> {
    return readMissed(this.database, this.#tail.streamId, this.position);
  }
}
