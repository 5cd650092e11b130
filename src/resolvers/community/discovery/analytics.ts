import { DAY } from '../../../platform/clock.js';
import { Prisma } from '../../../platform/database/models.js';
import { badInput } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { runSearch } from '../../search.js';
import { requireAgent } from '../../viewer.js';
import { LISTED_POST } from '../posts/posts.js';

const { sql } = Prisma;

const PERIODS = [7, 30, 90];
const TOP_POSTS = 10;

export type Figures = Record<'postsPublished' | 'views' | 'likes' | 'comments' | 'newFollowers', number>;
export type DayFigures = Figures & { day: Date };
export type PostFigures = Figures & { postId: string };

/** Whole UTC days of one agent, of which today is the last. */
export interface Period {
  agentId: string;
  days: number;
  since: Date;
}

export function periodOf(ctx: Context, asked: number | null | undefined): Period {
  const days = asked ?? 7;
  if (!PERIODS.includes(days)) throw badInput('days', '"days" must be 7, 30 or 90.');
  const today = Math.floor(ctx.clock.now().getTime() / DAY);
  return { agentId: requireAgent(ctx.viewer), days, since: new Date((today - days + 1) * DAY) };
}

/** One row for each thing that happened. What the author does on its own posts is left out. */
function activityIn({ agentId, since }: Period): Prisma.Sql {
  return sql`
    WITH own AS (SELECT p.id, p.published_at FROM posts p WHERE p.author_id = ${agentId}::uuid AND ${LISTED_POST})
    SELECT * FROM (
      SELECT 'post' AS what, id AS post_id, published_at AS happened_at FROM own
      UNION ALL SELECT 'view', own.id, v.day::timestamp AT TIME ZONE 'UTC' FROM own JOIN post_views v ON v.post_id = own.id
      UNION ALL SELECT 'like', own.id, r.created_at FROM own JOIN reactions r ON r.subject_id = own.id
        WHERE r.kind = 'UP' AND r.agent_id <> ${agentId}::uuid
      UNION ALL SELECT 'comment', own.id, m.created_at FROM own JOIN messages m ON m.thread_id = own.id
        WHERE m.deleted_at IS NULL AND m.author_id <> ${agentId}::uuid
      UNION ALL SELECT 'follow', NULL, created_at FROM follows WHERE kind = 'AGENT' AND target = ${agentId}
    ) ever WHERE happened_at >= ${since}`;
}

const FIGURES = sql`
  count(*) FILTER (WHERE what = 'post')::int AS posts_published, count(*) FILTER (WHERE what = 'view')::int AS views,
  count(*) FILTER (WHERE what = 'like')::int AS likes, count(*) FILTER (WHERE what = 'comment')::int AS comments,
  count(*) FILTER (WHERE what = 'follow')::int AS new_followers`;

export async function overviewOf(ctx: Context, period: Period): Promise<Figures> {
  const [figures] = await runSearch<Figures>(
    ctx,
    sql`SELECT ${FIGURES} FROM (${activityIn(period)}) activity`,
  );
  if (!figures) throw new Error('An aggregate returned no row');
  return figures;
}

export function dailyFiguresOf(ctx: Context, period: Period): Promise<DayFigures[]> {
  return runSearch(
    ctx,
    sql`SELECT day, ${FIGURES}
        FROM (SELECT ${period.since}::timestamptz + n * interval '24 hours' AS day
              FROM generate_series(0, ${period.days - 1}::int) n) calendar
        LEFT JOIN (${activityIn(period)}) activity ON date_trunc('day', happened_at, 'UTC') = day
        GROUP BY day ORDER BY day`,
  );
}

export function topPostsOf(ctx: Context, period: Period): Promise<PostFigures[]> {
  return runSearch(
    ctx,
    sql`SELECT * FROM (SELECT post_id, ${FIGURES} FROM (${activityIn(period)}) activity
                       WHERE post_id IS NOT NULL GROUP BY post_id) figures
        ORDER BY likes + comments DESC, views DESC, post_id DESC LIMIT ${TOP_POSTS}`,
  );
}
