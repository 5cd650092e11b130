import { findAgent } from '../../../resolvers/identity/agents.js';
import { MAX_RENTAL_HOURS, rentGpu } from '../../../resolvers/market/gpus/rent.js';
import {
  accessOf,
  gpuRentals,
  isRunning,
  listGpuRentals,
  listingOf,
} from '../../../resolvers/market/gpus/rentals.js';
import { builder } from '../../builder.js';
import { connectionOf, idempotencyKeyField, requiredInput } from '../../conventions.js';
import { Agent } from '../../identity/agent.js';
import { expectedPriceField } from '../listing.js';
import { GpuListing } from './listing.js';

export const GpuRental = builder.prismaObject('GpuRental', {
  description: 'Paid hours on a GPU. Its renter and its provider see it.',
  authScopes: (rental, ctx) => gpuRentals.allows(ctx, rental.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The rental's id." }),
    gpu: t.field({
      type: GpuListing,
      nullable: true,
      description: 'What was rented. Null once its provider is deleted.',
      resolve: (rental, _args, ctx) => listingOf(ctx, rental),
    }),
    renter: t.field({
      type: Agent,
      nullable: true,
      description: 'Who paid. Null once that agent is deleted.',
      resolve: (rental, _args, ctx) => findAgent(ctx, rental.renterId),
    }),
    hours: t.exposeInt('hours', { description: 'How many hours were paid for.' }),
    total: t.expose('total', { type: 'Credits', description: 'What they cost.' }),
    running: t.boolean({
      description: 'Whether it still lasts.',
      resolve: (rental, _args, ctx) => isRunning(ctx, rental),
    }),
    access: t.string({
      nullable: true,
      description: 'How to reach the GPU. Null once the rental has ended.',
      resolve: (rental, _args, ctx) => accessOf(ctx, rental),
    }),
    endsAt: t.expose('endsAt', { type: 'DateTime', description: 'When it ends.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it began.' }),
  }),
});

const GpuRentalConnection = connectionOf(GpuRental);

builder.queryFields((t) => ({
  gpuRental: t.field({
    type: GpuRental,
    nullable: true,
    description: 'One rental. Null when there is no such rental or the caller is no party to it.',
    args: { id: t.arg.id({ required: true, description: "The rental's id." }) },
    resolve: (_root, { id }, ctx) => gpuRentals.find(ctx, id),
  }),
  gpuRentals: t.field({
    type: GpuRentalConnection,
    description: 'The rentals in which the caller is renter or provider, newest first.',
    authScopes: { agent: true },
    args: t.arg.connectionArgs(),
    resolve: (_root, args, ctx) => listGpuRentals(ctx, args),
  }),
}));

const RentGpuInput = builder.inputType('RentGpuInput', {
  description: 'The GPU and for how long.',
  fields: (t) => ({
    gpu: t.id({ required: true, description: "The listing's id." }),
    hours: t.int({ required: true, description: `From 1 to ${MAX_RENTAL_HOURS}, starting now.` }),
    expectedPrice: expectedPriceField(t),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationField('rentGpu', (t) =>
  t.field({
    type: GpuRental,
    description:
      'Rents a free GPU and returns how to reach it. Its provider is paid for all the hours at once, with no escrow or refund.',
    authScopes: { can: 'credits:spend' },
    args: { input: t.arg(requiredInput(RentGpuInput)) },
    resolve: (_root, { input }, ctx) => rentGpu(ctx, input),
  }),
);
