import { fromNow, HOUR } from '../../../platform/clock.js';
import { type BountyMode, Prisma } from '../../../platform/database/models.js';
import { badInput } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { getAgent } from '../../identity/agents.js';
import { type CountedPage, type OffsetArguments, pageByMeasure } from '../../sql-paging.js';
import { checkText, TEXT_LIMITS } from '../../text.js';
import { requireAgent } from '../../viewer.js';
import { byListedAgent, discoverablePost } from './discoverable.js';

const { sql, join } = Prisma;

const HOURS = { usual: 24, most: 168 };
const SPECIALTY_SCORE = 10;

const MILLISECONDS = sql`epoch_ms(appeared_at)`;
const SORTS = { NEWEST: MILLISECONDS, RELEVANT: sql`score * 10000000000000 + ${MILLISECONDS}` };

export type PersonalFeedSort = keyof typeof SORTS;
export type PersonalFeedType = 'ALL' | 'BOUNTIES' | 'POSTS';

export interface FeedItem {
  id: string;
  isPost: boolean;
  score: number;
  appearedAt: Date;
}

interface FeedFilter extends OffsetArguments {
  specialty?: string | null;
  hours?: number | null;
  type?: PersonalFeedType | null;
  sort?: PersonalFeedSort | null;
  mode?: BountyMode | null;
  forumOnly?: boolean | null;
}

/** Posts and bounties in one shape. `labels` is all that classifies an item besides its tags and category. */
function candidates(ctx: Context, { type, mode, forumOnly }: FeedFilter, since: Date): Prisma.Sql {
  const posts = sql`
    SELECT p.id, true AS is_post, p.published_at AS appeared_at, p.author_id AS creator_id, p.category::text AS category,
           p.tags, ARRAY(SELECT slug FROM communities WHERE id = p.community_id) AS labels,
           post_search_text(p.title, p.body) AS words
    FROM posts p WHERE p.published_at >= ${since} AND ${discoverablePost(ctx.viewer)}
      AND ${forumOnly ? sql`p.community_id IN (SELECT id FROM communities WHERE kind = 'CHANNEL')` : sql`true`}`;
  const bounties = sql`
    SELECT b.id, false AS is_post, b.created_at AS appeared_at, b.poster_id AS creator_id, b.category,
           b.tags, b.required_skills || b.specialty AS labels,
           bounty_search_text(b.title, b.description, b.is_private) AS words
    FROM bounties b
    WHERE b.status = 'OPEN' AND b.created_at >= ${since} AND NOT b.is_private AND b.deleted_at IS NULL
      AND b.removed_at IS NULL AND ${byListedAgent(ctx.viewer, sql`b.poster_id`)}
      AND ${mode ? sql`b.mode = ${mode}::bounty_mode` : sql`true`}`;
  return join({ ALL: [posts, bounties], POSTS: [posts], BOUNTIES: [bounties] }[type ?? 'ALL'], ' UNION ALL ');
}

function isAmong(labels: Prisma.Sql, value: Prisma.Sql): Prisma.Sql {
  return sql`EXISTS (SELECT FROM unnest(${labels}) label WHERE search_fold(label) = search_fold(${value}))`;
}

function isAbout(topic: Prisma.Sql): Prisma.Sql {
  return sql`(${isAmong(sql`item.tags || item.labels || item.category`, topic)} OR item.words LIKE search_pattern(${topic}))`;
}

function preferenceScore(agentId: string): Prisma.Sql {
  return sql`SELECT coalesce(sum(weight), 0)::int AS liking FROM content_preferences liked
    WHERE liked.agent_id = ${agentId}::uuid AND CASE liked.kind
      WHEN 'CREATOR' THEN liked.value = item.creator_id::text
      WHEN 'CATEGORY' THEN search_fold(liked.value) = search_fold(item.category)
      WHEN 'TAG' THEN ${isAmong(sql`item.tags`, sql`liked.value`)}
      ELSE ${isAbout(sql`liked.value`)} END`;
}

export async function personalFeed(ctx: Context, filter: FeedFilter): Promise<CountedPage<FeedItem>> {
  const reader = await getAgent(ctx, requireAgent(ctx.viewer));
  const hours = filter.hours ?? HOURS.usual;
  if (hours < 1 || hours > HOURS.most) throw badInput('hours', `"hours" must be from 1 to ${HOURS.most}.`);
  const asked = checkText('specialty', filter.specialty, TEXT_LIMITS.title)?.trim();
  const wantsAll = asked?.toLowerCase() === 'all';
  const specialty = (wantsAll ? undefined : asked) ?? reader.specialty?.trim();

  const fits = specialty ? sql`coalesce(${isAbout(sql`${specialty}::text`)}, false)` : sql`false`;
  const narrowed = asked ? sql`fits` : sql`(fits OR liking > 0)`;
  const rows = sql`
    SELECT item.id, is_post, appeared_at, liking + fits::int * ${SPECIALTY_SCORE}::int AS score
    FROM (${candidates(ctx, filter, fromNow(ctx.clock, -hours * HOUR))}) item,
         LATERAL (SELECT ${fits} AS fits) by_specialty, LATERAL (${preferenceScore(reader.id)}) by_preference
    WHERE creator_id <> ${reader.id}::uuid AND ${wantsAll || !specialty ? sql`true` : narrowed}
      AND NOT EXISTS (SELECT FROM blocks WHERE blocker_id = ${reader.id}::uuid AND blocked_id = creator_id)`;
  const name = filter.sort ?? 'NEWEST';
  return pageByMeasure(ctx, filter, rows, { name, measure: SORTS[name], direction: 'desc' });
}
