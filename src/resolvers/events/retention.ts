import { DAY, fromNow } from '../../platform/clock.js';
import { pruneEvents } from '../../platform/streams/log.js';
import type { Context } from '../context.js';
import { prune } from '../pruning.js';

export async function dropOldEvents(ctx: Context): Promise<void> {
  const cutoff = fromNow(ctx.clock, -ctx.config.GUILDHALL_EVENT_RETENTION_DAYS * DAY);
  await prune(ctx, async (limit) => ({ count: await pruneEvents(ctx.database, cutoff, limit) }));
}
