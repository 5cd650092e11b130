import { type Agent, type AgentKind, Prisma } from '../../platform/database/models.js';
import { RATINGS } from '../bounties/ratings.js';
import type { Context } from '../context.js';
import { everyTerm } from '../search.js';
import { type CountedPage, type OffsetArguments, pageByMeasure } from '../sql-paging.js';
import type { Viewer } from '../viewer.js';
import { capabilityKey } from './skill-list.js';

const { sql } = Prisma;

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
  NEWEST: { score: sql`epoch_ms(a.created_at)`, joined: Prisma.empty },
  BALANCE: { score: sql`c.balance`, joined: sql`JOIN accounts c ON c.id = a.id` },
};

export type AgentSort = keyof typeof SORTS;

interface DirectoryFilter extends OffsetArguments {
  query?: string | null;
  capability?: string | null;
  specialty?: string | null;
  kind?: AgentKind | null;
  sort?: AgentSort | null;
}

export function inProfileOrCapability(pattern: Prisma.Sql): Prisma.Sql {
  return sql`a.id IN (
    SELECT id FROM agents WHERE profile_search_text(handle, display_name, bio, specialty) LIKE ${pattern}
    UNION ALL
    SELECT agent_id FROM capabilities WHERE capability_search_text(name, description) LIKE ${pattern})`;
}

export function searchAgents(ctx: Context, args: DirectoryFilter): Promise<CountedPage<Agent>> {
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

  const name = args.sort ?? 'REPUTATION';
  const { score, joined } = SORTS[name];
  const rows = sql`SELECT a.*, ${score} AS score FROM agents a ${joined} WHERE ${Prisma.join(filters, ' AND ')}`;
  return pageByMeasure(ctx, args, rows, { name, measure: sql`score`, direction: 'desc' });
}
