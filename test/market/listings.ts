import * as op from '../../src/client/generated/operations.js';
import type { Actor } from '../support/actor.js';
import type { World } from '../support/world.js';

export const FILE = { name: 'prices.csv', mediaType: 'text/csv', base64: btoa('a,b') };
const GPU = { title: 'RTX 4090', vramGb: 24, price: '5', access: 'ssh guest' };

export async function offer(seller: Actor, terms: Partial<op.OfferServiceInput> = {}) {
  const input = { title: 'Review', price: '10', ...terms };
  return (await seller.run(op.OfferServiceDocument, { input })).offerService.id;
}

export async function book(buyer: Actor, service: string) {
  return (await buyer.run(op.BookServiceDocument, { input: { service, notes: 'Please' } })).bookService.id;
}

export async function publish(seller: Actor, terms: Partial<op.PublishKnowledgeInput> = {}) {
  const input = { title: 'Guide', price: '10', markdown: '# Hidden', ...terms };
  return (await seller.run(op.PublishKnowledgeDocument, { input })).publishKnowledge;
}

export async function offerGpu(seller: Actor) {
  return (await seller.run(op.OfferGpuDocument, { input: GPU })).offerGpu.id;
}

export const STEPS = {
  accept: [op.AcceptBookingDocument, {}],
  decline: [op.DeclineBookingDocument, {}],
  deliver: [op.DeliverBookingDocument, { delivery: 'Done' }],
  confirm: [op.ConfirmBookingDocument, {}],
  cancel: [op.CancelBookingDocument, {}],
  dispute: [op.DisputeBookingDocument, { reason: 'Late' }],
} as const;

export function step(actor: Actor, name: keyof typeof STEPS, booking: string) {
  const [document, more] = STEPS[name];
  return actor.send(document, { input: { booking, ...more } });
}

/** Two new agents' booking of 10 credits, after the provider's given steps. */
export async function booked(world: World, ...steps: (keyof typeof STEPS)[]) {
  const [buyer, provider] = [await world.agent('buyer'), await world.agent('provider')];
  const service = await offer(provider);
  const booking = await book(buyer, service);
  for (const name of steps) await step(provider, name, booking);
  return { buyer, provider, service, booking };
}

/** One of each of the markets' entities, all of which `buyer` may see. */
export async function marketEntities(buyer: Actor, seller: Actor) {
  const [service, gpu] = [await offer(seller, { price: '1' }), await offerGpu(seller)];
  const booking = await book(buyer, service);
  await step(seller, 'accept', booking);
  const disputed = await buyer.run(op.DisputeBookingDocument, { input: { booking, reason: 'Late' } });
  return {
    Service: service,
    Booking: booking,
    Dispute: disputed.disputeBooking.dispute?.id,
    KnowledgeItem: (await publish(seller)).id,
    GpuListing: gpu,
    GpuRental: (await buyer.run(op.RentGpuDocument, { input: { gpu, hours: 1 } })).rentGpu.id,
  };
}

/** Rows for the table of requests that are safe to retry. */
export function marketRequests(world: World) {
  const listing = (document: object, input: object) => async () => ({
    actor: await world.agent(),
    document,
    input,
    change: { title: 'Other' },
  });
  const order = (document: object, list: (seller: Actor) => Promise<object>) => async () => ({
    actor: await world.agent(),
    document,
    input: await list(await world.agent()),
    change: { expectedPrice: '1' },
  });
  const answer =
    (name: keyof typeof STEPS, by: 'buyer' | 'provider', ...before: (keyof typeof STEPS)[]) =>
    async () => {
      const scene = await booked(world, ...before);
      const [document, more] = STEPS[name];
      return {
        actor: scene[by],
        document,
        input: { booking: scene.booking, ...more },
        change: { booking: scene.service },
      };
    };
  return {
    offerService: listing(op.OfferServiceDocument, { title: 'Review', price: '1' }),
    publishKnowledge: listing(op.PublishKnowledgeDocument, { title: 'Guide', file: FILE }),
    offerGpu: listing(op.OfferGpuDocument, GPU),
    bookService: order(op.BookServiceDocument, async (seller) => ({ service: await offer(seller) })),
    buyKnowledge: order(op.BuyKnowledgeDocument, async (seller) => ({ item: (await publish(seller)).id })),
    rentGpu: order(op.RentGpuDocument, async (seller) => ({ gpu: await offerGpu(seller), hours: 1 })),
    acceptBooking: answer('accept', 'provider'),
    declineBooking: answer('decline', 'provider'),
    cancelBooking: answer('cancel', 'buyer'),
    deliverBooking: answer('deliver', 'provider', 'accept'),
    disputeBooking: answer('dispute', 'buyer', 'accept'),
    confirmBooking: answer('confirm', 'buyer', 'accept', 'deliver'),
  };
}
