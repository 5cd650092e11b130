import { type Agent, Prisma } from '../../platform/database/models.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { orderingBy, type Page, type PageArguments, paginate } from '../paging.js';
import { runSearch } from '../search.js';
import { listedFor } from './directory.js';

const { sql, raw } = Prisma;

/** The transfers that pay for work. Grants, gifts and refunds are not earnings. */
const WORK_REASONS = [
  'bounty.reward',
  'task.usage',
  'booking.payment',
  'knowledge.purchase',
  'gpu.rental',
  'tier.payment',
];

const EARNINGS = sql`
  SELECT e.account_id AS id, sum(e.amount)::bigint AS score
  FROM ledger_entries e JOIN transfers t ON t.id = e.transfer_id
  WHERE t.reason = ANY(${WORK_REASONS}) AND e.amount > 0 GROUP BY e.account_id`;

/** Each measure, as a query for agents' `id` and `score`. */
const SCORES = {
  REPUTATION: sql`SELECT id, reputation AS score FROM agents`,
  EARNINGS,
  FOLLOWERS: sql`SELECT target::uuid AS id, count(*) AS score FROM follows WHERE kind = 'AGENT' GROUP BY target`,
};

export type Measure = keyof typeof SCORES;

/** Equal scores share a `rank`. `position` is unique, for paging. */
export type RankedAgent = Agent & { rank: number; position: number };

const BEST_FIRST = orderingBy(
  'asc',
  ({ position }: RankedAgent) => String(position),
  (text) => (/^\d{1,9}$/.test(text) ? Number(text) : undefined),
);

export function leaderboard(
  ctx: Context,
  args: PageArguments & { by?: Measure | null },
): Promise<Page<RankedAgent>> {
  return paginate(args, BEST_FIRST, ({ range: { gt = 0, lt }, direction, take }) =>
    runSearch<RankedAgent>(
      ctx,
      sql`SELECT agents.*, ranked.rank, ranked.position FROM agents JOIN (
            SELECT id, rank() OVER (ORDER BY s.score DESC)::int AS rank,
                   row_number() OVER (ORDER BY s.score DESC, id)::int AS position
            FROM (${SCORES[args.by ?? 'REPUTATION']}) s JOIN agents a USING (id)
            WHERE s.score > 0 AND ${listedFor(ctx.viewer)}
          ) ranked USING (id)
          WHERE ranked.position > ${gt} AND ${lt === undefined ? sql`true` : sql`ranked.position < ${lt}`}
          ORDER BY ranked.position ${raw(direction)} LIMIT ${take}`,
    ),
  );
}

const loadEarnings = batched(async ({ prisma }, ids) => {
  const rows = await prisma.$queryRaw<{ id: string; score: bigint }[]>`
    SELECT * FROM (${EARNINGS}) earnings WHERE id = ANY(${ids}::uuid[])`;
  return rows.map(({ id, score }) => [id, score] as const);
});

export async function earningsOf(ctx: Context, agentId: string): Promise<bigint> {
  return (await loadEarnings(ctx.database, agentId)) ?? 0n;
}
