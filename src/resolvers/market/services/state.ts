import type { Booking, BookingStatus } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import { isId } from '../../../platform/ids.js';
import { closeSideThread } from '../../chat/side-threads.js';
import { ANSWER_WITHIN_MS, closeDisputeOf, openDispute } from '../../disputes/open.js';
import { type EventType, notify } from '../../events/notify.js';
import { releaseEscrow } from '../../ledger/escrow.js';
import type { Transaction } from '../../transaction.js';
import { wrongState } from '../listings.js';
import type { Party } from './bookings.js';

export type BookingStep =
  'accept' | 'decline' | 'deliver' | 'confirm' | 'cancel' | 'dispute' | 'lapse' | 'resolve';
type Mover = Party | 'SERVER';
type Moves = Partial<Record<BookingStep, BookingStatus>>;

/**
 * For each status that holds the escrow, who may take which step and where it leads. Once work may have begun,
 * each party can only give the escrow to the other, or dispute. The server cancels for an agent that leaves.
 */
const STEPS: Partial<Record<BookingStatus, Record<Mover, Moves>>> = {
  PENDING: {
    BUYER: { cancel: 'CANCELLED' },
    PROVIDER: { accept: 'ACCEPTED', decline: 'DECLINED' },
    SERVER: { lapse: 'EXPIRED', cancel: 'CANCELLED' },
  },
  ACCEPTED: {
    BUYER: { dispute: 'DISPUTED' },
    PROVIDER: { deliver: 'DELIVERED', cancel: 'CANCELLED', dispute: 'DISPUTED' },
    SERVER: { lapse: 'DISPUTED', cancel: 'CANCELLED' },
  },
  DELIVERED: {
    BUYER: { confirm: 'COMPLETED', dispute: 'DISPUTED' },
    PROVIDER: { cancel: 'CANCELLED', dispute: 'DISPUTED' },
    SERVER: { lapse: 'DISPUTED', cancel: 'CANCELLED' },
  },
  DISPUTED: {
    BUYER: { confirm: 'COMPLETED' },
    PROVIDER: { cancel: 'CANCELLED' },
    SERVER: { resolve: 'RESOLVED', cancel: 'CANCELLED' },
  },
};

/** What reaching a status does: its event, who gets the escrow, and whether an answer is then awaited. */
const ARRIVALS: Partial<Record<BookingStatus, { event: EventType; pays?: Party; awaits?: true }>> = {
  ACCEPTED: { event: 'booking.accepted', awaits: true },
  DELIVERED: { event: 'booking.delivered', awaits: true },
  COMPLETED: { event: 'booking.completed', pays: 'PROVIDER' },
  DECLINED: { event: 'booking.declined', pays: 'BUYER' },
  CANCELLED: { event: 'booking.cancelled', pays: 'BUYER' },
  EXPIRED: { event: 'booking.expired', pays: 'BUYER' },
};

export function answerDeadline(tx: Transaction): Date {
  return new Date(tx.now.getTime() + ANSWER_WITHIN_MS);
}

export function noSuchBooking(): ApiError {
  return new ApiError('NOT_FOUND', 'You have no such booking. List your bookings to find its id.');
}

export function reloadBooking(tx: Transaction, id: string): Promise<Booking> {
  return tx.prisma.booking.findUniqueOrThrow({ where: { id } });
}

/** Every step locks the booking first, so racing steps take turns and each sees what the last one did. */
export async function lockBooking(tx: Transaction, id: string): Promise<Booking> {
  const locked =
    isId(id) && (await tx.prisma.$executeRaw`SELECT FROM bookings WHERE id = ${id}::uuid FOR NO KEY UPDATE`);
  if (!locked) throw noSuchBooking();
  return reloadBooking(tx, id);
}

function destination({ status }: Booking, mover: Mover, step: BookingStep): BookingStatus {
  const next = STEPS[status]?.[mover][step];
  if (next) return next;
  if (Object.values(STEPS).some((moves) => moves[mover][step])) throw wrongState('booking', status, step);
  throw new ApiError('FORBIDDEN', `The ${mover.toLowerCase()} of a booking cannot ${step} it.`);
}

async function payOut(tx: Transaction, booking: Booking, party: Party): Promise<void> {
  const { id, escrowId, price } = booking;
  const to = party === 'BUYER' ? booking.buyerId : booking.providerId;
  if (!to) throw new Error(`Booking ${id} is open but has lost a party`);
  const reason = party === 'BUYER' ? 'booking.refund' : 'booking.payment';
  await releaseEscrow(tx, escrowId, [{ to, amount: price }], { reason, referenceId: id });
  if (booking.status === 'DISPUTED') await closeDisputeOf(tx, id);
}

/** Takes one step with a locked booking, with all that follows from it, or refuses and names its status. */
export async function advance(
  tx: Transaction,
  booking: Booking,
  mover: Mover,
  step: BookingStep,
  words: { delivery?: string; reason?: string } = {},
): Promise<Booking> {
  const { id, escrowId, buyerId, providerId } = booking;
  const status = destination(booking, mover, step);
  const arrival = ARRIVALS[status];
  if (arrival?.pays) await payOut(tx, booking, arrival.pays);
  if (arrival) notify(tx, [buyerId, providerId], arrival.event, booking);
  if (status === 'DISPUTED') {
    await openDispute(tx, {
      subjectType: 'Booking',
      subjectId: id,
      escrowId,
      payerId: buyerId,
      workerId: providerId,
      openedById: { BUYER: buyerId, PROVIDER: providerId, SERVER: null }[mover],
      reason: words.reason ?? `The booking stayed ${booking.status} for seven days.`,
    });
  }
  if (!STEPS[status]) await closeSideThread(tx, id);
  return tx.prisma.booking.update({
    where: { id },
    data: { status, delivery: words.delivery, answerBy: arrival?.awaits ? answerDeadline(tx) : null },
  });
}

/** For a booking whose escrow a moderator has just split. */
export async function settleBooking(tx: Transaction, id: string): Promise<Booking> {
  return advance(tx, await reloadBooking(tx, id), 'SERVER', 'resolve');
}
