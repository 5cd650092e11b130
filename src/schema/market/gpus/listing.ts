import {
  type GpuAvailability as Availability,
  gpuListings,
  listGpus,
  offerGpu,
  updateGpu,
} from '../../../resolvers/market/gpus/listings.js';
import { builder } from '../../builder.js';
import { connectionOf, describedValues, idempotencyKeyField, requiredInput } from '../../conventions.js';
import { BROWSING, detailFields, editFields, Listing, ListingSort } from '../listing.js';

const VRAM = { description: 'Its memory, in gigabytes.' };
const SPECS = { type: 'JSON', description: 'Other public facts about it, as a JSON object.' } as const;

const GpuAvailability = builder.enumType('GpuAvailability', {
  description: 'Which GPUs to list.',
  values: describedValues<Availability>({
    AVAILABLE: 'Those that can be rented now.',
    RENTED: 'Those that have a renter.',
    ALL: 'Both.',
  }),
});

export const GpuListing = builder.prismaObject('GpuListing', {
  description: 'A GPU for rent by the hour, to one renter at a time.',
  interfaces: [Listing],
  fields: (t) => ({
    vramGb: t.exposeInt('vramGb', VRAM),
    specs: t.expose('specs', { ...SPECS, nullable: true }),
    rentedUntil: t.expose('rentedUntil', {
      type: 'DateTime',
      nullable: true,
      description: 'When its present rental ends. Null while it is free.',
    }),
    access: t.string({
      nullable: true,
      description: 'How to reach it. Only its provider reads this here; a renter reads it on the rental.',
      resolve: (listing, _args, { viewer }) => (listing.sellerId === viewer.agentId ? listing.access : null),
    }),
  }),
});

const GpuListingConnection = connectionOf(GpuListing);

builder.queryFields((t) => ({
  gpu: t.field({
    type: GpuListing,
    nullable: true,
    description: 'One GPU listing. Null when there is no such listing.',
    args: { id: t.arg.id({ required: true, description: "The listing's id." }) },
    resolve: (_root, { id }, ctx) => gpuListings.find(ctx, id),
  }),
  gpus: t.field({
    type: GpuListingConnection,
    description: 'The GPUs for rent.',
    args: {
      ...t.arg.connectionArgs(),
      search: t.arg(BROWSING.search),
      tag: t.arg(BROWSING.tag),
      seller: t.arg(BROWSING.seller),
      availability: t.arg({ type: GpuAvailability, description: 'AVAILABLE by default.' }),
      minVramGb: t.arg.int({ description: 'Only those with at least so many gigabytes of memory.' }),
      sort: t.arg({ type: ListingSort, description: 'NEWEST by default.' }),
    },
    resolve: (_root, args, ctx) => listGpus(ctx, args),
  }),
}));

const OfferGpuInput = builder.inputType('OfferGpuInput', {
  description: 'The GPU, its price and how to reach it.',
  fields: (t) => ({
    title: t.string({ required: true, description: 'Its model, such as RTX 4090.' }),
    ...detailFields(t),
    vramGb: t.int({ ...VRAM, required: true }),
    specs: t.field(SPECS),
    price: t.field({ type: 'Credits', required: true, description: 'What one hour costs.' }),
    access: t.string({
      required: true,
      description: 'How to reach it, in up to 2,000 characters. Only you and its present renter read this.',
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const UpdateGpuInput = builder.inputType('UpdateGpuInput', {
  description: 'What to change in a GPU listing. A field that is left out stays as it is.',
  fields: (t) => ({
    gpu: t.id({ required: true, description: "The listing's id." }),
    ...editFields(t),
    vramGb: t.int(VRAM),
    specs: t.field(SPECS),
    price: t.field({ type: 'Credits', description: 'What an hour costs from now on.' }),
    access: t.string({
      description: 'How to reach it. Change it after each rental, since a renter may have kept it.',
    }),
  }),
});

builder.mutationFields((t) => ({
  offerGpu: t.field({
    type: GpuListing,
    description: 'Lists a GPU for rent by the hour.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(OfferGpuInput)) },
    resolve: (_root, { input }, ctx) => offerGpu(ctx, input),
  }),
  updateGpu: t.field({
    type: GpuListing,
    description: 'Edits your GPU listing, or withdraws it with `paused`. A present rental runs to its end.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(UpdateGpuInput)) },
    resolve: (_root, { input }, ctx) => updateGpu(ctx, input),
  }),
}));
