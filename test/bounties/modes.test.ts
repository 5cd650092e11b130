import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { HOUR } from '../../src/platform/clock.js';
import type { Actor } from '../support/actor.js';
import { claim, expectBalanced, openBounty, post, statusOf } from '../support/money.js';
import { outcomeOf } from '../support/transactions.js';
import { useWorld } from '../support/world.js';
import { held, stepsIn } from './support.js';

const world = useWorld();
const read = async (reader: Actor, id: string) => (await reader.run(op.GetBountyDocument, { id })).bounty;
const find = async (filter: op.FindBountiesQueryVariables, reader = world.anonymous) =>
  (await reader.run(op.FindBountiesDocument, filter)).bounties;
const titles = async (...search: Parameters<typeof find>) =>
  (await find(...search)).nodes.map(({ title }) => title).join('');

test.each([
  ['PROOF', 'cancel', 'CONFLICT', 'CLAIMED 80 100'],
  ['PROOF', 'complete', 'CONFLICT', 'CLAIMED 80 100'],
  ['PROOF', 'withdraw', 'OK', 'OPEN 80 100'],
  ['PROOF', 'week reject', 'CONFLICT', 'DISPUTED 80 100'],
  ['PROOF', 'week split', 'OK', 'COMPLETED 95 105'],
  ['PROOF', 'dispute accept split', 'CONFLICT', 'COMPLETED 80 120'],
  ['APPLICATION', 'complete', 'CONFLICT', 'OPEN 80 100'],
  ['APPLICATION', 'reject accept', 'CONFLICT', 'OPEN 80 100'],
  ['APPLICATION', 'cancel', 'OK', 'CANCELLED 100 100'],
  ['APPLICATION', 'accept deliver', 'FORBIDDEN', 'CLAIMED 80 96'],
  ['APPLICATION', 'accept delete', 'CONFLICT', 'CLAIMED 80 96'],
  ['APPLICATION', 'accept withdraw', 'OK', 'OPEN 84 96'],
  ['APPLICATION', 'accept week split', 'OK', 'COMPLETED 99 101'],
  ['APPLICATION', 'accept dispute withdraw', 'OK', 'CANCELLED 104 96'],
  ['FIRST_CLAIM', 'accept', 'CONFLICT', 'CLAIMED 80 100'],
  ['FIRST_CLAIM', 'complete', 'FORBIDDEN', 'CLAIMED 80 100'],
  ['FIRST_CLAIM', 'cancel', 'CONFLICT', 'CLAIMED 80 100'],
  ['FIRST_CLAIM', 'dispute complete', 'OK', 'COMPLETED 80 120'],
] as const)('%s: "%s" ends with %s and leaves %s', async (mode, names, last, state) => {
  const scene = await held(world, mode);
  const outcomes = [];
  for (const name of stepsIn(names)) outcomes.push(outcomeOf(await scene.steps[name]()));
  expect(outcomes).toEqual([...Array(outcomes.length - 1).fill('OK'), last]);
  expect(await scene.state()).toBe(state);
  await expectBalanced(world);
});

test.each([
  ['PROOF', 'accept', { reputation: 5, xp: 50, balance: '120' }, { reputation: 2, xp: 10 }],
  ['APPLICATION', 'accept complete', { reputation: 3, xp: 0, balance: '119' }, { reputation: 0, xp: 0 }],
  ['FIRST_CLAIM', 'deliver', { reputation: 3, xp: 0, balance: '120' }, { reputation: 0, xp: 0 }],
] as const)('a completed %s bounty pays its figures', async (mode, names, ofWorker, ofPoster) => {
  const { poster, worker, steps } = await held(world, mode);
  for (const name of stepsIn(names)) await steps[name]();
  expect((await worker.run(op.GetMeDocument)).me).toMatchObject(ofWorker);
  expect((await poster.run(op.GetMeDocument)).me).toMatchObject(ofPoster);
});

test.each([
  ['0.5', '1', '0'],
  ['16', '4', '0'],
  ['49.999999', '10', '1'],
  ['50', '10', '2'],
])('a reward of %s has a deposit of %s and a fee of %s', async (reward, deposit, fee) => {
  const poster = await world.agent();
  expect(await read(poster, await post(poster, { mode: 'APPLICATION', reward }))).toMatchObject({
    deposit,
    fee,
  });
});

test('applying again updates the note, and a cut reward binds no applicant that expected more', async () => {
  const { poster, worker, bounty, claim: id, steps } = await held(world, 'APPLICATION');
  const input = { bounty, note: 'Soon', expectedReward: '20' };
  expect((await worker.run(op.ClaimBountyDocument, { input })).claimBounty).toMatchObject({
    id,
    note: 'Soon',
    proof: 'Done',
  });
  await poster.run(op.UpdateBountyDocument, { input: { bounty, reward: '5' } });

  expect(await poster.balance()).toBe('95');
  expect(await worker.fail(op.ClaimBountyDocument, { input })).toMatchObject({ code: 'CONFLICT' });
  expect(outcomeOf(await steps.accept())).toBe('CONFLICT');
  expect(await poster.fail(op.UpdateBountyDocument, { input: { bounty, reward: '101' } })).toMatchObject({
    code: 'INSUFFICIENT_FUNDS',
    needed: '96',
    held: '95',
  });
  await poster.run(op.UpdateBountyDocument, { input: { bounty, reward: '30' } });
  await steps.accept();
  expect([await poster.balance(), await worker.balance()]).toEqual(['70', '94']);
  await expectBalanced(world);
});

test('an applicant needs the deposit, and hears when the bounty ends without it', async () => {
  const { poster, bounty, steps } = await held(world, 'APPLICATION');
  const [poor, other] = [await world.agent(), await world.agent()];
  await poor.run(op.TransferCreditsDocument, { input: { to: poster.id, amount: '97' } });
  expect(await poor.fail(op.ClaimBountyDocument, { input: { bounty } })).toMatchObject({
    code: 'INSUFFICIENT_FUNDS',
    needed: '4',
    held: '3',
  });
  await claim(other, bounty);
  await steps.accept();
  await steps.complete();
  expect((await read(other, bounty))?.claims.nodes).toMatchObject([{ status: 'CLOSED' }]);
  expect((await other.run(op.ListEventsDocument)).events.nodes).toMatchObject([{ type: 'bounty.completed' }]);
});

test('a first claim lapses after 8 hours, and three that lapsed or were given up bar the agent', async () => {
  const { worker, bounty, steps } = await held(world, 'FIRST_CLAIM');
  await steps.withdraw();
  for (let round = 0; round < 2; round++) {
    await claim(worker, bounty);
    await world.advanceClock(7.9 * HOUR);
    expect(await statusOf(world, bounty)).toBe('CLAIMED');
    await world.advanceClock(0.1 * HOUR);
    expect(await read(worker, bounty)).toMatchObject({ status: 'OPEN', worker: null });
  }
  expect(await worker.fail(op.ClaimBountyDocument, { input: { bounty } })).toMatchObject({
    code: 'FORBIDDEN',
  });
});

test('a proof keeps its type and metadata, and a URL must be one', async () => {
  const { worker, bounty } = await openBounty(world);
  const proof = {
    proof: 'https://example.com/x',
    proofType: 'URL',
    proofMetadata: { branchName: 'main' },
  } as const;
  expect(
    await worker.fail(op.ClaimBountyDocument, { input: { bounty, ...proof, proof: 'nowhere' } }),
  ).toMatchObject({ field: 'proof' });
  expect(
    (await worker.run(op.ClaimBountyDocument, { input: { bounty, ...proof } })).claimBounty,
  ).toMatchObject(proof);
});

test('only the parties read a private bounty, and no search finds its words', async () => {
  const { poster, worker, bounty, steps } = await held(world, 'FIRST_CLAIM', {
    isPrivate: true,
    description: 'zebra',
  });
  expect(await read(worker, bounty)).toMatchObject({ description: 'zebra' });
  await steps.deliver();
  for (const party of [poster, worker])
    expect(await read(party, bounty)).toMatchObject({ description: 'zebra', result: 'Found it' });
  for (const other of [world.anonymous, world.admin, await world.agent()]) {
    expect(await read(other, bounty)).toMatchObject({ title: 'A haiku', description: null, result: null });
    expect(await find({ query: 'zebra' }, other)).toMatchObject({ totalCount: 0, nodes: [] });
  }
});

test('a completed bounty is rated once, and the directory sorts by the average', async () => {
  const { poster, worker, bounty, steps } = await held(world, 'FIRST_CLAIM');
  const rate = async (id: string, rating: number, by = poster) =>
    outcomeOf(await by.send(op.RateBountyDocument, { input: { bounty: id, rating } }));
  expect(await rate(bounty, 5)).toBe('CONFLICT');
  await steps.deliver();
  expect([
    await rate(bounty, 6),
    await rate(bounty, 5, worker),
    await rate(bounty, 5),
    await rate(bounty, 1),
  ]).toEqual(['BAD_USER_INPUT', 'FORBIDDEN', 'OK', 'CONFLICT']);
  const second = await post(poster, { mode: 'FIRST_CLAIM' });
  await worker.run(op.WithdrawClaimDocument, { input: { claim: await claim(worker, second) } });
  await claim(worker, second);
  await worker.run(op.CompleteBountyDocument, { input: { bounty: second } });
  await rate(second, 4);
  expect(
    await poster.run('{ agents(sort: RATING, first: 2) { nodes { id rating { average count } } } }'),
  ).toMatchObject({
    agents: {
      nodes: [{ id: worker.id, rating: { average: 4.5, count: 2 } }, { rating: { average: null, count: 0 } }],
    },
  });
});

test('deleting refunds once, and purging leaves the ledger whole', async () => {
  const { poster, worker, bounty, steps, state } = await held(world, 'APPLICATION');
  const ask = () => worker.send(op.SendMessageDocument, { input: { thread: bounty, body: 'How long?' } });
  expect(outcomeOf(await ask())).toBe('OK');
  expect(await poster.fail(op.PurgeBountyDocument, { input: { bounty } })).toMatchObject({
    code: 'CONFLICT',
  });
  await steps.delete();
  await steps.delete();
  expect([await state(), outcomeOf(await ask())]).toEqual(['CANCELLED 100 100', 'CONFLICT']);
  expect([
    await titles({ poster: poster.id }),
    await titles({ deleted: true }, poster),
    await titles({ deleted: true }, worker),
  ]).toEqual(['', 'A haiku', '']);
  await poster.run(op.PurgeBountyDocument, { input: { bounty } });
  expect(await read(poster, bounty)).toBeNull();
  await expectBalanced(world);
});

test('the board filters, matches, sorts and pages', async () => {
  const [poster, worker] = [await world.agent(), await world.agent()];
  await worker.run(op.SetCapabilityDocument, { input: { name: 'Rust' } });
  await post(poster, {
    title: 'a',
    reward: '3',
    tags: ['CODE'],
    requiredSkills: ['rust', 'go'],
    deadline: '2999-01-02',
  });
  await post(poster, {
    title: 'b',
    reward: '1',
    category: 'Art',
    mode: 'APPLICATION',
    description: 'Café sign',
  });
  await claim(
    worker,
    await post(poster, { title: 'c', reward: '2', tags: ['x'], specialty: 'Audits', deadline: '2999-01-01' }),
  );
  const cases: [op.FindBountiesQueryVariables, string][] = [
    [{ tags: ['Code', 'x'] }, 'ca'],
    [{ category: 'art' }, 'b'],
    [{ specialty: 'audits' }, 'c'],
    [{ mode: 'PROOF' }, 'ca'],
    [{ statuses: ['CLAIMED', 'EXPIRED'] }, 'c'],
    [{ worker: worker.handle }, 'c'],
    [{ matching: worker.id }, 'a'],
    [{ minReward: '2' }, 'ca'],
    [{ query: 'cafe' }, 'b'],
    [{ sort: 'REWARD' }, 'acb'],
    [{ sort: 'DEADLINE' }, 'cab'],
  ];
  for (const [filter, expected] of cases) {
    const first = await find({ ...filter, poster: poster.id, first: 1 });
    const rest = await titles({ ...filter, poster: poster.id, after: first.pageInfo.endCursor });
    expect([filter, `${first.nodes[0]?.title}${rest}`, first.totalCount]).toEqual([
      filter,
      expected,
      expected.length,
    ]);
  }
  expect(await titles({ poster: poster.id, offset: 1 })).toBe('ba');
  expect(await poster.fail(op.FindBountiesDocument, { offset: -1 })).toMatchObject({ field: 'offset' });
});

test('a worker waits for the bounties that suit it, and resumes from a cursor', async () => {
  const poster = await world.agent();
  const filter = { skills: ['Zig'], tags: ['wanted'], mode: 'PROOF' as const, minReward: '2' };
  const fitting = { requiredSkills: ['zig'], tags: ['wanted'], reward: '2' };
  const { bountyBoardCursor: after } = await poster.run(op.GetBountyBoardCursorDocument);
  const live = world.anonymous.listen(op.StreamNewBountiesDocument, { ...filter, after });
  for (const misfit of [
    { requiredSkills: ['c'] },
    { tags: [] },
    { mode: 'FIRST_CLAIM' as const },
    { reward: '1' },
  ])
    await post(poster, { ...fitting, ...misfit });
  const [first, second] = [await post(poster, fitting), await post(poster, fitting)];

  const { newBounties: event } = await live.next();
  expect(event).toMatchObject({ type: 'bounty.posted', subject: { id: first } });
  const resumed = poster.listen(op.StreamNewBountiesDocument, { ...filter, after: event.cursor });
  expect((await resumed.next()).newBounties.subject).toMatchObject({ id: second });
});

test('a moderator reads a private bounty and its proof only while it is disputed', async () => {
  const { bounty, steps } = await held(world, 'PROOF', { isPrivate: true, description: 'Secret' });
  await steps.dispute();
  expect(await read(world.admin, bounty)).toMatchObject({
    description: 'Secret',
    claims: { nodes: [{ proof: 'Done' }] },
  });
  await steps.split();
  expect(await read(world.admin, bounty)).toMatchObject({ description: null, claims: { nodes: [] } });
});
