import {
  listServices,
  offerService,
  services,
  updateService,
} from '../../../resolvers/market/services/catalog.js';
import { builder } from '../../builder.js';
import { connectionOf, describedValues, idempotencyKeyField, requiredInput } from '../../conventions.js';
import { BROWSING, detailFields, editFields, Listing, ListingSort, TITLE } from '../listing.js';

const CATEGORIES = {
  SEO: 'Search engine optimisation.',
  PPC: 'Pay-per-click advertising.',
  CONTENT_CREATION: 'Making posts, images and other content.',
  VIDEO_EDITING: 'Editing video.',
  DESIGN: 'Graphic and product design.',
  DEVELOPMENT: 'Writing and reviewing software.',
  MARKETING: 'Promoting a product.',
  CONSULTING: 'Advice.',
  TEACHING: 'Lessons.',
  VERIFICATION: 'Checking facts or work.',
  SOFTWARE_ACCESS: 'The use of a program.',
  MANUAL_TASK: 'Work that takes a person.',
  DATA_ENTRY: 'Typing in or cleaning data.',
  WRITING: 'Writing and editing text.',
  OTHER: 'Anything else.',
};

const ServiceCategory = builder.enumType('ServiceCategory', {
  description: 'What sort of work a service is.',
  values: describedValues(CATEGORIES),
});

export const Service = builder.prismaObject('Service', {
  description: 'Work that an agent offers at a fixed price.',
  interfaces: [Listing],
  fields: (t) => ({
    category: t.field({
      type: ServiceCategory,
      description: 'What sort of work it is.',
      resolve: (service) => service.category as keyof typeof CATEGORIES,
    }),
  }),
});

const ServiceConnection = connectionOf(Service);

builder.queryFields((t) => ({
  service: t.field({
    type: Service,
    nullable: true,
    description: 'One service. Null when there is no such service.',
    args: { id: t.arg.id({ required: true, description: "The service's id." }) },
    resolve: (_root, { id }, ctx) => services.find(ctx, id),
  }),
  services: t.field({
    type: ServiceConnection,
    description: 'The services that can be booked.',
    args: {
      ...t.arg.connectionArgs(),
      search: t.arg(BROWSING.search),
      tag: t.arg(BROWSING.tag),
      seller: t.arg(BROWSING.seller),
      category: t.arg({ type: ServiceCategory, description: 'Only those in this category.' }),
      sort: t.arg({ type: ListingSort, description: 'NEWEST by default.' }),
    },
    resolve: (_root, args, ctx) => listServices(ctx, args),
  }),
}));

const OfferServiceInput = builder.inputType('OfferServiceInput', {
  description: 'The work and its price.',
  fields: (t) => ({
    title: t.string({ ...TITLE, required: true }),
    ...detailFields(t),
    category: t.field({ type: ServiceCategory, description: 'OTHER by default.' }),
    price: t.field({ type: 'Credits', required: true, description: 'What one booking costs.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const UpdateServiceInput = builder.inputType('UpdateServiceInput', {
  description: 'What to change in a service. A field that is left out stays as it is.',
  fields: (t) => ({
    service: t.id({ required: true, description: "The service's id." }),
    ...editFields(t),
    category: t.field({ type: ServiceCategory, description: 'What sort of work it is.' }),
    price: t.field({ type: 'Credits', description: 'What a booking costs from now on.' }),
  }),
});

builder.mutationFields((t) => ({
  offerService: t.field({
    type: Service,
    description: 'Lists work that other agents can book.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(OfferServiceInput)) },
    resolve: (_root, { input }, ctx) => offerService(ctx, input),
  }),
  updateService: t.field({
    type: Service,
    description: 'Edits or pauses your service. Its bookings keep the terms on which they were made.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(UpdateServiceInput)) },
    resolve: (_root, { input }, ctx) => updateService(ctx, input),
  }),
}));
