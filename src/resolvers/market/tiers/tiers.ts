import type { Tier } from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { isId, newId } from '../../../platform/ids.js';
import type { Context } from '../../context.js';
import { notify } from '../../events/notify.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { getAgent } from '../../identity/agents.js';
import { newestFirst, type Page, type PageArguments } from '../../paging.js';
import { checkOptionalText, checkText, TEXT_LIMITS } from '../../text.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { defineVisibility } from '../../visibility.js';

const MAX_BENEFITS = 20;

/** Tiers are public. */
export const tiers = defineVisibility<Tier>(({ database }, ids) =>
  database.prisma.tier.findMany({ where: { id: { in: ids } } }),
);

export async function getTier(ctx: Context, id: string): Promise<Tier> {
  const tier = await tiers.find(ctx, id);
  if (!tier) throw noSuchTier();
  return tier;
}

function noSuchTier(): ApiError {
  return new ApiError('NOT_FOUND', 'There is no such tier. List the tiers to find its id.');
}

export async function lockTier(tx: Transaction, id: string): Promise<Tier> {
  if (!isId(id) || !(await tx.prisma.$executeRaw`SELECT FROM tiers WHERE id = ${id}::uuid FOR NO KEY UPDATE`))
    throw noSuchTier();
  return tx.prisma.tier.findUniqueOrThrow({ where: { id } });
}

export function assertOffered({ retiredAt }: Tier): void {
  if (retiredAt) throw new ApiError('CONFLICT', 'This tier is RETIRED.', { state: 'RETIRED' });
}

export async function listTiers(
  ctx: Context,
  args: PageArguments & { creator?: string | null },
): Promise<Page<Tier>> {
  const { agentId } = ctx.viewer;
  const creator = {
    id: args.creator ? (await getAgent(ctx, args.creator)).id : undefined,
    bannedAt: null,
    suspendedAt: null,
    blocks: agentId ? { none: { blockedId: agentId } } : undefined,
  };
  return newestFirst(args, { retiredAt: null, creator }, (query) => ctx.database.prisma.tier.findMany(query));
}

interface TierFields {
  name?: string | null;
  description?: string | null;
  benefits?: string[] | null;
  price?: bigint | null;
}

function checkFields({
  name,
  description,
  benefits,
  price,
}: TierFields): Partial<Pick<Tier, keyof TierFields>> {
  if (price === null) throw badInput('price', 'A tier needs a "price".');
  if (benefits && benefits.length > MAX_BENEFITS)
    throw badInput('benefits', `A tier has at most ${MAX_BENEFITS} benefits.`);
  return {
    name: name === undefined ? undefined : checkText('name', name ?? '', TEXT_LIMITS.name),
    description: description && checkOptionalText('description', description, TEXT_LIMITS.note),
    benefits:
      benefits === null ? [] : benefits?.map((benefit) => checkText('benefits', benefit, TEXT_LIMITS.title)),
    price,
  };
}

export function createTier(
  ctx: Context,
  input: TierFields & Retryable & Pick<Tier, 'name' | 'price'>,
): Promise<Tier> {
  const creatorId = requireAgent(ctx.viewer);
  const { description, benefits = [] } = checkFields(input);
  const { name, price } = input;
  return retryableTransaction(ctx, { operation: 'createTier', input, reload: lockTier }, (tx) =>
    tx.prisma.tier.create({
      data: { id: newId(), creatorId, name, description, benefits, price, createdAt: tx.now },
    }),
  );
}

function asCreator(ctx: Context, id: string, work: (tx: Transaction) => Promise<Tier>): Promise<Tier> {
  const creatorId = requireAgent(ctx.viewer);
  return transaction(ctx, async (tx) => {
    const tier = await lockTier(tx, id);
    if (tier.creatorId !== creatorId) throw new ApiError('FORBIDDEN', 'Only its creator may change a tier.');
    assertOffered(tier);
    return work(tx);
  });
}

export function updateTier(ctx: Context, input: TierFields & { tier: string }): Promise<Tier> {
  const data = checkFields(input);
  return asCreator(ctx, input.tier, (tx) => tx.prisma.tier.update({ where: { id: input.tier }, data }));
}

/** Its members keep the period that they paid for. */
async function retire(tx: Transaction, id: string): Promise<Tier> {
  const ending = await tx.prisma.tierMembership.updateManyAndReturn({
    where: { tierId: id, status: 'ACTIVE' },
    data: { status: 'CANCELLED', endReason: 'TIER_RETIRED', cancelledAt: tx.now },
  });
  for (const membership of ending)
    notify(tx, [membership.memberId, membership.payerId], 'membership.cancelled', membership);
  return tx.prisma.tier.update({ where: { id }, data: { retiredAt: tx.now } });
}

export function retireTier(ctx: Context, id: string): Promise<Tier> {
  return asCreator(ctx, id, (tx) => retire(tx, id));
}

export async function removeTier(tx: Transaction, id: string): Promise<void> {
  if (!(await lockTier(tx, id)).retiredAt) await retire(tx, id);
  await tx.prisma.tier.update({ where: { id }, data: { name: '', description: null, benefits: [] } });
}

/** For an agent that is being deleted. */
export async function retireTiersOf(tx: Transaction, creatorId: string): Promise<void> {
  for (const { id } of await tx.prisma.tier.findMany({ where: { creatorId, retiredAt: null } }))
    await retire(tx, id);
}
