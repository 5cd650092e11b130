import { countCheaply, countInDatabase } from '../platform/counters.js';
import { ApiError } from '../platform/errors.js';
import { hashSecret } from '../platform/secrets.js';
import type { Context } from './context.js';
import { prune } from './pruning.js';

/** At most `most` of something in each window, over all nodes and doors. */
export interface Throttle {
  /** In the plural, for the error: "password attempts". It also keeps counts apart. */
  what: string;
  most: number;
  windowMs: number;
}

function keyOf({ what }: Throttle, subject: string): string {
  return hashSecret(`${what} ${subject}`);
}

export function rateLimited({ what, most }: Throttle, waitMs: number): ApiError {
  const retryAfter = Math.max(1, Math.ceil(waitMs / 1000));
  return new ApiError(
    'RATE_LIMITED',
    `Too many ${what}: the limit is ${most}. Try again in ${retryAfter} seconds.`,
    { retryAfter },
  );
}

async function admit(
  count: typeof countInDatabase,
  ctx: Context,
  throttle: Throttle,
  subject: string,
  uses: number,
): Promise<void> {
  const now = ctx.clock.now().getTime();
  const [tally] = await count(ctx, [
    { key: keyOf(throttle, subject), uses, resetsAt: now + throttle.windowMs },
  ]);
  if (tally && tally.count > throttle.most) throw rateLimited(throttle, tally.resetsAt - now);
}

/** Counts a use by `subject`, or refuses it. Call it outside a transaction, so that a failure counts too. */
export function consume(ctx: Context, throttle: Throttle, subject: string, uses = 1): Promise<void> {
  return admit(countInDatabase, ctx, throttle, subject, uses);
}

/** As `consume`, but in Redis where there is one, which may forget. Not for what guards secrets or money. */
export function consumeCheaply(ctx: Context, throttle: Throttle, subject: string, uses = 1): Promise<void> {
  return admit(countCheaply, ctx, throttle, subject, uses);
}

/** Gives back one use that `consume` counted, where only failures are meant to count. */
export async function refund(ctx: Context, throttle: Throttle, subject: string): Promise<void> {
  await ctx.database.prisma.rateLimit.updateMany({
    where: { key: keyOf(throttle, subject), count: { gt: 0 } },
    data: { count: { decrement: 1 } },
  });
}

export async function dropPastWindows(ctx: Context): Promise<void> {
  const where = { resetsAt: { lt: ctx.clock.now() } };
  await prune(ctx, (limit) => ctx.database.prisma.rateLimit.deleteMany({ where, limit }));
}
