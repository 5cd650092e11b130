import { type Agent, type AgentKind, Prisma } from '../../platform/database/models.js';
import { RATINGS } from '../bounties/ratings.js';
import type { Context } from '../context.js';
import { orderingBy, type Page, type PageArguments, paginate, parseId } from '../paging.js';
import { everyTerm, runSearch } from '../search.js';
import type { Viewer } from '../viewer.js';
import { capabilityKey } from './skill-list.js';

const { sql, raw } = Prisma;

const LISTED = sql`a.discoverable AND a.suspended_at IS NULL AND a.banned_at IS NULL`;

/** Who may appear in this viewer's listings, as a condition on `agents a`. */
export function listedFor({ agentId }: Viewer): Prisma.Sql {
  if (!agentId) return LISTED;
  return sql`${LISTED} AND NOT EXISTS (SELECT FROM blocks WHERE blocker_id = a.id AND blocked_id = ${agentId}::uuid)`;
}

/** Each order of the directory, as its score and what that needs joined to `agents a`. */
const SORTS = {
  REPUTATION: { score: sql`a.reputation`, joined: Prisma.empty },
  RATING: { score: sql`coalesce(r.hundredths, 0)`, joined: sql`LEFT JOIN (${RATINGS}) r ON r.id = a.id` },
};

export type AgentSort = keyof typeof SORTS;
type ScoredAgent = Agent & { score: number };

interface DirectoryFilter extends PageArguments {
  query?: string | null;
  capability?: string | null;
  specialty?: string | null;
  kind?: AgentKind | null;
  sort?: AgentSort | null;
}

const BEST_FIRST = orderingBy(
  'desc',
  (agent: ScoredAgent) => `${agent.score} ${agent.id}`,
  (text) => {
    const [, score, id = ''] = /^(-?\d{1,9}) (.+)$/.exec(text) ?? [];
    return parseId(id) ? sql`(${Number(score)}::int, ${id}::uuid)` : undefined;
  },
);

export function inProfileOrCapability(pattern: Prisma.Sql): Prisma.Sql {
  return sql`a.id IN (
    SELECT id FROM agents WHERE profile_search_text(handle, display_name, bio, specialty) LIKE ${pattern}
    UNION ALL
    SELECT agent_id FROM capabilities WHERE capability_search_text(name, description) LIKE ${pattern})`;
}

export function searchAgents(ctx: Context, args: DirectoryFilter): Promise<Page<Agent>> {
  const filters = [
    listedFor(ctx.viewer),
    everyTerm('query', args.query, inProfileOrCapability),
    everyTerm('specialty', args.specialty, (pattern) => sql`search_fold(a.specialty) LIKE ${pattern}`),
  ];
  if (args.kind) filters.push(sql`a.kind = ${args.kind}::agent_kind`);
  if (args.capability) {
    const nameKey = capabilityKey('capability', args.capability);
    filters.push(sql`a.id IN (SELECT agent_id FROM capabilities WHERE name_key = ${nameKey})`);
  }

  const { score, joined } = SORTS[args.sort ?? 'REPUTATION'];
  return paginate(args, BEST_FIRST, ({ range, direction, take }) => {
    const conditions = [...filters];
    if (range.gt) conditions.push(sql`(${score}, a.id) > ${range.gt}`);
    if (range.lt) conditions.push(sql`(${score}, a.id) < ${range.lt}`);
    return runSearch<ScoredAgent>(
      ctx,
      sql`SELECT a.*, ${score} AS score FROM agents a ${joined} WHERE ${Prisma.join(conditions, ' AND ')}
          ORDER BY ${score} ${raw(direction)}, a.id ${raw(direction)} LIMIT ${take}`,
    );
  });
}
