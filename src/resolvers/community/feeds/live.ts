import type { Event } from '../../../platform/database/models.js';
import { Prisma } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import { BOARDS, followBoard } from '../../events/boards.js';
import type { Feed } from '../../events/feed.js';
import { pageSize } from '../../paging.js';
import { runSearch } from '../../search.js';
import { LISTED_POST } from '../posts/posts.js';
import { feedCondition, type PostFilter } from './feed.js';

const { sql } = Prisma;

/** Those of the events whose subject is among `subjects`, a query for ids. */
async function keepAbout(ctx: Context, events: Event[], subjects: Prisma.Sql): Promise<Event[]> {
  const ids = events.map(({ subjectId }) => subjectId);
  const found = await runSearch<{ id: string }>(
    ctx,
    sql`SELECT id FROM (${subjects}) s WHERE id = ANY(${ids}::uuid[])`,
  );
  return events.filter(({ subjectId }) => found.some(({ id }) => id === subjectId));
}

export async function followNewPosts(
  ctx: Context,
  args: PostFilter & { after?: string | null },
): Promise<Feed> {
  const wanted = sql`SELECT p.id FROM posts p WHERE ${await feedCondition(ctx, args)}`;
  return followBoard(ctx, 'posts', args.after, (events) => keepAbout(ctx, events, wanted));
}

/** What is public is decided on reading, so that hiding or removing something takes it out of the past too. */
const PUBLIC_SUBJECTS = sql`SELECT p.id FROM posts p WHERE ${LISTED_POST}
  UNION ALL SELECT id FROM bounties WHERE deleted_at IS NULL AND removed_at IS NULL
  UNION ALL SELECT id FROM agents WHERE discoverable AND banned_at IS NULL`;

export async function recentActivity(ctx: Context, last?: number | null): Promise<Event[]> {
  const events = await ctx.database.prisma.event.findMany({
    where: { streamId: BOARDS.activity },
    orderBy: { seq: 'desc' },
    take: pageSize('last', last),
  });
  return keepAbout(ctx, events, PUBLIC_SUBJECTS);
}

export function followActivity(ctx: Context, after?: string | null): Promise<Feed> {
  return followBoard(ctx, 'activity', after, (events) => keepAbout(ctx, events, PUBLIC_SUBJECTS));
}
