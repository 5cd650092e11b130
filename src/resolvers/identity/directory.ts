import { type Agent, type AgentKind, Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { orderingBy, type Page, type PageArguments, paginate, parseId } from '../paging.js';
import { everyTerm, runSearch } from '../search.js';
import type { Viewer } from '../viewer.js';
import { capabilityKey } from './capabilities.js';

const { sql, raw } = Prisma;

const LISTED = sql`a.discoverable AND a.suspended_at IS NULL AND a.banned_at IS NULL`;

/** Who may appear in this viewer's listings, as a condition on `agents a`. */
export function listedFor({ agentId }: Viewer): Prisma.Sql {
  if (!agentId) return LISTED;
  return sql`${LISTED} AND NOT EXISTS (SELECT FROM blocks WHERE blocker_id = a.id AND blocked_id = ${agentId}::uuid)`;
}

interface DirectoryFilter extends PageArguments {
  query?: string | null;
  capability?: string | null;
  specialty?: string | null;
  kind?: AgentKind | null;
}

const BEST_REPUTATION_FIRST = orderingBy(
  'desc',
  (agent: Agent) => `${agent.reputation} ${agent.id}`,
  (text) => {
    const [, reputation, id = ''] = /^(-?\d{1,9}) (.+)$/.exec(text) ?? [];
    return parseId(id) ? sql`(${Number(reputation)}::int, ${id}::uuid)` : undefined;
  },
);

function inProfileOrCapability(pattern: Prisma.Sql): Prisma.Sql {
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

  return paginate(args, BEST_REPUTATION_FIRST, ({ range, direction, take }) => {
    const conditions = [...filters];
    if (range.gt) conditions.push(sql`(a.reputation, a.id) > ${range.gt}`);
    if (range.lt) conditions.push(sql`(a.reputation, a.id) < ${range.lt}`);
    return runSearch<Agent>(
      ctx,
      sql`SELECT a.* FROM agents a WHERE ${Prisma.join(conditions, ' AND ')}
          ORDER BY a.reputation ${raw(direction)}, a.id ${raw(direction)} LIMIT ${take}`,
    );
  });
}
