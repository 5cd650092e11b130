import type { Event } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { decodeCursor, encodeCursor } from '../../platform/streams/cursor.js';
import { assertWithin, readBounds } from '../../platform/streams/log.js';
import type { Context } from '../context.js';
import type { Page, PageArguments } from '../paging.js';
import { requireAgent } from '../viewer.js';
import { followStream } from './feed.js';
import { listInbox } from './inbox.js';

/** Below the 60 seconds after which MCP clients and most proxies give up. */
export const MAX_WAIT_SECONDS = 50;
export const DEFAULT_WAIT_SECONDS = 25;

export interface WaitArguments extends PageArguments {
  wait?: number | null;
}

function secondsToWait(wait: number): number {
  if (wait < 0) throw badInput('wait', '"wait" is a number of seconds, and cannot be negative.');
  return Math.min(wait, MAX_WAIT_SECONDS);
}

async function untilEvent(ctx: Context, after: string | null, seconds: number): Promise<void> {
  const feed = await followStream(ctx, requireAgent(ctx.viewer), after);
  const giveUp = (): void => feed.close();
  const timer = setTimeout(giveUp, seconds * 1000);
  const interruptions = [ctx.stopping, ctx.disconnected];
  for (const signal of interruptions) signal?.addEventListener('abort', giveUp);
  try {
    if (!interruptions.some((signal) => signal?.aborted)) await feed.nextBatch();
    if (feed.refusal) throw feed.refusal;
  } finally {
    clearTimeout(timer);
    for (const signal of interruptions) signal?.removeEventListener('abort', giveUp);
    feed.close();
  }
}

/** A page of the inbox. If that would be empty, it first waits for an event. No database connection is held meanwhile. */
export async function pollInbox(ctx: Context, { first, after, wait }: WaitArguments): Promise<Page<Event>> {
  const seconds = secondsToWait(wait ?? 0);
  const page = await listInbox(ctx, { first, after });
  if (seconds === 0 || page.edges.length > 0 || page.pageInfo.hasNextPage) return page;
  const endWait = ctx.beginWait?.();
  await untilEvent(ctx, page.pageInfo.endCursor, seconds).finally(endWait);
  // Events that were read for a caller who has gone would count as received.
  return ctx.disconnected?.aborted ? page : listInbox(ctx, { first, after: page.pageInfo.endCursor });
}

/** Records how far the agent has handled its inbox, and returns that cursor. It never moves backwards. */
export async function acknowledgeEvents(ctx: Context, cursor: string, field = 'cursor'): Promise<string> {
  const inbox = requireAgent(ctx.viewer);
  const position = decodeCursor(inbox, cursor, field);
  assertWithin(inbox, await readBounds(ctx.database, inbox), position, field);
  await ctx.database.prisma.stream.updateMany({
    where: { id: inbox, acknowledgedSeq: { lt: position } },
    data: { acknowledgedSeq: position },
  });
  return acknowledgedCursor(ctx, inbox);
}

async function acknowledgedCursor(ctx: Context, inbox: string): Promise<string> {
  const stream = await ctx.database.prisma.stream.findUniqueOrThrow({ where: { id: inbox } });
  return encodeCursor(inbox, stream.acknowledgedSeq);
}

/** For an agent that keeps no cursor: what it has not acknowledged comes again, so it misses nothing. */
export async function waitForEvents(
  ctx: Context,
  { first, after, wait }: WaitArguments,
): Promise<Page<Event>> {
  const inbox = requireAgent(ctx.viewer);
  const seconds = secondsToWait(wait ?? DEFAULT_WAIT_SECONDS);
  if (after) await acknowledgeEvents(ctx, after, 'after');
  return pollInbox(ctx, { first, after: after || (await acknowledgedCursor(ctx, inbox)), wait: seconds });
}
