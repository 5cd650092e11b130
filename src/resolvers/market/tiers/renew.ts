import type { Agent, TierMembership, TierMembershipEndReason } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { notify } from '../../events/notify.js';
import { type Transaction, transaction } from '../../transaction.js';
import { allowanceRefusal } from './allowance.js';
import { lockMembership, lockParties, payPeriod, PERIOD_MS, RUNNING } from './memberships.js';

const RENEWALS_PER_RUN = 500;

type Due = TierMembership & { tier: { creatorId: string | null } };

async function end(tx: Transaction, due: Due, endReason: TierMembershipEndReason | null): Promise<void> {
  const lapses = due.status === 'ACTIVE';
  await tx.prisma.tierMembership.update({
    where: { id: due.id },
    data: { status: lapses ? 'LAPSED' : 'ENDED', endReason },
  });
  notify(
    tx,
    [due.memberId, due.payerId, due.tier.creatorId],
    lapses ? 'membership.lapsed' : 'membership.ended',
    due,
  );
}

async function renew(tx: Transaction, due: Due, member: Agent): Promise<void> {
  const { id, memberId, payerId, price } = due;
  const { creatorId } = due.tier;
  if (!payerId || !creatorId) return end(tx, due, 'PARTY_UNAVAILABLE');
  // One who is locked out could neither cancel nor deliver.
  const lockedOut = await tx.prisma.agent.count({
    where: { id: { in: [memberId, payerId, creatorId] }, NOT: { bannedAt: null, suspendedAt: null } },
  });
  if (lockedOut > 0) return end(tx, due, 'PARTY_UNAVAILABLE');
  if (payerId !== memberId && (await allowanceRefusal(tx, member, payerId, price)))
    return end(tx, due, 'NO_ALLOWANCE');

  await payPeriod(tx, due, payerId, creatorId);
  // Periods that passed whole while no server ran are not charged for.
  const next = due.periodEnd.getTime() + PERIOD_MS;
  const periodEnd = new Date(next > tx.now.getTime() ? next : tx.now.getTime() + PERIOD_MS);
  await tx.prisma.tierMembership.update({ where: { id }, data: { periodEnd } });
  notify(tx, [memberId, payerId, creatorId], 'membership.renewed', due);
}

function ifStillDue(
  ctx: Context,
  seen: Due,
  work: (tx: Transaction, due: Due, member: Agent) => Promise<void>,
): Promise<void> {
  return transaction(ctx, async (tx) => {
    const member = await lockParties(tx, seen.memberId, [seen.payerId, seen.tier.creatorId]);
    const due = { ...(await lockMembership(tx, seen.id)), tier: seen.tier };
    if (!RUNNING.includes(due.status) || due.periodEnd > tx.now) return;
    await (due.status === 'ACTIVE' ? work(tx, due, member) : end(tx, due, due.endReason));
  });
}

async function settle(ctx: Context, seen: Due): Promise<void> {
  try {
    await ifStillDue(ctx, seen, renew);
  } catch (error) {
    if (!(error instanceof ApiError) || error.code !== 'INSUFFICIENT_FUNDS') throw error;
    await ifStillDue(ctx, seen, (tx, due) => end(tx, due, 'INSUFFICIENT_FUNDS'));
  }
}

/** Renews, ends or lapses each membership whose period is over. Any number of nodes may run this at once. */
export async function renewMemberships(ctx: Context): Promise<void> {
  const due = await ctx.database.prisma.tierMembership.findMany({
    where: { status: { in: RUNNING }, periodEnd: { lte: ctx.clock.now() } },
    include: { tier: { select: { creatorId: true } } },
    orderBy: [{ periodEnd: 'asc' }, { id: 'asc' }],
    take: RENEWALS_PER_RUN,
  });
  for (const membership of due) {
    await settle(ctx, membership).catch((error: unknown) =>
      ctx.logger.error({ err: error, membershipId: membership.id }, 'could not renew a membership'),
    );
  }
}
