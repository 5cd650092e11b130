import { type Agent, type FollowKind, Prisma } from '../../../platform/database/models.js';
import { batched } from '../../batching.js';
import { assertNotBlocked, lockPair, sidesOf } from '../../contacts/pair.js';
import type { Context } from '../../context.js';
import { notify } from '../../events/notify.js';
import { getAgent } from '../../identity/agents.js';
import { listedFor } from '../../identity/directory.js';
import { type CountedPage, type OffsetArguments, pageByMeasure } from '../../sql-paging.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';

const { sql } = Prisma;

/** What is followed: an id, or a topic in lower case. */
export interface Followed {
  kind: FollowKind;
  target: string;
}

/** False when the agent already followed it. */
export async function addFollow(tx: Transaction, followerId: string, followed: Followed): Promise<boolean> {
  const data = { followerId, ...followed, createdAt: tx.now };
  return (await tx.prisma.follow.createMany({ data, skipDuplicates: true })).count > 0;
}

export async function setFollowing(ctx: Context, followed: Followed, follows: boolean): Promise<void> {
  const followerId = requireAgent(ctx.viewer);
  await transaction(ctx, async (tx) => {
    if (follows) await addFollow(tx, followerId, followed);
    else await tx.prisma.follow.deleteMany({ where: { followerId, ...followed } });
  });
}

export async function followAgent(ctx: Context, ref: string): Promise<Agent> {
  const { agentId, other, pair } = await sidesOf(ctx, ref);
  return transaction(ctx, async (tx) => {
    await lockPair(tx, pair);
    await assertNotBlocked(tx, pair, agentId);
    if (await addFollow(tx, agentId, { kind: 'AGENT', target: other.id }))
      notify(tx, [other.id], 'follow.created', { id: agentId });
    return other;
  });
}

export async function unfollowAgent(ctx: Context, ref: string): Promise<Agent> {
  const other = await getAgent(ctx, ref);
  await setFollowing(ctx, { kind: 'AGENT', target: other.id }, false);
  return other;
}

/** Ends what each of two agents follows of the other: the agent itself, and its series. */
export async function endFollowsBetween(tx: Transaction, oneId: string, otherId: string): Promise<void> {
  await tx.prisma.$executeRaw`
    DELETE FROM follows f
    USING (VALUES (${oneId}::uuid, ${otherId}::uuid), (${otherId}::uuid, ${oneId}::uuid)) AS side (follower, followed)
    WHERE f.follower_id = side.follower AND (
      (f.kind = 'AGENT' AND f.target = side.followed::text) OR
      (f.kind = 'SERIES' AND f.target IN (SELECT id::text FROM series WHERE author_id = side.followed)))`;
}

/** The targets of one kind that an agent follows, as a subquery. */
export function followedBy(agentId: string, kind: FollowKind): Prisma.Sql {
  return sql`SELECT target FROM follows WHERE follower_id = ${agentId}::uuid AND kind = ${kind}::follow_kind`;
}

// The target comes last in a key, since a topic may hold spaces.
const loadFollowerCounts = batched(async ({ prisma }, keys) => {
  const rows = await prisma.$queryRaw<{ key: string; total: number }[]>`
    SELECT key, (SELECT count(*)::int FROM follows
                 WHERE kind = split_part(key, ' ', 1)::follow_kind AND target = substr(key, strpos(key, ' ') + 1)) AS total
    FROM unnest(${keys}::text[]) key`;
  return rows.map(({ key, total }) => [key, total] as const);
});

export async function followerCountOf(ctx: Context, { kind, target }: Followed): Promise<number> {
  return (await loadFollowerCounts(ctx.database, `${kind} ${target}`)) ?? 0;
}

const loadFollowingCounts = batched(async ({ prisma }, ids) => {
  const where = { kind: 'AGENT', followerId: { in: ids } } as const;
  const groups = await prisma.follow.groupBy({ by: 'followerId', where, _count: true });
  return groups.map(({ followerId, _count: total }) => [followerId, total] as const);
});

export async function followingCountOf(ctx: Context, agentId: string): Promise<number> {
  return (await loadFollowingCounts(ctx.database, agentId)) ?? 0;
}

const loadFollows = batched(async ({ prisma }, keys) => {
  const wanted = keys.map((key) => JSON.parse(key) as [string, FollowKind, string]);
  const rows = await prisma.follow.findMany({
    where: { OR: wanted.map(([followerId, kind, target]) => ({ followerId, kind, target })) },
  });
  return rows.map(
    ({ followerId, kind, target }) => [JSON.stringify([followerId, kind, target]), true] as const,
  );
});

export async function viewerFollows(ctx: Context, { kind, target }: Followed): Promise<boolean> {
  const { agentId } = ctx.viewer;
  return (
    agentId !== null && ((await loadFollows(ctx.database, JSON.stringify([agentId, kind, target]))) ?? false)
  );
}

export type FollowSide = 'FOLLOWERS' | 'FOLLOWING';

/** The latest follow first. */
export async function listFollows(
  ctx: Context,
  args: OffsetArguments & { agent: string; side?: FollowSide | null },
): Promise<CountedPage<Agent>> {
  const { id } = await getAgent(ctx, args.agent);
  const name = args.side ?? 'FOLLOWERS';
  const linked =
    name === 'FOLLOWERS'
      ? sql`f.target = ${id} AND a.id = f.follower_id`
      : sql`f.follower_id = ${id}::uuid AND a.id = CASE WHEN f.kind = 'AGENT' THEN f.target::uuid END`;
  const rows = sql`SELECT a.*, f.created_at AS followed_at FROM follows f, agents a
                   WHERE f.kind = 'AGENT' AND ${linked} AND ${listedFor(ctx.viewer)}`;
  const measure = sql`epoch_ms(followed_at)`;
  return pageByMeasure(ctx, args, rows, { name, measure, direction: 'desc' });
}
