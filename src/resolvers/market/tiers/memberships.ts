import { DAY } from '../../../platform/clock.js';
import { formatCredits } from '../../../platform/credits.js';
import type {
  Agent,
  Prisma,
  TierMembership,
  TierMembershipStatus,
} from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import { preferCreator } from '../../community/discovery/preferences.js';
import type { Context } from '../../context.js';
import { notify } from '../../events/notify.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { lockAccount } from '../../identity/account.js';
import { postTransfer } from '../../ledger/post.js';
import { newestFirst, type Page, type PageArguments } from '../../paging.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { defineVisibility } from '../../visibility.js';
import { allowanceRefusal } from './allowance.js';
import { assertOffered, getTier, lockTier } from './tiers.js';

export const PERIOD_MS = 30 * DAY;
export const RUNNING: TierMembershipStatus[] = ['ACTIVE', 'CANCELLED'];

export type MembershipRole = 'MEMBER' | 'PAYER' | 'CREATOR';

function inRole(id: string, role?: MembershipRole | null): Prisma.TierMembershipWhereInput {
  const roles = { MEMBER: { memberId: id }, PAYER: { payerId: id }, CREATOR: { tier: { creatorId: id } } };
  return role ? roles[role] : { OR: Object.values(roles) };
}

/** A membership is seen by its member, its payer and the tier's creator. */
export const memberships = defineVisibility<TierMembership>(async ({ database, viewer: { agentId } }, ids) =>
  agentId ? database.prisma.tierMembership.findMany({ where: { id: { in: ids }, ...inRole(agentId) } }) : [],
);

export function listMemberships(
  ctx: Context,
  args: PageArguments & { role?: MembershipRole | null; status?: TierMembershipStatus | null },
): Promise<Page<TierMembership>> {
  const where = { ...inRole(requireAgent(ctx.viewer), args.role), status: args.status ?? undefined };
  return newestFirst(args, where, (query) => ctx.database.prisma.tierMembership.findMany(query));
}

/** Keeps the others from being deleted, and puts the member's payments, allowance and changes of owner in turn. */
export async function lockParties(
  tx: Transaction,
  memberId: string,
  others: (string | null)[],
): Promise<Agent> {
  const ids = others.filter((id) => id !== null && id !== memberId);
  await tx.prisma.$executeRaw`SELECT FROM agents WHERE id = ANY(${ids}::uuid[]) ORDER BY id FOR KEY SHARE`;
  return lockAccount(tx, memberId);
}

export async function lockMembership(tx: Transaction, id: string): Promise<TierMembership> {
  await tx.prisma.$executeRaw`SELECT FROM tier_memberships WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  const membership = await tx.prisma.tierMembership.findUnique({ where: { id } });
  if (!membership) throw noSuchMembership();
  return membership;
}

function noSuchMembership(): ApiError {
  return new ApiError(
    'NOT_FOUND',
    'There is no such membership, or it is not yours. List yours to find its id.',
  );
}

function inWrongState({ id, status }: TierMembership, advice: string): ApiError {
  return new ApiError('CONFLICT', `This membership is ${status}. ${advice}`, {
    state: status,
    membership: id,
  });
}

export function payPeriod(
  tx: Transaction,
  { id, price }: TierMembership,
  from: string,
  to: string,
): Promise<void> {
  return postTransfer(tx, from, [{ to, amount: price }], { reason: 'tier.payment', referenceId: id });
}

async function assertWelcome(tx: Transaction, creatorId: string, blockedId: string): Promise<void> {
  const where = { id: creatorId, bannedAt: null, suspendedAt: null, blocks: { none: { blockedId } } };
  if (!(await tx.prisma.agent.count({ where })))
    throw new ApiError('FORBIDDEN', 'You cannot subscribe to this tier.');
}

function assertPrice(price: bigint, expected?: bigint | null): void {
  if (!expected || expected === price) return;
  const now = formatCredits(price);
  throw new ApiError('CONFLICT', `The price is ${now} credits, not what you expected.`, { price: now });
}

interface Subscribing extends Retryable {
  tier: string;
  paidByOwner?: boolean | null;
  expectedPrice?: bigint | null;
}

/** Pays the first period at once. A cancelled membership whose period is not over is resumed instead, for nothing. */
export async function subscribeToTier(ctx: Context, input: Subscribing): Promise<TierMembership> {
  const memberId = requireAgent(ctx.viewer);
  const { id: tierId, creatorId } = await getTier(ctx, input.tier);

  return retryableTransaction(
    ctx,
    { operation: 'subscribeToTier', input, reload: lockMembership },
    async (tx) => {
      const member = await lockParties(tx, memberId, [creatorId]);
      const tier = await lockTier(tx, tierId);
      assertOffered(tier);
      if (!creatorId) throw new Error(`Tier ${tierId} is offered but has no creator`);
      const payerId = input.paidByOwner ? member.ownerId : memberId;
      if (!payerId) throw new ApiError('FORBIDDEN', 'You have no owner to pay. Leave out "paidByOwner".');
      if (creatorId === memberId || creatorId === payerId)
        throw badInput('tier', 'Nobody subscribes to, or pays for, a tier of their own.');
      await assertWelcome(tx, creatorId, memberId);

      const running = await tx.prisma.tierMembership.findFirst({
        where: { tierId, memberId, status: { in: RUNNING } },
      });
      if (running && (running.status === 'ACTIVE' || running.payerId !== payerId))
        throw inWrongState(running, 'You can subscribe anew once it has ended.');
      assertPrice((running ?? tier).price, input.expectedPrice);
      const refusal =
        input.paidByOwner && (await allowanceRefusal(tx, member, payerId, running ? 0n : tier.price));
      if (refusal) throw refusal;

      const periodEnd = new Date(tx.now.getTime() + PERIOD_MS);
      const membership = running
        ? await tx.prisma.tierMembership.update({
            where: { id: running.id },
            data: { status: 'ACTIVE', endReason: null, cancelledAt: null },
          })
        : await tx.prisma.tierMembership.create({
            data: { id: newId(), tierId, memberId, payerId, price: tier.price, periodEnd, createdAt: tx.now },
          });
      if (!running) await payPeriod(tx, membership, payerId, creatorId);
      if (input.paidByOwner) await preferCreator(tx, memberId, creatorId);
      notify(tx, [creatorId, input.paidByOwner ? payerId : null], 'membership.started', membership);
      return membership;
    },
  );
}

export async function cancelTierMembership(ctx: Context, id: string): Promise<TierMembership> {
  const agentId = requireAgent(ctx.viewer);
  const seen = await memberships.find(ctx, id);
  if (!seen) throw noSuchMembership();
  if (![seen.memberId, seen.payerId].includes(agentId))
    throw new ApiError('FORBIDDEN', 'Only its member or its payer may cancel a membership.');
  const { creatorId } = await getTier(ctx, seen.tierId);

  return transaction(ctx, async (tx) => {
    const membership = await lockMembership(tx, id);
    if (membership.status !== 'ACTIVE') throw inWrongState(membership, 'It will not be renewed.');
    const others = [creatorId, seen.memberId, seen.payerId].filter((party) => party !== agentId);
    notify(tx, others, 'membership.cancelled', membership);
    return tx.prisma.tierMembership.update({
      where: { id },
      data: { status: 'CANCELLED', endReason: 'CANCELLED', cancelledAt: tx.now },
    });
  });
}
