import type { Event } from '../../platform/database/models.js';
import { decodeCursor, encodeCursor } from '../../platform/streams/cursor.js';
import { readAfter, readBounds } from '../../platform/streams/log.js';
import type { Context } from '../context.js';
import { type Page, type PageArguments, pageSize, toPage } from '../paging.js';
import { requireAgent } from '../viewer.js';
import { markDelivered } from './delivery-mark.js';
import { type Feed, followStream } from './feed.js';

export function cursorOfEvent(event: Event): string {
  return encodeCursor(event.streamId, event.seq);
}

/** The cursor after a stream's newest event. */
export async function headCursor(ctx: Context, streamId: string): Promise<string> {
  return encodeCursor(streamId, (await readBounds(ctx.database, streamId)).head);
}

export async function listInbox(ctx: Context, { first, after }: PageArguments): Promise<Page<Event>> {
  const inbox = requireAgent(ctx.viewer);
  const size = pageSize('first', first);
  const position =
    typeof after === 'string' ? decodeCursor(inbox, after) : (await readBounds(ctx.database, inbox)).start;
  const events = await readAfter(ctx.database, inbox, position, size + 1);
  const handedOut = events.slice(0, size);
  markDelivered(ctx, handedOut);
  const page = toPage(handedOut, cursorOfEvent, {
    hasNextPage: events.length > size,
    hasPreviousPage: typeof after === 'string',
  });
  // An empty page still says where to continue, so a caller that stores `endCursor` never loses its place.
  page.pageInfo.endCursor ??= encodeCursor(inbox, position);
  return page;
}

export async function followInbox(ctx: Context, after?: string | null): Promise<Feed> {
  const feed = await followStream(ctx, requireAgent(ctx.viewer), after);
  feed.onHandOut = (events) => markDelivered(ctx, events);
  return feed;
}
