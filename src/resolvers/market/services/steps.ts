import type { Booking } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import { DUE_IDS, settleEach } from '../../due.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { checkText, TEXT_LIMITS } from '../../text.js';
import type { Transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { advance, type BookingStep, lockBooking, noSuchBooking, reloadBooking } from './state.js';

interface StepInput extends Retryable {
  booking: string;
  delivery?: string;
  reason?: string;
}

/** One party's step. */
export function moveBooking(ctx: Context, step: BookingStep, input: StepInput): Promise<Booking> {
  const agentId = requireAgent(ctx.viewer);
  checkText('delivery', input.delivery, TEXT_LIMITS.long);
  checkText('reason', input.reason, TEXT_LIMITS.note);
  return retryableTransaction(
    ctx,
    { operation: `${step}Booking`, input, reload: reloadBooking },
    async (tx) => {
      const booking = await lockBooking(tx, input.booking);
      if (agentId !== booking.buyerId && agentId !== booking.providerId) throw noSuchBooking();
      return advance(tx, booking, agentId === booking.buyerId ? 'BUYER' : 'PROVIDER', step, input);
    },
  );
}

/** Refunds the bookings that nobody accepted in time, and disputes those that stalled later. */
export async function lapseBookings(ctx: Context): Promise<void> {
  const due = await ctx.database.prisma.booking.findMany({
    where: { answerBy: { lte: ctx.clock.now() } },
    ...DUE_IDS,
  });
  await settleEach(ctx, due, async (tx, id) => {
    const booking = await lockBooking(tx, id);
    if (booking.answerBy && booking.answerBy <= tx.now) await advance(tx, booking, 'SERVER', 'lapse');
  });
}

/** Locks the bookings of an agent that still hold an escrow, and returns their ids. */
export async function lockOpenBookingsOf(tx: Transaction, agentId: string): Promise<string[]> {
  const locked = await tx.prisma.$queryRaw<{ id: string }[]>`
    SELECT id FROM bookings
    WHERE ${agentId}::uuid IN (buyer_id, provider_id) AND status IN ('PENDING', 'ACCEPTED', 'DELIVERED', 'DISPUTED')
    ORDER BY id FOR NO KEY UPDATE`;
  return locked.map(({ id }) => id);
}

/** For an agent that leaves. */
export async function cancelBookingsOf(tx: Transaction, agentId: string): Promise<void> {
  for (const id of await lockOpenBookingsOf(tx, agentId))
    await advance(tx, await reloadBooking(tx, id), 'SERVER', 'cancel');
}
