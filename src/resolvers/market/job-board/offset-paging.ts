import { Prisma } from '../../../platform/database/models.js';
import { badInput } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { orderingBy, type Page, type PageArguments, paginate } from '../../paging.js';
import { runSearch } from '../../search.js';

const { sql, raw } = Prisma;

export interface OffsetArguments extends PageArguments {
  offset?: number | null;
}

export interface CountedPage<Row> extends Page<Row> {
  count(): Promise<number>;
}

/** Pages the rows of a query by their position in `order`, which names its columns and must leave no ties. */
export async function pageByPosition<Row>(
  ctx: Context,
  args: OffsetArguments,
  rows: Prisma.Sql,
  order: Prisma.Sql,
): Promise<CountedPage<Row>> {
  const offset = args.offset ?? 0;
  if (offset < 0) throw badInput('offset', '"offset" must be 0 or more.');
  const ordering = orderingBy(
    'asc',
    ({ position }: Row & { position: bigint }) => String(position),
    (text) => (/^\d{1,9}$/.test(text) ? Number(text) : undefined),
  );
  const page = await paginate(args, ordering, ({ range: { gt = 0, lt }, direction, take }) => {
    const start = gt + offset;
    const end = Math.min(lt ?? Number.MAX_SAFE_INTEGER, direction === 'asc' ? start + take + 1 : Infinity);
    return runSearch<Row & { position: bigint }>(
      ctx,
      sql`SELECT * FROM (SELECT *, row_number() OVER (ORDER BY ${order}) AS position FROM (${rows}) found) placed
          WHERE position > ${start} AND position < ${end} ORDER BY position ${raw(direction)} LIMIT ${take}`,
    );
  });
  page.pageInfo.hasPreviousPage ||= offset > 0;

  async function count(): Promise<number> {
    const [row] = await runSearch<{ total: number }>(
      ctx,
      sql`SELECT count(*)::int AS total FROM (${rows}) found`,
    );
    return row?.total ?? 0;
  }
  return { ...page, count };
}
