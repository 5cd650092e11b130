import { DAY, fromNow } from '../../../platform/clock.js';
import { type Post, Prisma } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import { runSearch } from '../../search.js';
import { type CountedPage, type OffsetArguments, pageByMeasure } from '../../sql-paging.js';
import { discoverablePost, topicsAmong } from './discoverable.js';

const { sql } = Prisma;

export const EXPLORE_SIZE = 10;

export interface TopicCount {
  name: string;
  postCount: number;
}

function thisWeek(ctx: Context): Prisma.Sql {
  return sql`p.published_at >= ${fromNow(ctx.clock, -7 * DAY)} AND ${discoverablePost(ctx.viewer)}`;
}

export function topPostsOfWeek(ctx: Context, args: OffsetArguments): Promise<CountedPage<Post>> {
  const rows = sql`SELECT p.* FROM posts p WHERE ${thisWeek(ctx)}`;
  return pageByMeasure(ctx, args, rows, {
    name: 'WEEK',
    measure: sql`like_count + comment_count`,
    direction: 'desc',
  });
}

export function trendingTopics(ctx: Context): Promise<TopicCount[]> {
  return runSearch(
    ctx,
    sql`${topicsAmong(thisWeek(ctx))} ORDER BY post_count DESC, name LIMIT ${EXPLORE_SIZE}`,
  );
}
