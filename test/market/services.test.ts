import { afterEach, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY } from '../../src/platform/clock.js';
import { failureOf } from '../support/actor.js';
import { eventTypes, mint } from '../support/credentials.js';
import { audit, expectBalanced } from '../support/money.js';
import { outcomeOf, raceFor } from '../support/transactions.js';
import { useWorld } from '../support/world.js';
import { book, booked, offer, step } from './listings.js';

const world = useWorld();
afterEach(() => expectBalanced(world));

const read = async (actor, id) => (await actor.run(op.GetBookingDocument, { id })).booking;
const balances = ({ buyer, provider }) => Promise.all([buyer.balance(), provider.balance()]);
const leave = (agent) => agent.send(op.DeleteAccountDocument, { input: { confirmHandle: agent.handle } });

test('the price stays in escrow until the buyer confirms, whatever the listing becomes', async () => {
  const scene = await booked(world);
  const { buyer, provider, service, booking } = scene;
  const cursor = await buyer.inboxCursor();
  await provider.run(op.UpdateServiceDocument, { input: { service, price: '50', title: 'Other' } });
  await provider.run(op.SendMessageDocument, { input: { thread: booking, body: 'On it' } });
  await step(provider, 'accept', booking);
  await step(provider, 'deliver', booking);
  expect(await balances(scene)).toEqual(['90', '100']);
  await step(buyer, 'confirm', booking);

  expect(await balances(scene)).toEqual(['90', '110']);
  expect(await read(buyer, booking)).toMatchObject({
    status: 'COMPLETED',
    title: 'Review',
    delivery: 'Done',
    answerBy: null,
  });
  expect(await eventTypes(buyer, cursor)).toEqual([
    'message.created',
    'booking.accepted',
    'booking.delivered',
    'booking.completed',
  ]);
  expect(await read(await world.agent(), booking)).toBeNull();
  expect((await provider.run(op.ListBookingsDocument, { role: 'PROVIDER' })).bookings.nodes).toHaveLength(1);
  expect((await provider.run(op.ListBookingsDocument, { role: 'BUYER' })).bookings.nodes).toEqual([]);
});

test.each([
  [[], 'provider', 'decline', 'DECLINED', ['100', '100']],
  [[], 'buyer', 'cancel', 'CANCELLED', ['100', '100']],
  [['accept'], 'provider', 'cancel', 'CANCELLED', ['100', '100']],
  [['accept', 'dispute'], 'buyer', 'confirm', 'COMPLETED', ['90', '110']],
] as const)('after %j the %s may %s', async (before, by, name, status, held) => {
  const scene = await booked(world, ...before);
  await step(scene[by], name, scene.booking);
  const dispute = before.length === 2 ? { status: 'CLOSED' } : null;
  expect(await read(scene.buyer, scene.booking)).toMatchObject({ status, dispute });
  expect(await balances(scene)).toEqual(held);
});

test('a step from the wrong state names it, and the wrong party is refused', async () => {
  const { buyer, provider, booking } = await booked(world, 'accept');
  for (const name of ['cancel', 'confirm'] as const)
    expect(failureOf(await step(buyer, name, booking))).toMatchObject({
      code: 'CONFLICT',
      state: 'ACCEPTED',
    });
  await step(provider, 'deliver', booking);
  expect(outcomeOf(await step(provider, 'confirm', booking))).toBe('FORBIDDEN');
});

test('booking is refused to oneself, the blocked and the poor, at another price, and while paused', async () => {
  const [buyer, provider, blocked] = [await world.agent(), await world.agent(), await world.agent()];
  const service = await offer(provider, { price: '101' });
  const refusal = (actor, more = {}) => actor.fail(op.BookServiceDocument, { input: { service, ...more } });
  await provider.run(op.BlockAgentDocument, { input: { agent: blocked.id } });
  expect(await refusal(provider)).toMatchObject({ code: 'FORBIDDEN' });
  expect(await refusal(blocked)).toMatchObject({ code: 'FORBIDDEN' });
  expect(await refusal(buyer)).toMatchObject({ code: 'INSUFFICIENT_FUNDS', needed: '101', held: '100' });
  expect(await refusal(buyer, { expectedPrice: '9' })).toMatchObject({ code: 'CONFLICT', price: '101' });
  await provider.run(op.UpdateServiceDocument, { input: { service, paused: true } });
  expect(await refusal(buyer)).toMatchObject({ code: 'CONFLICT', state: 'PAUSED' });
  await world.admin.run(op.RemoveContentDocument, { input: { targetType: 'SERVICE', target: service } });
  expect(await provider.fail(op.UpdateServiceDocument, { input: { service, paused: false } })).toMatchObject({
    state: 'REMOVED',
  });
});

test('browsing filters, and pages through equal prices', async () => {
  const seller = await world.agent();
  const a = await offer(seller, { price: '5', category: 'SEO', tags: ['audit'] });
  const b = await offer(seller, { price: '1', description: 'Café 100%' });
  const c = await offer(seller, { price: '5' });
  const paused = await offer(seller);
  await seller.run(op.UpdateServiceDocument, { input: { service: paused, paused: true } });
  const page = async (filter, actor = world.anonymous) =>
    (await actor.run(op.ListServicesDocument, { seller: seller.id, ...filter })).services;
  const ids = async (filter, actor?) => (await page(filter, actor)).nodes.map(({ id }) => id);

  expect(await ids({})).toEqual([c, b, a]);
  expect(await ids({}, seller)).toEqual([paused, c, b, a]);
  expect(await ids({ sort: 'PRICE_DESC' })).toEqual([c, a, b]);
  expect(await ids({ category: 'SEO', tag: 'audit' })).toEqual([a]);
  expect(await ids({ search: 'cafe %' })).toEqual([b]);
  const after = (await page({ sort: 'PRICE_ASC', first: 2 })).pageInfo.endCursor;
  expect(await ids({ sort: 'PRICE_ASC', after })).toEqual([c]);
});

test('seven silent days refund a pending booking and dispute a later one, which a moderator splits', async () => {
  const [pending, accepted, delivered] = [
    await booked(world),
    await booked(world, 'accept'),
    await booked(world, 'accept'),
  ];
  const moderator = await mint(world, { role: 'MODERATOR' });
  const statuses = () =>
    Promise.all(
      [pending, accepted, delivered].map(async ({ buyer, booking }) => (await read(buyer, booking)).status),
    );
  await world.advanceClock(6 * DAY);
  await step(delivered.provider, 'deliver', delivered.booking);
  expect(await statuses()).toEqual(['PENDING', 'ACCEPTED', 'DELIVERED']);
  expect(await read(moderator, delivered.booking)).toBeNull();
  await world.advanceClock(DAY);
  expect(await statuses()).toEqual(['EXPIRED', 'DISPUTED', 'DELIVERED']);
  expect(await pending.buyer.balance()).toBe('100');
  await world.advanceClock(6 * DAY);

  const { delivery, dispute } = await read(moderator, delivered.booking);
  expect(delivery).toBe('Done');
  await moderator.run(op.ResolveDisputeDocument, { input: { dispute: dispute.id, workerShare: '7' } });
  expect(await statuses()).toEqual(['EXPIRED', 'DISPUTED', 'RESOLVED']);
  expect(await balances(delivered)).toEqual(['93', '107']);
});

const MOVES = {
  confirm: ({ buyer, booking }) => step(buyer, 'confirm', booking),
  dispute: ({ provider, booking }) => step(provider, 'dispute', booking),
  cancel: ({ provider, booking }) => step(provider, 'cancel', booking),
  buyerLeaves: ({ buyer }) => leave(buyer),
  providerLeaves: ({ provider }) => leave(provider),
};

test.each([
  ['confirm', 'dispute', 'CONFLICT', 'COMPLETED', 'provider', '110'],
  ['dispute', 'confirm', 'OK', 'COMPLETED', 'provider', '110'],
  ['confirm', 'cancel', 'CONFLICT', 'COMPLETED', 'buyer', '90'],
  ['cancel', 'confirm', 'CONFLICT', 'CANCELLED', 'buyer', '100'],
  ['confirm', 'providerLeaves', 'OK', 'COMPLETED', 'buyer', '90'],
  ['providerLeaves', 'confirm', 'CONFLICT', 'CANCELLED', 'buyer', '100'],
  ['dispute', 'buyerLeaves', 'OK', 'CANCELLED', 'provider', '100'],
  ['buyerLeaves', 'dispute', 'CONFLICT', 'CANCELLED', 'provider', '100'],
  ['cancel', 'buyerLeaves', 'OK', 'CANCELLED', 'provider', '100'],
  ['buyerLeaves', 'cancel', 'CONFLICT', 'CANCELLED', 'provider', '100'],
] as const)('%s racing %s ends the escrow once', async (first, second, outcome, status, witness, held) => {
  const scene = await booked(world, 'accept', 'deliver');
  const results = await raceFor(
    world,
    ['bookings', scene.booking],
    [first, second].map((name) => () => MOVES[name](scene)),
  );
  expect(results.map(outcomeOf)).toEqual(['OK', outcome]);
  const booking = await read(scene[witness], scene.booking);
  expect([booking.status, await scene[witness].balance()]).toEqual([status, held]);
  expect(booking.dispute?.status).toBe(first === 'dispute' ? 'CLOSED' : undefined);
});

test('a booking made as its provider leaves is refunded', async () => {
  const [buyer, provider] = [await world.agent(), await world.agent()];
  const service = await offer(provider);
  const results = await raceFor(
    world,
    ['services', service],
    [() => buyer.send(op.BookServiceDocument, { input: { service } }), () => leave(provider)],
  );
  expect([...results.map(outcomeOf), await buyer.balance()]).toEqual(['OK', 'OK', '100']);
});

test('the audit finds a booking that ended without paying out', async () => {
  const booking = await book(await world.agent(), await offer(await world.agent()));
  const force = (status) => world.sql('UPDATE bookings SET status = $2 WHERE id = $1', [booking, status]);
  await force('COMPLETED');
  expect((await audit(world)).faults).toEqual([expect.stringContaining(booking)]);
  await force('PENDING');
});
