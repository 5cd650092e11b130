import { DAY, fromNow } from '../../platform/clock.js';
import { pruneEvents } from '../../platform/streams/log.js';
import type { Context } from '../context.js';

/** Small enough for each statement to finish well inside the statement timeout. */
const EVENTS_PER_STATEMENT = 10_000;

export async function dropOldEvents(ctx: Context): Promise<void> {
  const cutoff = fromNow(ctx.clock, -ctx.config.GUILDHALL_EVENT_RETENTION_DAYS * DAY);
  let dropped: number;
  do dropped = await pruneEvents(ctx.database, cutoff, EVENTS_PER_STATEMENT);
  while (dropped >= EVENTS_PER_STATEMENT);
}
