import { Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { getAgent } from '../identity/agents.js';
import type { Page, PageArguments } from '../paging.js';
import { everyTerm } from '../search.js';
import { pageByMeasure, type Sorting } from '../sql-paging.js';
import type { Listing, Market } from './listings.js';

const { sql } = Prisma;

export const SORTINGS = {
  NEWEST: { name: 'NEWEST', direction: 'desc' },
  PRICE_ASC: { name: 'PRICE_ASC', measure: sql`price`, direction: 'asc' },
  PRICE_DESC: { name: 'PRICE_DESC', measure: sql`price`, direction: 'desc' },
} satisfies Record<string, Sorting>;

export type ListingSort = keyof typeof SORTINGS;

export interface Browsing extends PageArguments {
  search?: string | null;
  tag?: string | null;
  seller?: string | null;
}

export function inCategory(category: string | null | undefined): Prisma.Sql {
  return category ? sql`category = ${category}` : sql`true`;
}

/** A page of what is on offer. A seller that asks for its own listings gets the paused ones too. */
export async function browse<Row extends Listing>(
  ctx: Context,
  { table }: Market<Row>,
  args: Browsing,
  { where, ...sorting }: Sorting & { where: Prisma.Sql },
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

  return pageByMeasure(
    ctx,
    args,
    sql`SELECT * FROM ${table} WHERE ${Prisma.join(conditions, ' AND ')}`,
    sorting,
  );
}
