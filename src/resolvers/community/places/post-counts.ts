import { Prisma } from '../../../platform/database/models.js';
import { batched } from '../../batching.js';
import type { Context } from '../../context.js';
import { LISTED_POST } from '../posts/posts.js';

function postCountBy(column: Prisma.Sql): (ctx: Context, id: string) => Promise<number> {
  const load = batched(async ({ prisma }, ids) => {
    const rows = await prisma.$queryRaw<{ id: string; total: number }[]>`
      SELECT ${column} AS id, count(*)::int AS total FROM posts p
      WHERE ${column} = ANY(${ids}::uuid[]) AND ${LISTED_POST} GROUP BY 1`;
    return rows.map(({ id, total }) => [id, total] as const);
  });
  return async (ctx, id) => (await load(ctx.database, id)) ?? 0;
}

export const postCountOfAuthor = postCountBy(Prisma.sql`p.author_id`);
export const postCountOfCommunity = postCountBy(Prisma.sql`p.community_id`);
