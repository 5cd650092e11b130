import type { Event } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { decodeCursor } from '../../platform/streams/cursor.js';
import { StreamReader } from '../../platform/streams/reader.js';
import type { Context } from '../context.js';
import { assertStillAuthenticated } from '../identity/authenticate.js';
import type { Viewer } from '../viewer.js';
import { rightsTopic } from './notify.js';

export interface FeedSource {
  streamId: string;
  after?: string | null;
  /** A viewer who sees exactly what every reader of the stream sees, where there can be several. */
  audience?: Viewer;
  /** Throws once the viewer may no longer read the stream. */
  assertReadable?(): Promise<void>;
}

/** A stream as one viewer reads it. No event leaves it without a check of rights that began after its commit. */
export class Feed implements AsyncIterable<Event> {
  /** Why the feed ended, if the reader did not end it. */
  refusal: ApiError | undefined;
  readonly #stopListening: () => void;

  static async open(ctx: Context, source: FeedSource): Promise<Feed> {
    const { streamId, after } = source;
    const position = typeof after === 'string' ? decodeCursor(streamId, after) : undefined;
    return new Feed(ctx, source, await StreamReader.open(ctx.database, ctx.tails, streamId, position));
  }

  private constructor(
    private readonly ctx: Context,
    readonly source: FeedSource,
    private readonly reader: StreamReader,
  ) {
    // An outage is no reason to end an idle feed: the check before its next event still stands.
    const recheck = (): void => void this.#checkRights().catch(() => {});
    this.#stopListening = ctx.wakeups.listen(rightsTopic(ctx.viewer.agentId), recheck);
    recheck();
  }

  /** Waits for the next events. Returns none once the feed has ended. */
  async nextBatch(): Promise<Event[]> {
    const events = await this.reader.next();
    if (events.length > 0) await this.#checkRights();
    return this.refusal ? [] : events;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Event> {
    try {
      for (let events = await this.nextBatch(); events.length > 0; events = await this.nextBatch())
        yield* events;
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
        this.source.assertReadable?.(),
      ]);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      this.close(error);
    }
  }
}
