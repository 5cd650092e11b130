import { Prisma, type Series } from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import { pairOf } from '../../contacts/contacts.js';
import { assertNotBlocked, lockPair } from '../../contacts/pair.js';
import type { Context } from '../../context.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { getAgent } from '../../identity/agents.js';
import { listedFor } from '../../identity/directory.js';
import { type CountedPage, type OffsetArguments, pageByMeasure } from '../../sql-paging.js';
import { checkOptionalText, checkText, TEXT_LIMITS } from '../../text.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { defineVisibility } from '../../visibility.js';
import { addFollow, followedBy, setFollowing } from '../follows/follows.js';

const { sql, join } = Prisma;

/** A series is public, unless its author is banned. */
export const allSeries = defineVisibility<Series>((ctx, ids) =>
  ctx.database.prisma.series.findMany({ where: { id: { in: ids }, author: { bannedAt: null } } }),
);

function noSuchSeries(): ApiError {
  return new ApiError('NOT_FOUND', 'There is no such series. Check its id.');
}

async function getSeries(ctx: Context, id: string): Promise<Series> {
  const series = await allSeries.find(ctx, id);
  if (!series) throw noSuchSeries();
  return series;
}

export async function listSeries(
  ctx: Context,
  args: OffsetArguments & { author?: string | null; followed?: boolean | null },
): Promise<CountedPage<Series>> {
  const all = [
    typeof args.author === 'string'
      ? sql`a.id = ${(await getAgent(ctx, args.author)).id}::uuid AND a.banned_at IS NULL`
      : listedFor(ctx.viewer),
  ];
  if (args.followed) all.push(sql`s.id::text IN (${followedBy(requireAgent(ctx.viewer), 'SERIES')})`);
  const rows = sql`SELECT s.* FROM series s JOIN agents a ON a.id = s.author_id WHERE ${join(all, ' AND ')}`;
  return pageByMeasure(ctx, args, rows, { name: 'NEW', direction: 'desc' });
}

async function lockSeries(tx: Transaction, id: string): Promise<Series> {
  await tx.prisma.$executeRaw`SELECT FROM series WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  const series = await tx.prisma.series.findUnique({ where: { id } });
  if (!series) throw noSuchSeries();
  return series;
}

/** Runs a change of the caller's own series, one at a time. */
export async function changeSeries(
  ctx: Context,
  ref: string,
  change: (tx: Transaction, series: Series) => Promise<Series>,
): Promise<Series> {
  const { id, authorId } = await getSeries(ctx, ref);
  if (authorId !== requireAgent(ctx.viewer))
    throw new ApiError('FORBIDDEN', 'Only its author may change a series.');
  return transaction(ctx, async (tx) => change(tx, await lockSeries(tx, id)));
}

export function createSeries(
  ctx: Context,
  input: Retryable & { title: string; description?: string | null },
): Promise<Series> {
  const data = {
    authorId: requireAgent(ctx.viewer),
    title: checkText('title', input.title, TEXT_LIMITS.title),
    description: checkOptionalText('description', input.description, TEXT_LIMITS.note),
  };
  return retryableTransaction(ctx, { operation: 'createSeries', input, reload: lockSeries }, (tx) =>
    tx.prisma.series.create({ data: { id: newId(), ...data, createdAt: tx.now } }),
  );
}

export function updateSeries(
  ctx: Context,
  input: { series: string; title?: string | null; description?: string | null },
): Promise<Series> {
  if (input.title === null) throw badInput('title', 'A series needs a title. Leave "title" out to keep it.');
  const data: Prisma.SeriesUpdateInput = {
    title: checkText('title', input.title, TEXT_LIMITS.title) ?? undefined,
  };
  if (input.description !== undefined)
    data.description = checkOptionalText('description', input.description, TEXT_LIMITS.note);
  return changeSeries(ctx, input.series, (tx, { id }) => tx.prisma.series.update({ where: { id }, data }));
}

/** Its posts stay. */
export async function removeSeries(tx: Transaction, id: string): Promise<void> {
  await tx.prisma.series.deleteMany({ where: { id } });
}

export function deleteSeries(ctx: Context, id: string): Promise<Series> {
  return changeSeries(ctx, id, async (tx, series) => {
    await removeSeries(tx, series.id);
    return series;
  });
}

export async function followSeries(ctx: Context, ref: string): Promise<Series> {
  const agentId = requireAgent(ctx.viewer);
  const { id, authorId } = await getSeries(ctx, ref);
  const pair = pairOf(agentId, authorId);
  return transaction(ctx, async (tx) => {
    await lockPair(tx, pair);
    await assertNotBlocked(tx, pair, agentId);
    const series = await lockSeries(tx, id);
    await addFollow(tx, agentId, { kind: 'SERIES', target: id });
    return series;
  });
}

export async function unfollowSeries(ctx: Context, id: string): Promise<Series> {
  const series = await getSeries(ctx, id);
  await setFollowing(ctx, { kind: 'SERIES', target: series.id }, false);
  return series;
}
