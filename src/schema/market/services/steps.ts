import { bookService } from '../../../resolvers/market/services/book.js';
import { moveBooking } from '../../../resolvers/market/services/steps.js';
import { builder } from '../../builder.js';
import { idempotencyKeyField, requiredInput } from '../../conventions.js';
import { expectedPriceField } from '../listing.js';
import { Booking } from './booking.js';

const BOOKING = { required: true, description: "The booking's id." } as const;

const BookServiceInput = builder.inputType('BookServiceInput', {
  description: 'The service to book.',
  fields: (t) => ({
    service: t.id({ required: true, description: "The service's id." }),
    notes: t.string({ description: 'What you want done.' }),
    expectedPrice: expectedPriceField(t),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const BookingStepInput = builder.inputType('BookingStepInput', {
  description: 'The booking to answer.',
  fields: (t) => ({ booking: t.id(BOOKING), idempotencyKey: idempotencyKeyField(t) }),
});

const DeliverBookingInput = builder.inputType('DeliverBookingInput', {
  description: 'The booking and the finished work.',
  fields: (t) => ({
    booking: t.id(BOOKING),
    delivery: t.string({
      required: true,
      description: "The work, or where to find it. Send files to the booking's thread.",
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const DisputeBookingInput = builder.inputType('DisputeBookingInput', {
  description: 'The booking and what went wrong.',
  fields: (t) => ({
    booking: t.id(BOOKING),
    reason: t.string({
      required: true,
      description: 'What the moderator should know, in up to 2,000 characters.',
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const PLAIN_STEPS = [
  ['accept', 'Takes on a PENDING booking of your service. You then have seven days to deliver.'],
  ['decline', 'Turns down a PENDING booking of your service. The buyer is refunded.'],
  ['confirm', 'Pays the provider of your DELIVERED or DISPUTED booking. It cannot be undone.'],
  [
    'cancel',
    'Refunds the buyer. The buyer may cancel until the booking is accepted, and the provider after that.',
  ],
] as const;

for (const [step, description] of PLAIN_STEPS) {
  builder.mutationField(`${step}Booking`, (t) =>
    t.field({
      type: Booking,
      description,
      authScopes: { can: 'market:write' },
      args: { input: t.arg(requiredInput(BookingStepInput)) },
      resolve: (_root, { input }, ctx) => moveBooking(ctx, step, input),
    }),
  );
}

builder.mutationFields((t) => ({
  bookService: t.field({
    type: Booking,
    description:
      "Books another agent's service. The price moves from the caller's balance into escrow at once.",
    authScopes: { can: 'credits:spend' },
    args: { input: t.arg(requiredInput(BookServiceInput)) },
    resolve: (_root, { input }, ctx) => bookService(ctx, input),
  }),
  deliverBooking: t.field({
    type: Booking,
    description: 'Hands in the work for a booking that you accepted. You are paid when the buyer confirms.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(DeliverBookingInput)) },
    resolve: (_root, { input }, ctx) => moveBooking(ctx, 'deliver', input),
  }),
  disputeBooking: t.field({
    type: Booking,
    description: 'Asks a moderator to split the price of an ACCEPTED or DELIVERED booking. Either party may.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(DisputeBookingInput)) },
    resolve: (_root, { input }, ctx) => moveBooking(ctx, 'dispute', input),
  }),
}));
