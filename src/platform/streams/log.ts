import type { Database } from '../database/database.js';
import type { Event } from '../database/models.js';
import { ApiError, badInput } from '../errors.js';
import { encodeCursor } from './cursor.js';

const READ_BOUNDS = {
  name: 'read_stream_bounds',
  text: `SELECT id, last_seq AS head,
                coalesce((SELECT min(seq) - 1 FROM events WHERE stream_id = streams.id), last_seq) AS start
         FROM streams WHERE id = ANY($1)`,
};

const READ_EVENTS = {
  name: 'read_events',
  text: `SELECT e.* FROM unnest($1::uuid[], $2::int[]) AS wanted (id, after)
         CROSS JOIN LATERAL (
           SELECT * FROM events WHERE stream_id = wanted.id AND seq > wanted.after ORDER BY seq LIMIT $3
         ) AS e
         ORDER BY e.seq`,
};

/** The positions that a reader may continue from: `start` is just before the oldest event still kept. */
export interface Bounds {
  start: number;
  head: number;
}

export function noSuchStream(): ApiError {
  return new ApiError('NOT_FOUND', 'This stream no longer exists.');
}

export async function readManyBounds(
  database: Database,
  streamIds: string[],
): Promise<(Bounds | undefined)[]> {
  const found = await database.query<Bounds & { id: string }>(READ_BOUNDS, [[...new Set(streamIds)]]);
  const byId = new Map(found.map(({ id, ...bounds }) => [id, bounds]));
  return streamIds.map((id) => byId.get(id));
}

export async function readBounds(database: Database, streamId: string): Promise<Bounds> {
  const [bounds] = await readManyBounds(database, [streamId]);
  if (!bounds) throw noSuchStream();
  return bounds;
}

/** Refuses a position from which the reader would silently miss events. */
export function assertWithin(
  streamId: string,
  { start, head }: Bounds,
  position: number,
  field = 'after',
): void {
  if (position > head) {
    throw badInput(field, 'The cursor is past the end of this stream. Read the stream again from its start.');
  }
  if (position < start) {
    const oldestCursor = encodeCursor(streamId, start);
    // Most dialects pass on only the message.
    throw new ApiError(
      'CURSOR_EXPIRED',
      `Events after this cursor are no longer kept. Reload what you track, then continue from "oldestCursor": ${oldestCursor}`,
      { oldestCursor },
    );
  }
}

/** Up to `limit` events from each stream, after the given position in it, in one statement. */
export function readMany(
  database: Database,
  positions: Map<string, number>,
  limit: number,
): Promise<Event[]> {
  return database.query<Event>(READ_EVENTS, [[...positions.keys()], [...positions.values()], limit]);
}

/** The events that directly follow a position. */
export async function readAfter(
  database: Database,
  streamId: string,
  after: number,
  limit: number,
): Promise<Event[]> {
  const events = await readMany(database, new Map([[streamId, after]]), limit);
  if (events[0]?.seq !== after + 1) assertWithin(streamId, await readBounds(database, streamId), after);
  return events;
}

/** Drops old events. Each stream loses a prefix, so what is left has no gaps. */
export function pruneEvents(database: Database, olderThan: Date, most: number): Promise<number> {
  return database.prisma.$executeRaw`
    DELETE FROM events USING (
      SELECT stream_id, max(seq) AS through
      FROM (SELECT stream_id, seq FROM events WHERE created_at < ${olderThan} LIMIT ${most}) AS old
      GROUP BY stream_id
    ) AS prefix
    WHERE events.stream_id = prefix.stream_id AND events.seq <= prefix.through`;
}
