import { ApiError } from '../platform/errors.js';
import { hashSecret } from '../platform/secrets.js';
import type { Context } from './context.js';

/** At most `most` of something in each window, counted in the database and so over all nodes and doors. */
export interface Throttle {
  /** In the plural, for the error: "password attempts". It also keeps counts apart. */
  what: string;
  most: number;
  windowMs: number;
}

const COUNT = {
  name: 'count_use',
  text: `INSERT INTO rate_limits AS r (key, count, resets_at) VALUES ($1, $4, $3)
         ON CONFLICT (key) DO UPDATE SET
           count = CASE WHEN r.resets_at <= $2 THEN $4 ELSE r.count + $4 END,
           resets_at = CASE WHEN r.resets_at <= $2 THEN $3 ELSE r.resets_at END
         RETURNING count, resets_at`,
};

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

/** Counts a use by `subject`, or refuses it. Call it outside a transaction, so that a failure counts too. */
export async function consume(ctx: Context, throttle: Throttle, subject: string, uses = 1): Promise<void> {
  const now = ctx.clock.now();
  const [window] = await ctx.database.query<{ count: number; resetsAt: Date }>(COUNT, [
    keyOf(throttle, subject),
    now,
    new Date(now.getTime() + throttle.windowMs),
    uses,
  ]);
  if (window && window.count > throttle.most)
    throw rateLimited(throttle, window.resetsAt.getTime() - now.getTime());
}

/** Gives one use back, where only failures are meant to count. */
export async function refund(ctx: Context, throttle: Throttle, subject: string): Promise<void> {
  await ctx.database.prisma.rateLimit.updateMany({
    where: { key: keyOf(throttle, subject), count: { gt: 0 } },
    data: { count: { decrement: 1 } },
  });
}

export async function dropPastWindows(ctx: Context): Promise<void> {
  await ctx.database.prisma.rateLimit.deleteMany({ where: { resetsAt: { lt: ctx.clock.now() } } });
}
