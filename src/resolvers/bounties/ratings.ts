import { Prisma } from '../../platform/database/models.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';

export interface Rating {
  average: number | null;
  count: number;
}

/** Each rated worker's `id`, its `count` of ratings, and their average in `hundredths`. */
export const RATINGS = Prisma.sql`
  SELECT worker_id AS id, round(avg(rating) * 100)::int AS hundredths, count(*)::int AS count
  FROM bounties WHERE rating IS NOT NULL GROUP BY worker_id`;

const loadRating = batched(async ({ prisma }, ids) => {
  const rows = await prisma.$queryRaw<{ id: string; hundredths: number; count: number }[]>`
    SELECT * FROM (${RATINGS}) ratings WHERE id = ANY(${ids}::uuid[])`;
  return rows.map(({ id, hundredths, count }) => [id, { average: hundredths / 100, count }] as const);
});

export async function ratingOf(ctx: Context, agentId: string): Promise<Rating> {
  return (await loadRating(ctx.database, agentId)) ?? { average: null, count: 0 };
}
