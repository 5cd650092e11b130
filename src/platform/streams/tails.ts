import type { Database } from '../database/database.js';
import type { Event } from '../database/models.js';
import type { Logger } from '../logger.js';
import { readMany } from './log.js';
import type { Wakeups } from './wakeups.js';

/** The most events that a tail keeps. A reader further behind than this goes back to the log. */
const TAIL_LENGTH = 256;

// A socket write costs about the same for one event as for ten. So a stream with many readers rests
// after each delivery, which leaves the node time for writers, and what arrives meanwhile goes out together.
const REST_MS_PER_READER = 0.05;
const LONGEST_REST_MS = 50;
/** Slow readers put off the start of a rest, but no longer than this. */
const LONGEST_DELIVERY_MS = 200;

export interface TailReader {
  /** The last event that it took. */
  readonly position: number;
  wake(): void;
}

/** The newest events of one stream, read once for all of its readers on this node. */
export interface Tail {
  readonly streamId: string;
  head: number;
  /** Consecutive events that end at `head`. */
  recent: Event[];
  /** When a reader last came back for more, on the `performance.now()` clock. */
  servedAt: number;
  readonly readers: Set<TailReader>;
  readonly stopListening: () => void;
}

/** Keeps a tail for each stream that has readers here. All stale tails are refreshed by one statement. */
export class Tails {
  readonly #tails = new Map<string, Tail>();
  readonly #stale = new Set<Tail>();
  /** Whether each resting tail was woken meanwhile. */
  readonly #resting = new Map<Tail, boolean>();
  #refreshing = false;

  constructor(
    private readonly database: Database,
    private readonly wakeups: Wakeups,
    private readonly logger: Logger,
  ) {}

  /** `head` is a position that the stream is known to have reached. */
  join(streamId: string, head: number, reader: TailReader): Tail {
    const tail = this.#tails.get(streamId) ?? this.#create(streamId, head);
    tail.readers.add(reader);
    // The wake-up for anything committed since `head` was read may have come and gone.
    this.#markStale(tail);
    return tail;
  }

  leave(tail: Tail, reader: TailReader): void {
    if (!tail.readers.delete(reader) || tail.readers.size > 0) return;
    tail.stopListening();
    this.#tails.delete(tail.streamId);
    this.#stale.delete(tail);
  }

  #create(streamId: string, head: number): Tail {
    const stopListening = this.wakeups.listen(streamId, () => this.#markStale(tail));
    const tail: Tail = { streamId, head, recent: [], servedAt: 0, readers: new Set(), stopListening };
    this.#tails.set(streamId, tail);
    return tail;
  }

  #markStale(tail: Tail): void {
    if (this.#resting.has(tail)) return void this.#resting.set(tail, true);
    this.#stale.add(tail);
    if (this.#refreshing) return;
    this.#refreshing = true;
    queueMicrotask(() => void this.#refreshStale());
  }

  async #refreshStale(): Promise<void> {
    while (this.#stale.size > 0) {
      const tails = [...this.#stale];
      this.#stale.clear();
      await this.#refresh(tails).catch((error: unknown) =>
        this.logger.warn({ err: error }, 'could not read new events; the next poll tries again'),
      );
    }
    this.#refreshing = false;
  }

  async #refresh(tails: Tail[]): Promise<void> {
    const positions = new Map(tails.map((tail) => [tail.streamId, tail.head]));
    const arrived = new Map(tails.map((tail) => [tail.streamId, [] as Event[]]));
    for (const event of await readMany(this.database, positions, TAIL_LENGTH))
      arrived.get(event.streamId)?.push(event);

    for (const tail of tails) {
      const events = arrived.get(tail.streamId) ?? [];
      extend(tail, events);
      if (events.length === TAIL_LENGTH) this.#stale.add(tail);
      else if (events.length > 0) this.#rest(tail);
    }
  }

  #rest(tail: Tail): void {
    const milliseconds = Math.min(tail.readers.size * REST_MS_PER_READER, LONGEST_REST_MS);
    if (milliseconds < 1) return;
    this.#resting.set(tail, this.#stale.delete(tail));
    const latestStart = performance.now() + LONGEST_DELIVERY_MS;
    const endIfRested = (): void => {
      const left = Math.min(tail.servedAt, latestStart) + milliseconds - performance.now();
      if (left >= 1) return void setTimeout(endIfRested, left).unref();
      const woken = this.#resting.get(tail);
      this.#resting.delete(tail);
      if (woken && tail.readers.size > 0) this.#markStale(tail);
    };
    setTimeout(endIfRested, milliseconds).unref();
  }
}

function extend(tail: Tail, events: Event[]): void {
  let slowest = Infinity;
  for (const reader of tail.readers) slowest = Math.min(slowest, reader.position);

  const pruned = events[0] && events[0].seq !== tail.head + 1;
  const unread = pruned ? [] : tail.recent.filter((event) => event.seq > slowest);
  tail.recent = [...unread, ...events].slice(-TAIL_LENGTH);
  tail.head = events.at(-1)?.seq ?? tail.head;
  if (events.length > 0) for (const reader of tail.readers) reader.wake();
}
