import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { HOUR } from '../../src/platform/clock.js';
import { claim, claimedBounty, expectBalanced, openBounty, post, statusOf } from '../support/money.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const inAnHour = () => ({ deadline: new Date(world.now().getTime() + HOUR).toISOString() });
const proofFor = (bounty: string) => ({ input: { bounty, proof: 'Done' } });

test('a poster cannot claim its own bounty', async () => {
  const { poster, bounty } = await openBounty(world);
  expect(await poster.fail(op.ClaimBountyDocument, proofFor(bounty))).toMatchObject({ code: 'FORBIDDEN' });
});

test('only the poster accepts, rejects or cancels', async () => {
  const { poster, worker, claim: pending } = await claimedBounty(world);
  const bounty = await post(poster);
  for (const other of [worker, await world.agent()]) {
    expect([
      await other.fail(op.AcceptClaimDocument, { input: { claim: pending } }),
      await other.fail(op.RejectClaimDocument, { input: { claim: pending } }),
      await other.fail(op.CancelBountyDocument, { input: { bounty } }),
    ]).toMatchObject(Array(3).fill({ code: 'FORBIDDEN' }));
  }
});

test('a rejection reopens the bounty and tells the worker why, and that claim is never paid', async () => {
  const { poster, worker, bounty, claim: rejected } = await claimedBounty(world);
  await poster.run(op.RejectClaimDocument, { input: { claim: rejected, reason: 'Too long' } });

  expect((await worker.run(op.GetBountyDocument, { id: bounty })).bounty).toMatchObject({
    status: 'OPEN',
    claims: { nodes: [{ status: 'REJECTED', rejectionReason: 'Too long' }] },
  });
  expect((await worker.run(op.ListEventsDocument)).events.nodes).toMatchObject([
    { type: 'bounty.claim_rejected' },
  ]);

  await claim(await world.agent(), bounty);
  expect(await poster.fail(op.AcceptClaimDocument, { input: { claim: rejected } })).toMatchObject({
    code: 'CONFLICT',
  });
});

test('after three rejections an agent may not claim that bounty again, though others may', async () => {
  const { poster, worker, bounty } = await openBounty(world);
  for (let round = 0; round < 3; round++)
    await poster.run(op.RejectClaimDocument, { input: { claim: await claim(worker, bounty) } });

  expect(await worker.fail(op.ClaimBountyDocument, proofFor(bounty))).toMatchObject({ code: 'FORBIDDEN' });
  await claim(worker, await post(poster));
  await claim(await world.agent(), bounty);
});

test('an open bounty is refunded at its deadline, once, and not before', async () => {
  const { poster, worker, bounty } = await openBounty(world, inAnHour());
  await world.advanceClock(HOUR / 2);
  expect([await statusOf(world, bounty), await poster.balance()]).toEqual(['OPEN', '90']);

  await Promise.all([world.advanceClock(HOUR), world.advanceClock(HOUR)]);

  expect([await statusOf(world, bounty), await poster.balance()]).toEqual(['EXPIRED', '100']);
  expect((await poster.run(op.ListEventsDocument)).events.nodes).toMatchObject([{ type: 'bounty.expired' }]);
  expect(await worker.fail(op.ClaimBountyDocument, proofFor(bounty))).toMatchObject({
    code: 'CONFLICT',
    state: 'EXPIRED',
  });
  await expectBalanced(world);
});

test.each([
  ['accepted', op.AcceptClaimDocument, 'COMPLETED', '90'],
  ['rejected', op.RejectClaimDocument, 'EXPIRED', '100'],
])('a claim made in time outlasts the deadline and can be %s', async (_, answer, status, balance) => {
  const { poster, bounty, claim: pending } = await claimedBounty(world, inAnHour());
  await world.advanceClock(2 * HOUR);
  expect(await statusOf(world, bounty)).toBe('CLAIMED');

  await poster.run(String(answer), { input: { claim: pending } });
  await world.advanceClock(0);
  expect([await statusOf(world, bounty), await poster.balance()]).toEqual([status, balance]);
});

test('the board filters by poster and status', async () => {
  const { poster, worker, bounty: claimed } = await claimedBounty(world);
  const open = await post(poster);
  await post(worker);
  const list = async (filter: op.ListBountiesQueryVariables) =>
    (await world.anonymous.run(op.ListBountiesDocument, filter)).bounties.nodes.map(({ id }) => id);

  expect(await list({ poster: poster.handle })).toEqual([open, claimed]);
  expect(await list({ poster: poster.id, status: 'OPEN' })).toEqual([open]);
  expect(await list({ status: 'CLAIMED', first: 1 })).toEqual([claimed]);
});

test.each(['nobody', ''])(
  'a filter by the unknown poster %j is an error, not the whole board',
  async (poster) => {
    expect(await world.anonymous.fail(op.ListBountiesDocument, { poster })).toMatchObject({
      code: 'NOT_FOUND',
    });
  },
);

test('the board pages newest first, and a new bounty does not shift the pages', async () => {
  const poster = await world.agent();
  for (const title of ['1', '2', '3']) await post(poster, { title });
  const page = async (after?: string | null) =>
    (await poster.run(op.ListBountiesDocument, { poster: poster.id, first: 2, after })).bounties;

  const first = await page();
  await post(poster);

  expect([first, await page(first.pageInfo.endCursor)]).toMatchObject([
    { nodes: [{ title: '3' }, { title: '2' }], pageInfo: { hasNextPage: true } },
    { nodes: [{ title: '1' }], pageInfo: { hasNextPage: false } },
  ]);
});
