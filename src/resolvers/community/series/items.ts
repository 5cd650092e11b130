import type { Post, Series } from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { isId } from '../../../platform/ids.js';
import { batched } from '../../batching.js';
import type { Context } from '../../context.js';
import { orderingBy, type PageArguments, paginate } from '../../paging.js';
import type { CountedPage } from '../../sql-paging.js';
import { getPost, LISTED_POST, posts } from '../posts/posts.js';
import { changeSeries } from './series.js';

const MAX_POSTS = 200;

/** Puts a post at a position from 1, or last. One that is in the series already moves only when given a position. */
export async function addPostToSeries(
  ctx: Context,
  input: { series: string; post: string; position?: number | null },
): Promise<Series> {
  const { position } = input;
  if (typeof position === 'number' && position < 1)
    throw badInput('position', '"position" must be 1 or more.');
  const post = await getPost(ctx, input.post);

  return changeSeries(ctx, input.series, async (tx, series) => {
    if (post.authorId !== series.authorId)
      throw new ApiError('FORBIDDEN', 'A series holds only your own posts.');
    const where = { seriesId: series.id };
    const items = await tx.prisma.seriesItem.findMany({ where, orderBy: { position: 'asc' } });
    const others = items.map(({ postId }) => postId).filter((id) => id !== post.id);
    if (others.length < items.length && !position) return series;
    if (others.length >= MAX_POSTS)
      throw badInput('series', `A series holds at most ${MAX_POSTS} posts. Start another.`);

    const order = others.toSpliced(position ? position - 1 : others.length, 0, post.id);
    await tx.prisma.seriesItem.deleteMany({ where });
    await tx.prisma.seriesItem.createMany({
      data: order.map((postId, index) => ({ seriesId: series.id, postId, position: index + 1 })),
    });
    return series;
  });
}

export function removePostFromSeries(ctx: Context, input: { series: string; post: string }): Promise<Series> {
  if (!isId(input.post)) throw badInput('post', '"post" must be the id of a post.');
  return changeSeries(ctx, input.series, async (tx, series) => {
    await tx.prisma.seriesItem.deleteMany({ where: { seriesId: series.id, postId: input.post } });
    return series;
  });
}

interface Item {
  seriesId: string;
  postId: string;
  position: number;
  isListed: boolean;
}

const loadItems = batched(async ({ prisma }, ids) => {
  const rows = await prisma.$queryRaw<Item[]>`
    SELECT i.series_id AS "seriesId", i.post_id AS "postId", i.position, (${LISTED_POST}) AS "isListed"
    FROM series_items i JOIN posts p ON p.id = i.post_id
    WHERE i.series_id = ANY(${ids}::uuid[]) ORDER BY i.position`;
  return ids.map((id) => [id, rows.filter(({ seriesId }) => seriesId === id)] as const);
});

/** Its author also sees the posts that are not published. */
async function itemsOf(ctx: Context, { id, authorId }: Series): Promise<Item[]> {
  const items = (await loadItems(ctx.database, id)) ?? [];
  return authorId === ctx.viewer.agentId ? items : items.filter(({ isListed }) => isListed);
}

const IN_ORDER = orderingBy(
  'asc',
  ({ position }: Post & { position: number }) => String(position),
  (text) => (/^\d{1,9}$/.test(text) ? Number(text) : undefined),
);

export async function listSeriesPosts(
  ctx: Context,
  series: Series,
  args: PageArguments,
): Promise<CountedPage<Post>> {
  const all = await itemsOf(ctx, series);
  const page = await paginate(
    args,
    IN_ORDER,
    async ({ range: { gt = 0, lt = Infinity }, direction, take }) => {
      const items = all.filter(({ position }) => position > gt && position < lt);
      const found = await Promise.all(
        (direction === 'asc' ? items : items.toReversed())
          .slice(0, take)
          .map(async ({ postId, position }) => {
            const post = await posts.find(ctx, postId);
            return post ? [{ ...post, position }] : [];
          }),
      );
      return found.flat();
    },
  );
  return { ...page, count: async () => all.length };
}
