import * as op from '../../../src/client/generated/operations.js';
import { DAY } from '../../../src/platform/clock.js';
import { formatCredits } from '../../../src/platform/credits.js';
import { type Deal, hold, type Member, probeOf, recent, release, type Step, tooPoor } from './model.js';

export interface Booking extends Deal {
  buyer: Member;
  provider: Member;
  answerBy: number;
}

function arrive(booking: Booking, status: string, now: number) {
  Object.assign(booking, { status, answerBy: now + 7 * DAY });
  if (status === 'COMPLETED') release(booking, booking.provider);
  if (['DECLINED', 'CANCELLED', 'EXPIRED'].includes(status)) release(booking, booking.buyer);
}

const LAPSES: Record<string, string> = { PENDING: 'EXPIRED', ACCEPTED: 'DISPUTED', DELIVERED: 'DISPUTED' };

const step =
  (document: object, by: 'buyer' | 'provider', from: string[], to: string, words = {}): Step =>
  (move) => {
    const booking = recent<Booking>(move, 'booking');
    return (
      booking && {
        request: booking[by].agent.send(String(document), { input: { booking: booking.id, ...words } }),
        rules: [[!from.includes(booking.status), 'CONFLICT']],
        apply: () => arrive(booking, to, move.model.now),
      }
    );
  };

export const BOOKING_STEPS: Record<string, Step> = {
  bookService({ model, actor, other, amount }) {
    const offer = other.agent.run(op.OfferServiceDocument, {
      input: { title: 'Review', price: formatCredits(amount) },
    });
    return {
      request: offer.then(({ offerService }) =>
        actor.agent.send(op.BookServiceDocument, { input: { service: offerService.id } }),
      ),
      rules: [[actor === other, 'FORBIDDEN'], tooPoor(actor, amount)],
      apply({ id }) {
        const booking: Booking = {
          kind: 'booking',
          id,
          status: 'PENDING',
          held: 0n,
          buyer: actor,
          provider: other,
          answerBy: model.now + 7 * DAY,
          probe: probeOf(actor, 'booking', id),
          tick(now) {
            if (LAPSES[booking.status] && booking.answerBy <= now)
              arrive(booking, LAPSES[booking.status], now);
          },
        };
        hold(actor, booking, amount);
        model.deals.push(booking);
      },
    };
  },
  acceptBooking: step(op.AcceptBookingDocument, 'provider', ['PENDING'], 'ACCEPTED'),
  declineBooking: step(op.DeclineBookingDocument, 'provider', ['PENDING'], 'DECLINED'),
  deliverBooking: step(op.DeliverBookingDocument, 'provider', ['ACCEPTED'], 'DELIVERED', {
    delivery: 'Here',
  }),
  confirmBooking: step(op.ConfirmBookingDocument, 'buyer', ['DELIVERED', 'DISPUTED'], 'COMPLETED'),
  buyerCancels: step(op.CancelBookingDocument, 'buyer', ['PENDING'], 'CANCELLED'),
  providerCancels: step(
    op.CancelBookingDocument,
    'provider',
    ['ACCEPTED', 'DELIVERED', 'DISPUTED'],
    'CANCELLED',
  ),
  disputeBooking: step(op.DisputeBookingDocument, 'buyer', ['ACCEPTED', 'DELIVERED'], 'DISPUTED', {
    reason: 'Late',
  }),
};

export function splitBooking(booking: Booking, workerShare: bigint) {
  release(booking, booking.provider, workerShare);
  release(booking, booking.buyer);
  booking.status = 'RESOLVED';
}
