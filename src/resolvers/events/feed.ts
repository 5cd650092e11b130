import type { Event } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { decodeCursor } from '../../platform/streams/cursor.js';
import { StreamReader } from '../../platform/streams/reader.js';
import type { Context } from '../context.js';
import { assertStillAuthenticated } from '../identity/authenticate.js';
import type { Viewer } from '../viewer.js';
import { rightsTopic } from './notify.js';

export interface Reader<Item> {
  /** Waits for the next items. Returns none at the end, and at once when it is closed. */
  next(): Promise<Item[]>;
  close(): void;
}

export interface FeedRights {
  /** A viewer who sees exactly what every reader of the feed sees, where there can be several. */
  audience?: Viewer;
  /** Throws once the viewer may no longer read the feed. */
  assertReadable?(): Promise<void>;
}

/** A live source as one viewer reads it. No item leaves it without a check of rights that began after it came. */
export class Feed<Item = Event> implements AsyncIterable<Item> {
  /** Why the feed ended, if the reader did not end it. */
  refusal: ApiError | undefined;
  /** Told of each batch as it leaves. */
  onHandOut: ((items: Item[]) => void) | undefined;
  readonly #stopListening: () => void;

  constructor(
    private readonly ctx: Context,
    private readonly reader: Reader<Item>,
    readonly rights: FeedRights = {},
  ) {
    // An outage is no reason to end an idle feed: the check before its next item still stands.
    const recheck = (): void => void this.#checkRights().catch(() => {});
    this.#stopListening = ctx.wakeups.listen(rightsTopic(ctx.viewer.agentId), recheck);
    recheck();
  }

  /** Waits for the next items. Returns none once the feed has ended. */
  nextBatch(): Promise<Item[]> {
    return this.nextPrepared((item) => item);
  }

  /** The same with what `prepare` makes of each, which it does while the rights are checked. */
  async nextPrepared<Result>(prepare: (item: Item) => Result | Promise<Result>): Promise<Result[]> {
    const items = await this.reader.next();
    if (items.length === 0) return [];
    const [results] = await Promise.all([Promise.all(items.map(prepare)), this.#checkRights()]);
    if (this.refusal) return [];
    this.onHandOut?.(items);
    return results;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Item> {
    try {
      for (let items = await this.nextBatch(); items.length > 0; items = await this.nextBatch()) yield* items;
      if (this.refusal) throw this.refusal;
    } finally {
      this.close();
    }
  }

  close(refusal?: ApiError): void {
    this.refusal ??= refusal;
    this.#stopListening();
    this.reader.close();
  }

  async #checkRights(): Promise<void> {
    try {
      await Promise.all([
        assertStillAuthenticated(this.ctx, this.ctx.viewer),
        this.rights.assertReadable?.(),
      ]);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      this.close(error);
    }
  }
}

/** Reads a stream's events after the cursor, or from now on when there is none. */
export function openReader(ctx: Context, streamId: string, after?: string | null): Promise<Reader<Event>> {
  const position = typeof after === 'string' ? decodeCursor(streamId, after) : undefined;
  return StreamReader.open(ctx.database, ctx.tails, streamId, position);
}

export async function followStream(
  ctx: Context,
  streamId: string,
  after?: string | null,
  rights?: FeedRights,
): Promise<Feed> {
  return new Feed(ctx, await openReader(ctx, streamId, after), rights);
}
