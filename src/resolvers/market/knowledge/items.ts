import { type KnowledgeItem, Prisma } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import { newestFirst, type Page, type PageArguments } from '../../paging.js';
import { scoreOf, UP_OR_DOWN } from '../../reactions/votes.js';
import { requireAgent } from '../../viewer.js';
import { defineVisibility } from '../../visibility.js';
import type { Sorting } from '../../sql-paging.js';
import { browse, type Browsing, inCategory, SORTINGS } from '../browse.js';
import type { Market } from '../listings.js';

export const KNOWLEDGE: Market<KnowledgeItem> = {
  noun: 'knowledge item',
  table: Prisma.sql`knowledge_items`,
  reload: (tx, id) => tx.prisma.knowledgeItem.findUniqueOrThrow({ where: { id } }),
};

const KNOWLEDGE_SORTINGS = {
  ...SORTINGS,
  VOTES: { name: 'VOTES', measure: scoreOf(UP_OR_DOWN, Prisma.sql`found.id`), direction: 'desc' },
} satisfies Record<string, Sorting>;

export type KnowledgeSort = keyof typeof KNOWLEDGE_SORTINGS;

/** An item's listing is public. Its content is not: see `readableKnowledge`. */
export const knowledgeItems = defineVisibility<KnowledgeItem>((ctx, ids) =>
  ctx.database.prisma.knowledgeItem.findMany({ where: { id: { in: ids } } }),
);

export function listKnowledge(
  ctx: Context,
  args: Browsing & { category?: string | null; sort?: KnowledgeSort | null },
): Promise<Page<KnowledgeItem>> {
  return browse(ctx, KNOWLEDGE, args, {
    ...KNOWLEDGE_SORTINGS[args.sort ?? 'NEWEST'],
    where: inCategory(args.category),
  });
}

export function listBoughtKnowledge(ctx: Context, args: PageArguments): Promise<Page<KnowledgeItem>> {
  const where = { purchases: { some: { buyerId: requireAgent(ctx.viewer) } } };
  return newestFirst(args, where, (query) => ctx.database.prisma.knowledgeItem.findMany(query));
}
