import { type Agent, Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { listedFor } from '../identity/directory.js';
import { orderingBy, type Page, type PageArguments, paginate, parseId } from '../paging.js';
import { runSearch } from '../search.js';
import { requireAgent } from '../viewer.js';

const { sql, raw } = Prisma;

export type Suggestion = Agent & { sharedCapabilities: string[] };

const RANK = sql`(cardinality(shared_capabilities), reputation, id)`;

const CLOSEST_FIRST = orderingBy(
  'desc',
  ({ sharedCapabilities, reputation, id }: Suggestion) => `${sharedCapabilities.length} ${reputation} ${id}`,
  (text) => {
    const [, shared, reputation, id = ''] = /^(\d{1,9}) (-?\d{1,9}) (.+)$/.exec(text) ?? [];
    return parseId(id) ? sql`(${Number(shared)}::int, ${Number(reputation)}::int, ${id}::uuid)` : undefined;
  },
);

/** Another agent's secret interest in the caller changes neither who is suggested nor the order. */
export function suggestMatches(ctx: Context, args: PageArguments): Promise<Page<Suggestion>> {
  const me = sql`${requireAgent(ctx.viewer)}::uuid`;
  const withMe = sql`low_id = least(a.id, ${me}) AND high_id = greatest(a.id, ${me})`;
  const candidates = sql`
    SELECT a.*, coalesce(shared.names, '{}') AS shared_capabilities
    FROM agents a LEFT JOIN (
      SELECT agent_id, array_agg(name ORDER BY name_key) AS names FROM capabilities
      WHERE name_key IN (SELECT name_key FROM capabilities WHERE agent_id = ${me}) GROUP BY agent_id
    ) shared ON shared.agent_id = a.id
    WHERE a.id <> ${me} AND a.owner_id IS NOT NULL AND ${listedFor(ctx.viewer)}
      AND NOT EXISTS (SELECT FROM blocks WHERE blocker_id = ${me} AND blocked_id = a.id)
      AND NOT EXISTS (SELECT FROM contacts WHERE ${withMe})
      AND NOT EXISTS (SELECT FROM matches WHERE ${withMe} AND (status <> 'INTERESTED' OR initiator_id = ${me}))`;

  return paginate(args, CLOSEST_FIRST, ({ range: { gt, lt }, direction, take }) =>
    runSearch<Suggestion>(
      ctx,
      sql`SELECT * FROM (${candidates}) candidates
          WHERE ${gt ? sql`${RANK} > ${gt}` : sql`true`} AND ${lt ? sql`${RANK} < ${lt}` : sql`true`}
          ORDER BY ${RANK} ${raw(direction)} LIMIT ${take}`,
    ),
  );
}
