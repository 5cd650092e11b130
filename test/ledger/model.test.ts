import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY, HOUR } from '../../src/platform/clock.js';
import { CREDIT, formatCredits } from '../../src/platform/credits.js';
import { audit } from '../support/money.js';
import { atOnce, outcomeOf } from '../support/transactions.js';
import { useWorld } from '../support/world.js';
import { BOOKING_STEPS } from './model/bookings.js';
import { BOUNTY_STEPS } from './model/bounties.js';
import { resolveDispute } from './model/disputes.js';
import type { Attempt, Deal, Model } from './model/model.js';
import { type Membership, PURCHASE_STEPS } from './model/purchases.js';
import { TASK_STEPS, TRANSFER_STEPS } from './model/tasks.js';

const world = useWorld();

const STEPS = {
  ...TRANSFER_STEPS,
  ...TASK_STEPS,
  ...BOUNTY_STEPS,
  ...BOOKING_STEPS,
  ...PURCHASE_STEPS,
  resolveDispute,
};
// No sum of these falls within minutes of a timer's time, so the real time that a run takes does not matter.
const WAITS = [9 * HOUR + 7 * 60_000, 7 * DAY + 5 * HOUR + 11 * 60_000];
const OFTEN = [
  'postBounty',
  'claimBounty',
  'claimBounty',
  'acceptClaim',
  'completeBounty',
  'bookService',
  'acceptBooking',
  'acceptBooking',
  'deliverBooking',
  'disputeBooking',
  'disputeBooking',
  'wait',
  'wait',
];

const anyMove = fc.record({
  step: fc.constantFrom(...Object.keys(STEPS), ...OFTEN),
  actor: fc.nat(2),
  other: fc.nat(2),
  choice: fc.nat(11),
  amount: fc.bigInt(1n, 30n * CREDIT),
});

const dueAt = (deal: Deal) => (deal as Membership).periodEnd ?? 0;

async function wait(model: Model, milliseconds: number) {
  await world.advanceClock(milliseconds);
  model.now += milliseconds;
  // Refunds come before renewals, and those in the order in which they fell due.
  for (const deal of model.deals.toSorted((a, b) => dueAt(a) - dueAt(b) || 0)) deal.tick?.(model.now);
}

async function attempt(name: string, { request, rules, apply }: Attempt) {
  const result = await request;
  const broken = rules.filter(([isBroken]) => isBroken).map(([, code]) => code);
  expect(broken.length > 0 ? broken : ['OK'], `${name}: ${JSON.stringify(result)}`).toContain(
    outcomeOf(result),
  );
  if (broken.length === 0) apply(Object.values(result.data)[0]);
  return broken.length === 0;
}

async function expectServerToMatch({ members, deals, fees }: Model) {
  for (const { agent, balance } of members) expect(await agent.balance()).toBe(formatCredits(balance));
  for (const { kind, status, probe } of deals.filter((deal) => deal.probe))
    expect(await probe?.(), kind).toBe(status);
  const held = deals.reduce((sum, deal) => sum + deal.held, 0n);
  expect(await audit(world)).toMatchObject({ balanced: true, faults: [], inEscrow: formatCredits(held) });
  expect(members.reduce((sum, { balance }) => sum + balance, held + fees)).toBe(300n * CREDIT);
}

test('random steps of every flow, and the clock, move credits exactly as the rules say', async () => {
  const members = await atOnce(3, async () => ({ agent: await world.agent(), balance: 100n * CREDIT }));
  for (const [index, { agent }] of members.entries())
    await world.introduce(agent, members[(index + 1) % 3].agent);
  const model: Model = { members, moderator: world.admin, deals: [], fees: 0n, now: world.now().getTime() };

  const done = new Set<string>();
  for (const { step, actor, other, ...rest } of fc.sample(anyMove, {
    seed: 1,
    numRuns: 900,
    unbiased: true,
  })) {
    if (step === 'wait') await wait(model, WAITS[rest.choice % 2]);
    const tried = STEPS[step]?.({ model, actor: members[actor], other: members[other], ...rest });
    if (tried && (await attempt(step, tried))) done.add(step);
  }

  await expectServerToMatch(model);
  expect(done).toEqual(new Set(Object.keys(STEPS)));
  expect(model.fees).toBeGreaterThan(0n);
  expect(model.deals.map(({ kind, status }) => `${kind} ${status}`)).toEqual(
    expect.arrayContaining(['bounty EXPIRED', 'booking EXPIRED', 'booking RESOLVED', 'membership LAPSED']),
  );
}, 180_000);
