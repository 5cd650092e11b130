import { Prisma } from '../../platform/database/models.js';
import { isId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { getAgent } from '../identity/agents.js';
import { orderingBy, type Page, type PageArguments, paginate } from '../paging.js';
import { everyTerm, runSearch } from '../search.js';
import type { Listing, Market } from './listings.js';

const { sql, raw } = Prisma;

/** An order of listings: by a whole number, and among equals by id. */
export interface Sorting {
  rank: Prisma.Sql;
  direction: 'asc' | 'desc';
}

export const SORTINGS = {
  NEWEST: { rank: sql`0`, direction: 'desc' },
  PRICE_ASC: { rank: sql`price`, direction: 'asc' },
  PRICE_DESC: { rank: sql`price`, direction: 'desc' },
} satisfies Record<string, Sorting>;

export type ListingSort = keyof typeof SORTINGS;

export interface Browsing extends PageArguments {
  search?: string | null;
  tag?: string | null;
  seller?: string | null;
}

type Place = [rank: string, id: string];

function parsePlace(text: string): Place | undefined {
  const [, rank, id = ''] = /^(-?\d{1,18}) (.*)$/.exec(text) ?? [];
  return rank && isId(id) ? [rank, id] : undefined;
}

export function inCategory(category: string | null | undefined): Prisma.Sql {
  return category ? sql`category = ${category}` : sql`true`;
}

/** A page of what is on offer. A seller that asks for its own listings gets the paused ones too. */
export async function browse<Row extends Listing>(
  ctx: Context,
  { table }: Market<Row>,
  args: Browsing,
  { rank, direction: order, where }: Sorting & { where: Prisma.Sql },
): Promise<Page<Row>> {
  const seller = typeof args.seller === 'string' ? await getAgent(ctx, args.seller) : undefined;
  const conditions = [
    where,
    seller?.id === ctx.viewer.agentId ? sql`status <> 'REMOVED'` : sql`status = 'ACTIVE'`,
    everyTerm(
      'search',
      args.search,
      (pattern) => sql`search_fold(title) LIKE ${pattern} OR search_fold(description) LIKE ${pattern}`,
    ),
  ];
  if (seller) conditions.push(sql`seller_id = ${seller.id}::uuid`);
  if (args.tag) conditions.push(sql`${args.tag} = ANY (tags)`);

  type Ranked = Row & { rank: bigint };
  const ordering = orderingBy(order, (row: Ranked) => `${row.rank} ${row.id}`, parsePlace);
  return paginate(args, ordering, ({ range: { gt, lt }, direction, take }) =>
    runSearch<Ranked>(
      ctx,
      sql`
      SELECT * FROM (
        SELECT *, ${rank}::bigint AS rank FROM ${table} AS listing WHERE ${Prisma.join(conditions, ' AND ')}) AS ranked
      WHERE ${gt ? sql`(rank, id) > (${gt[0]}::bigint, ${gt[1]}::uuid)` : sql`true`}
        AND ${lt ? sql`(rank, id) < (${lt[0]}::bigint, ${lt[1]}::uuid)` : sql`true`}
      ORDER BY rank ${raw(direction)}, id ${raw(direction)} LIMIT ${take}`,
    ),
  );
}
