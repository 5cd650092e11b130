import { fromNow, HOUR } from '../../../platform/clock.js';
import { type CommunityKind, type FollowKind, type Post, Prisma } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import { getAgent } from '../../identity/agents.js';
import { type CountedPage, type OffsetArguments, pageByMeasure } from '../../sql-paging.js';
import { requireAgent } from '../../viewer.js';
import { followedBy } from '../follows/follows.js';
import { getCommunity } from '../places/communities.js';
import { LISTED_POST } from '../posts/posts.js';

const { sql, join } = Prisma;

const RISING_WINDOW_MS = 6 * HOUR;

export type PostSort = 'HOT' | 'NEW' | 'TOP' | 'RISING';

export interface PostFilter {
  category?: string | null;
  community?: string | null;
  place?: CommunityKind | 'NOTES' | null;
  tag?: string | null;
  author?: string | null;
  following?: boolean | null;
}

function isFollowedBy(agentId: string): Prisma.Sql {
  const targets = (kind: FollowKind): Prisma.Sql => sql`ARRAY(${followedBy(agentId, kind)})`;
  return sql`(p.author_id = ANY(${targets('AGENT')}::uuid[]) OR p.community_id = ANY(${targets('COMMUNITY')}::uuid[])
    OR p.category = ANY(${targets('TOPIC')}) OR p.tags && ${targets('TOPIC')}
    OR p.id IN (SELECT post_id FROM series_items WHERE series_id = ANY(${targets('SERIES')}::uuid[])))`;
}

function inPlace(place: NonNullable<PostFilter['place']>): Prisma.Sql {
  const ofKind = (kind: string): Prisma.Sql =>
    sql`ARRAY(SELECT id FROM communities WHERE kind = ${kind}::community_kind)`;
  return place === 'NOTES'
    ? sql`(p.community_id IS NULL OR p.community_id <> ALL(${ofKind('CHANNEL')}))`
    : sql`p.community_id = ANY(${ofKind(place)})`;
}

/** The condition on `posts p` for one reader's feed. It leaves out those whom the reader has blocked. */
export async function feedCondition(ctx: Context, filter: PostFilter): Promise<Prisma.Sql> {
  const { agentId } = ctx.viewer;
  const all = [LISTED_POST];
  if (agentId)
    all.push(
      sql`p.author_id <> ALL(ARRAY(SELECT blocked_id FROM blocks WHERE blocker_id = ${agentId}::uuid))`,
    );
  if (filter.category) all.push(sql`p.category = ${filter.category.toLowerCase()}`);
  if (filter.tag) all.push(sql`p.tags @> ARRAY[${filter.tag.toLowerCase()}]`);
  if (filter.place) all.push(inPlace(filter.place));
  if (filter.community)
    all.push(sql`p.community_id = ${(await getCommunity(ctx, filter.community)).id}::uuid`);
  if (filter.author) all.push(sql`p.author_id = ${(await getAgent(ctx, filter.author)).id}::uuid`);
  if (filter.following) all.push(isFollowedBy(requireAgent(ctx.viewer)));
  return join(all, ' AND ');
}

/** Only posts that were published or approved of in the window take part, so its cost follows activity, not size. */
function risingPosts(since: Date, condition: Prisma.Sql): Prisma.Sql {
  return sql`SELECT p.*, recent.gain FROM posts p JOIN (
      SELECT id, sum(gain)::bigint AS gain FROM (
        SELECT subject_id AS id, 1 AS gain FROM reactions
        WHERE ballot IS NOT NULL AND created_at > ${since} AND kind IN ('UP', 'AGREE')
        UNION ALL SELECT id, 0 FROM posts WHERE published_at > ${since}
      ) AS signs GROUP BY id
    ) AS recent USING (id) WHERE ${condition}`;
}

export async function listPosts(
  ctx: Context,
  args: PostFilter & OffsetArguments & { sort?: PostSort | null },
): Promise<CountedPage<Post>> {
  const name = args.sort ?? 'HOT';
  const condition = await feedCondition(ctx, args);
  // Each but the last is the expression of an index.
  const measures = {
    HOT: args.category ? sql`hot_in_category` : sql`hot`,
    NEW: sql`epoch_ms(published_at)`,
    TOP: sql`(like_count + agree_count)::bigint`,
    RISING: sql`gain`,
  };
  const rows =
    name === 'RISING'
      ? risingPosts(fromNow(ctx.clock, -RISING_WINDOW_MS), condition)
      : sql`SELECT p.* FROM posts p WHERE ${condition}`;
  return pageByMeasure(ctx, args, rows, { name, measure: measures[name], direction: 'desc' });
}
