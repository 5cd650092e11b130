import type { Database } from '../database/database.js';
import type { Event } from '../database/models.js';
import { gatedRead, gatesOf } from './gate.js';
import { assertWithin, type Bounds, noSuchStream, readManyBounds } from './log.js';

/** The most events that one reader holds at a time, however slow it is. */
export const BATCH_SIZE = 32;

const READ_MISSED = {
  name: 'read_missed_events',
  text: `SELECT DISTINCT ON (e.stream_id, e.seq) e.* FROM unnest($1::uuid[], $2::int[]) AS wanted (id, after)
         CROSS JOIN LATERAL (
           SELECT * FROM events WHERE stream_id = wanted.id AND seq > wanted.after ORDER BY seq LIMIT ${BATCH_SIZE}
         ) AS e
         ORDER BY e.stream_id, e.seq`,
};

interface Place {
  streamId: string;
  after: number;
}

const replayed = new WeakSet<Event>();

const loadBounds = gatedRead(readManyBounds);

// Readers in one statement get the same objects, and so share their results. All of them asked before it ran.
const loadMissed = gatedRead(async (database, places: Place[]) => {
  const distinct = [...new Map(places.map((place) => [`${place.streamId} ${place.after}`, place])).values()];
  const values = [distinct.map(({ streamId }) => streamId), distinct.map(({ after }) => after)];
  const found = new Map<string, Event>();
  for (const event of await database.query<Event>(READ_MISSED, values)) {
    found.set(`${event.streamId} ${event.seq}`, event);
    replayed.add(event);
  }
  return places.map(({ streamId, after }) => {
    const events: Event[] = [];
    while (events.length < BATCH_SIZE) {
      const event = found.get(`${streamId} ${after + events.length + 1}`);
      if (!event) break;
      events.push(event);
    }
    return events;
  });
});

/** A stream's bounds, for a reader that is opening. */
export async function boundsAtOpen(database: Database, streamId: string): Promise<Bounds> {
  const bounds = await loadBounds(database, streamId);
  if (!bounds) throw noSuchStream();
  return bounds;
}

/** The events that directly follow a position, for a reader that is behind. */
export async function readMissed(database: Database, streamId: string, after: number): Promise<Event[]> {
  const events = await loadMissed(database, { streamId, after });
  if (events.length === 0) assertWithin(streamId, await boundsAtOpen(database, streamId), after);
  return events;
}

/** Runs the work for a live event at once. That for missed events waits its turn, each subscription's together. */
export function paced<Result>(
  database: Database,
  subscription: object,
  event: Event,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!replayed.has(event)) return work();
  return gatesOf(database).replays.pass(subscription, work, (all) => Promise.all(all.map((each) => each())));
}
