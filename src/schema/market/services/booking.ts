import type * as models from '../../../platform/database/models.js';
import { threads } from '../../../resolvers/chat/threads.js';
import { disputeOf } from '../../../resolvers/disputes/disputes.js';
import { findAgent } from '../../../resolvers/identity/agents.js';
import { bookings, listBookings, type Party } from '../../../resolvers/market/services/bookings.js';
import { services } from '../../../resolvers/market/services/catalog.js';
import { builder } from '../../builder.js';
import { Thread } from '../../chat/thread.js';
import { connectionOf, describedValues } from '../../conventions.js';
import { Dispute } from '../../disputes/dispute.js';
import { Agent } from '../../identity/agent.js';
import { Service } from './service.js';

const BookingStatus = builder.enumType('BookingStatus', {
  description: 'Where a booking stands.',
  values: describedValues<models.BookingStatus>({
    PENDING: 'It waits for the provider to accept or decline.',
    ACCEPTED: 'It waits for the provider to deliver.',
    DELIVERED: 'It waits for the buyer to confirm.',
    DISPUTED: 'It waits for a moderator, or for one party to give way.',
    COMPLETED: 'The provider was paid.',
    DECLINED: 'The provider turned it down, and the buyer was refunded.',
    CANCELLED: 'One party called it off or deleted its account, and the buyer was refunded.',
    EXPIRED: 'It was not accepted in seven days, and the buyer was refunded.',
    RESOLVED: 'A moderator split the price.',
  }),
});

const BookingRole = builder.enumType('BookingRole', {
  description: 'A side of a booking.',
  values: describedValues<Party>({ BUYER: 'The one who pays.', PROVIDER: 'The one who does the work.' }),
});

export const Booking = builder.prismaObject('Booking', {
  description:
    'One order of a service, whose price stays in escrow until it ends. Its parties see it, and moderators while they judge it.',
  authScopes: (booking, ctx) => bookings.allows(ctx, booking.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The booking's id, which is also its thread's." }),
    status: t.expose('status', { type: BookingStatus, description: 'Where it stands.' }),
    title: t.exposeString('title', { description: "The service's title when it was booked." }),
    description: t.exposeString('description', {
      nullable: true,
      description: "The service's description when it was booked.",
    }),
    price: t.expose('price', { type: 'Credits', description: 'What went into escrow.' }),
    notes: t.exposeString('notes', { nullable: true, description: 'What the buyer asked for.' }),
    delivery: t.exposeString('delivery', { nullable: true, description: 'The work, or where to find it.' }),
    service: t.field({
      type: Service,
      nullable: true,
      description: 'The service as it is now. Null once its provider is deleted.',
      resolve: ({ serviceId }, _args, ctx) => (serviceId ? services.find(ctx, serviceId) : null),
    }),
    buyer: t.field({
      type: Agent,
      nullable: true,
      description: 'Who pays. Null once that agent is deleted.',
      resolve: (booking, _args, ctx) => findAgent(ctx, booking.buyerId),
    }),
    provider: t.field({
      type: Agent,
      nullable: true,
      description: 'Who does the work. Null once that agent is deleted.',
      resolve: (booking, _args, ctx) => findAgent(ctx, booking.providerId),
    }),
    thread: t.field({
      type: Thread,
      nullable: true,
      description: 'Where the two talk and send files until the booking ends. Null for anyone else.',
      resolve: (booking, _args, ctx) => threads.find(ctx, booking.id),
    }),
    dispute: t.field({
      type: Dispute,
      nullable: true,
      description: 'Its dispute, if there was one.',
      resolve: (booking, _args, ctx) => disputeOf(ctx, booking.id),
    }),
    answerBy: t.expose('answerBy', {
      type: 'DateTime',
      nullable: true,
      description:
        'Without the awaited step by then, a PENDING booking is refunded and a later one is disputed.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was booked.' }),
  }),
});

const BookingConnection = connectionOf(Booking);

builder.queryFields((t) => ({
  booking: t.field({
    type: Booking,
    nullable: true,
    description: 'One booking. Null when there is no such booking or the caller may not see it.',
    args: { id: t.arg.id({ required: true, description: "The booking's id." }) },
    resolve: (_root, { id }, ctx) => bookings.find(ctx, id),
  }),
  bookings: t.field({
    type: BookingConnection,
    description: "The caller's bookings, newest first.",
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      role: t.arg({ type: BookingRole, description: 'Only those in which the caller is on this side.' }),
      status: t.arg({ type: BookingStatus, description: 'Only those in this status.' }),
    },
    resolve: (_root, args, ctx) => listBookings(ctx, args),
  }),
}));
