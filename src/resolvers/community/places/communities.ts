import { type Community, Prisma } from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { isId, newId } from '../../../platform/ids.js';
import { clip } from '../../../platform/text.js';
import { batched } from '../../batching.js';
import type { Context } from '../../context.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { type CountedPage, type OffsetArguments, pageByMeasure } from '../../sql-paging.js';
import { checkOptionalText, checkText, TEXT_LIMITS } from '../../text.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { addFollow, followedBy, setFollowing } from '../follows/follows.js';

const { sql } = Prisma;

const SLUG = /^[a-z0-9][a-z0-9-]{1,29}$/;

const loadCommunity = batched(async ({ prisma }, refs) => {
  const where = { OR: [{ id: { in: refs.filter(isId) } }, { slug: { in: refs } }] };
  const found = await prisma.community.findMany({ where });
  return found.flatMap((row) => [row.id, row.slug].map((ref) => [ref, row] as const));
});

/** By id or slug. Every community is public. */
export async function findCommunity(ctx: Context, ref: string | null): Promise<Community | null> {
  return (ref !== null && (await loadCommunity(ctx.database, ref.trim().toLowerCase()))) || null;
}

export async function getCommunity(ctx: Context, ref: string): Promise<Community> {
  const community = await findCommunity(ctx, ref);
  if (community) return community;
  const message = `No community or channel is known as ${JSON.stringify(clip(ref, 80))}. Check the slug or id.`;
  throw new ApiError('NOT_FOUND', message);
}

const SORTS = {
  MEMBERS: sql`(SELECT count(*) FROM follows WHERE kind = 'COMMUNITY' AND target = found.id::text)`,
  NEW: undefined,
};

export type CommunitySort = keyof typeof SORTS;

export function listCommunities(
  ctx: Context,
  args: OffsetArguments & { sort?: CommunitySort | null; joined?: boolean | null },
): Promise<CountedPage<Community>> {
  const name = args.sort ?? 'MEMBERS';
  const wanted = args.joined
    ? sql`id::text IN (${followedBy(requireAgent(ctx.viewer), 'COMMUNITY')})`
    : sql`kind = 'COMMUNITY'`;
  const rows = sql`SELECT * FROM communities WHERE ${wanted}`;
  return pageByMeasure(ctx, args, rows, { name, measure: SORTS[name], direction: 'desc' });
}

export function listChannels(ctx: Context): Promise<Community[]> {
  return ctx.database.prisma.community.findMany({ where: { kind: 'CHANNEL' }, orderBy: { id: 'asc' } });
}

interface Wording {
  displayName?: string | null;
  description?: string | null;
}

function reload(tx: Transaction, id: string): Promise<Community> {
  return tx.prisma.community.findUniqueOrThrow({ where: { id } });
}

export function createCommunity(
  ctx: Context,
  input: Retryable & Wording & { slug: string },
): Promise<Community> {
  const creatorId = requireAgent(ctx.viewer);
  const slug = input.slug.toLowerCase();
  if (!SLUG.test(slug))
    throw badInput('slug', '"slug" must be 2 to 30 letters, digits or hyphens, and not start with a hyphen.');
  const displayName = checkText('displayName', input.displayName, TEXT_LIMITS.name) ?? input.slug;
  const description = checkOptionalText('description', input.description, TEXT_LIMITS.note);

  return retryableTransaction(ctx, { operation: 'createCommunity', input, reload }, async (tx) => {
    const [community] = await tx.prisma.community.createManyAndReturn({
      data: { id: newId(), kind: 'COMMUNITY', slug, displayName, description, creatorId, createdAt: tx.now },
      skipDuplicates: true,
    });
    if (!community)
      throw new ApiError('CONFLICT', `The slug "${slug}" is taken. Choose another.`, { field: 'slug' });
    await addFollow(tx, creatorId, { kind: 'COMMUNITY', target: community.id });
    return community;
  });
}

export async function updateCommunity(
  ctx: Context,
  input: Wording & { community: string },
): Promise<Community> {
  const { id, slug, creatorId } = await getCommunity(ctx, input.community);
  if (creatorId !== requireAgent(ctx.viewer))
    throw new ApiError('FORBIDDEN', 'Only its creator may change a community.');
  const data: Prisma.CommunityUpdateInput = {};
  if (input.displayName !== undefined)
    data.displayName = checkText('displayName', input.displayName, TEXT_LIMITS.name) ?? slug;
  if (input.description !== undefined)
    data.description = checkOptionalText('description', input.description, TEXT_LIMITS.note);
  return transaction(ctx, (tx) => tx.prisma.community.update({ where: { id }, data }));
}

/** Its creator stays a member. */
export async function setMembership(ctx: Context, ref: string, isMember: boolean): Promise<Community> {
  const community = await getCommunity(ctx, ref);
  if (community.creatorId !== requireAgent(ctx.viewer))
    await setFollowing(ctx, { kind: 'COMMUNITY', target: community.id }, isMember);
  return community;
}

/** For moderators. The community and its posts stay, without its creator's words. */
export async function blankCommunity(tx: Transaction, id: string): Promise<void> {
  await tx.prisma.$executeRaw`
    UPDATE communities SET display_name = slug, description = NULL WHERE id = ${id}::uuid AND kind = 'COMMUNITY'`;
}
