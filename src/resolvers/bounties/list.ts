import { type Bounty, type BountyMode, type BountyStatus, Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { getAgent } from '../identity/agents.js';
import { everyTerm } from '../search.js';
import { type CountedPage, type OffsetArguments, pageByMeasure } from '../sql-paging.js';
import { requireAgent } from '../viewer.js';
import { checkLabels } from './terms.js';

const { sql, join } = Prisma;

/** Each order goes by its measure, if it has one, and then by id. */
const SORTS = {
  NEWEST: { direction: 'desc' },
  REWARD: { direction: 'desc', measure: sql`reward` },
  DEADLINE: {
    direction: 'asc',
    measure: sql`coalesce(epoch_ms(deadline), 999999999999999999)`,
  },
} as const;

export type BountySort = keyof typeof SORTS;

interface BountyFilter extends OffsetArguments {
  status?: BountyStatus | null;
  statuses?: BountyStatus[] | null;
  mode?: BountyMode | null;
  tags?: string[] | null;
  category?: string | null;
  specialty?: string | null;
  poster?: string | null;
  worker?: string | null;
  matching?: string | null;
  minReward?: bigint | null;
  claimedByMe?: boolean | null;
  deleted?: boolean | null;
  query?: string | null;
  sort?: BountySort | null;
}

const BY_AGENT = {
  poster: (id: string): Prisma.Sql => sql`b.poster_id = ${id}::uuid`,
  worker: (id: string): Prisma.Sql => sql`b.worker_id = ${id}::uuid`,
  matching: (id: string): Prisma.Sql =>
    sql`b.required_skills && ARRAY(SELECT name_key FROM capabilities WHERE agent_id = ${id}::uuid)`,
};

function inText(pattern: Prisma.Sql): Prisma.Sql {
  return sql`bounty_search_text(b.title, b.description, b.is_private) LIKE ${pattern}`;
}

async function conditionOf(ctx: Context, filter: BountyFilter): Promise<Prisma.Sql> {
  const { status, statuses, mode, category, specialty, minReward } = filter;
  const tags = checkLabels('tags', filter.tags);
  const all = [
    sql`b.removed_at IS NULL`,
    filter.deleted
      ? sql`b.deleted_at IS NOT NULL AND ${BY_AGENT.poster(requireAgent(ctx.viewer))}`
      : sql`b.deleted_at IS NULL`,
    everyTerm('query', filter.query, inText),
  ];
  if (status) all.push(sql`b.status = ${status}::bounty_status`);
  if (statuses?.length) all.push(sql`b.status = ANY(${statuses}::bounty_status[])`);
  if (mode) all.push(sql`b.mode = ${mode}::bounty_mode`);
  if (tags.length > 0) all.push(sql`b.tags && ${tags}::text[]`);
  if (category) all.push(sql`search_fold(b.category) = search_fold(${category})`);
  if (specialty) all.push(sql`search_fold(b.specialty) = search_fold(${specialty})`);
  if (filter.claimedByMe)
    all.push(sql`b.id IN (SELECT bounty_id FROM claims WHERE agent_id = ${requireAgent(ctx.viewer)}::uuid)`);
  if (minReward) all.push(sql`b.reward >= ${minReward}`);
  for (const field of ['poster', 'worker', 'matching'] as const) {
    const ref = filter[field];
    if (typeof ref === 'string') all.push(BY_AGENT[field]((await getAgent(ctx, ref)).id));
  }
  return join(all, ' AND ');
}

export async function listBounties(ctx: Context, filter: BountyFilter): Promise<CountedPage<Bounty>> {
  const name = filter.sort ?? 'NEWEST';
  const rows = sql`SELECT * FROM bounties b WHERE ${await conditionOf(ctx, filter)}`;
  return pageByMeasure(ctx, filter, rows, { name, ...SORTS[name] });
}
