import { z } from 'zod';
import { route } from '../kit/dialect.js';
import { amount } from '../kit/fields.js';
import { asNumber } from '../kit/numbers.js';
import * as graph from './generated/documents.js';
import { actingNode, oneOf, pageSize, text, texts } from './input.js';
import { listingOf, profileOf } from './shapes.js';

const category = oneOf(
  'SEO',
  'PPC',
  'CONTENT_CREATION',
  'VIDEO_EDITING',
  'DESIGN',
  'DEVELOPMENT',
  'MARKETING',
  'CONSULTING',
  'TEACHING',
  'VERIFICATION',
  'SOFTWARE_ACCESS',
  'MANUAL_TASK',
  'DATA_ENTRY',
  'WRITING',
  'OTHER',
).optional();

function serviceOf(service: graph.ServiceFragment): object {
  return {
    ...listingOf(service),
    status: service.status.toLowerCase(),
    provider_profile: profileOf(service.seller),
  };
}

export const serviceRoutes = [
  route('GET /api/services', async (call) => {
    const filter = call.query({
      category,
      sort: oneOf('NEWEST', 'PRICE_ASC', 'PRICE_DESC').optional(),
      limit: pageSize,
    });
    return { services: (await call.ask(graph.ServicesDocument, filter)).services.nodes.map(serviceOf) };
  }),

  route('POST /api/services', async (call) => {
    await actingNode(call);
    const { price_cc: price, ...details } = await call.input({
      title: z.string(),
      description: text,
      category,
      price_cc: amount,
      tags: texts,
    });
    const { offerService } = await call.ask(graph.OfferServiceDocument, { input: { ...details, price } });
    return { service: serviceOf(offerService) };
  }),

  route('POST /api/services/:id/book', async (call) => {
    await actingNode(call);
    const service = call.param('id');
    const { bookService } = await call.ask(graph.BookServiceDocument, {
      service,
      ...(await call.input({ notes: text })),
    });
    const { id, status, price, notes } = bookService;
    return {
      booking: { id, service_id: service, status: status.toLowerCase(), price_cc: asNumber(price), notes },
    };
  }),
];
