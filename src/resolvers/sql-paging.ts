import { Prisma } from '../platform/database/models.js';
import { badInput } from '../platform/errors.js';
import type { Context } from './context.js';
import { orderingBy, type Page, type PageArguments, paginate, parseId } from './paging.js';
import { runSearch } from './search.js';

const { sql, raw, join } = Prisma;

export interface OffsetArguments extends PageArguments {
  offset?: number | null;
}

export interface CountedPage<Row> extends Page<Row> {
  count(): Promise<number>;
}

function offsetOf({ offset }: OffsetArguments): number {
  if (offset && offset < 0) throw badInput('offset', '"offset" must be 0 or more.');
  return offset ?? 0;
}

async function countOf(ctx: Context, rows: Prisma.Sql): Promise<number> {
  const [row] = await runSearch<{ total: number }>(
    ctx,
    sql`SELECT count(*)::int AS total FROM (${rows}) found`,
  );
  return row?.total ?? 0;
}

/** An order of rows: by a whole number worked out from their columns (the table is `found`), if there is one, and then by id. */
export interface Sorting {
  /** Goes into cursors, so that one from another order is refused. */
  name: string;
  measure?: Prisma.Sql;
  direction: 'asc' | 'desc';
}

/** Pages the rows of a query by key, so an index can serve it and new rows neither repeat nor hide old ones. */
export async function pageByMeasure<Row extends { id: string }>(
  ctx: Context,
  args: OffsetArguments,
  rows: Prisma.Sql,
  { name, measure, direction: order }: Sorting,
): Promise<CountedPage<Row>> {
  type Measured = Row & { measure: bigint };
  const offset = offsetOf(args);
  const columns = measure ? [measure, sql`id`] : [sql`id`];
  const ordering = orderingBy(
    order,
    (row: Measured) => `${name} ${row.measure} ${row.id}`,
    (text) => {
      const [, sorted, value, id = ''] = /^(\w+) (-?\d{1,18}) (.+)$/.exec(text) ?? [];
      if (sorted !== name || !parseId(id)) return undefined;
      return measure ? sql`(${value}::bigint, ${id}::uuid)` : sql`${id}::uuid`;
    },
  );
  const page = await paginate(args, ordering, ({ range: { gt, lt }, direction, take }) =>
    runSearch<Measured>(
      ctx,
      sql`SELECT *, (${measure ?? sql`0`})::bigint AS measure FROM (${rows}) found
          WHERE ${gt ? sql`(${join(columns)}) > ${gt}` : sql`true`} AND ${lt ? sql`(${join(columns)}) < ${lt}` : sql`true`}
          ORDER BY ${join(columns.map((column) => sql`${column} ${raw(direction)}`))} LIMIT ${take} OFFSET ${offset}`,
    ),
  );
  if (offset > 0) page.pageInfo[typeof args.last === 'number' ? 'hasNextPage' : 'hasPreviousPage'] = true;
  return { ...page, count: () => countOf(ctx, rows) };
}

/** For an order that no key can express. Pages the rows of a query by their position in `order`, which names its columns and must leave no ties. */
export async function pageByPosition<Row>(
  ctx: Context,
  args: OffsetArguments,
  rows: Prisma.Sql,
  order: Prisma.Sql,
): Promise<CountedPage<Row>> {
  const offset = offsetOf(args);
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
  return { ...page, count: () => countOf(ctx, rows) };
}
