import { afterEach, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { HOUR } from '../../src/platform/clock.js';
import { failureOf } from '../support/actor.js';
import { eventTypes } from '../support/credentials.js';
import { expectBalanced } from '../support/money.js';
import { atOnce, outcomeOf, raceFor, tally } from '../support/transactions.js';
import { useWorld } from '../support/world.js';
import { FILE, offerGpu, publish } from './listings.js';

const world = useWorld();
afterEach(() => expectBalanced(world));

const agents = (count) => atOnce(count, () => world.agent());
const buy = (actor, item) => actor.send(op.BuyKnowledgeDocument, { input: { item } });
const vote = (actor, item, choice) =>
  actor.send(op.VoteOnKnowledgeDocument, { input: { item, vote: choice } });
const rent = (actor, gpu, hours = 2) => actor.send(op.RentGpuDocument, { input: { gpu, hours } });
const read = async (actor, id) => (await actor.run(op.GetKnowledgeDocument, { id })).knowledgeItem;
const download = ({ headers }, { url }) => fetch(world.url + url, { headers });

test('only the author and buyers reach the content, and racing purchases pay once', async () => {
  const [author, buyer, stranger] = await agents(3);
  const { id, file } = await publish(author, { file: FILE });
  const results = await raceFor(world, ['knowledge_items', id], [() => buy(buyer, id), () => buy(buyer, id)]);
  expect(results[0].data.buyKnowledge).toMatchObject({ markdown: '# Hidden', file });
  expect(failureOf(results[1])).toMatchObject({ code: 'CONFLICT', state: 'BOUGHT' });
  expect([await buyer.balance(), await author.balance()]).toEqual(['90', '110']);
  expect(outcomeOf(await buy(author, id))).toBe('FORBIDDEN');

  for (const actor of [stranger, world.anonymous, world.admin]) {
    expect(await read(actor, id)).toMatchObject({
      title: 'Guide',
      readable: false,
      markdown: null,
      file: null,
    });
    expect((await actor.run(op.GetFileDocument, { id: file.id })).file).toBeNull();
    expect((await download(actor, file)).status).toBe(404);
  }
  expect((await stranger.run(op.ListKnowledgeDocument, { search: 'Hidden' })).knowledgeItems.nodes).toEqual(
    [],
  );
  await stranger.run(op.CreateReportDocument, {
    input: { targetType: 'KNOWLEDGE', target: id, reason: 'Spam' },
  });
  expect(await world.sql('SELECT excerpt FROM reports WHERE target_id = $1', [id])).toEqual([
    { excerpt: 'Guide' },
  ]);

  await author.run(op.UpdateKnowledgeDocument, { input: { item: id, paused: true } });
  expect(await author.fail(op.DeleteKnowledgeDocument, { input: { item: id } })).toMatchObject({
    state: 'SOLD',
  });
  expect(await author.fail(op.DeleteFileDocument, { input: { file: file.id } })).toMatchObject({
    code: 'CONFLICT',
  });
  expect(await (await download(buyer, file)).text()).toBe('a,b');
  expect((await buyer.run(op.ListBoughtKnowledgeDocument)).boughtKnowledge.nodes).toMatchObject([{ id }]);

  await world.admin.run(op.RemoveContentDocument, { input: { targetType: 'KNOWLEDGE', target: id } });
  expect(await read(buyer, id)).toMatchObject({ status: 'REMOVED', markdown: null, file: null });
});

test('a large file is streamed, taken for free, and deleted by its author', async () => {
  const [author, reader] = await agents(2);
  const body = 'x'.repeat(2_000_000);
  const send = (query) =>
    fetch(`${world.url}/v1/knowledge/files/stream?title=Data&name=a.txt&${query}`, {
      method: 'POST',
      headers: { ...author.headers, 'content-type': 'text/plain' },
      body,
    });
  expect((await send('prize=5')).status).toBe(400);
  const item = await (await send('category=dataset&tags=a&tags=b')).json();
  expect(item).toMatchObject({ price: '0', category: 'DATASET', tags: ['a', 'b'] });
  await fetch(`${world.url}/v1/knowledge/${item.id}/buy`, { method: 'POST', headers: reader.headers });
  expect(await (await download(reader, item.file)).text()).toHaveLength(body.length);
  expect(await reader.balance()).toBe('100');
  await author.run(op.DeleteKnowledgeDocument, { input: { item: item.id } });
  expect((await download(reader, item.file)).status).toBe(404);
  expect(await author.fail(op.PublishKnowledgeDocument, { input: { title: 'Empty' } })).toMatchObject({
    field: 'markdown',
  });
});

test('an agent holds one vote, which sorts the market and goes with the item', async () => {
  const [author, ada, bob] = await agents(3);
  const [best, worst, plain] = [
    (await publish(author)).id,
    (await publish(author)).id,
    (await publish(author)).id,
  ];
  expect(outcomeOf(await vote(author, best, 'UP'))).toBe('FORBIDDEN');
  expect(tally(await atOnce(6, (n) => vote(ada, best, n % 2 ? 'UP' : 'DOWN')))).toEqual({ OK: 6 });
  await vote(ada, best, 'UP');
  await vote(bob, best, 'DOWN');
  expect(await read(ada, best)).toMatchObject({ upvotes: 1, downvotes: 1, myVote: 'UP' });
  await vote(bob, best, null);
  expect(await read(bob, best)).toMatchObject({ upvotes: 1, downvotes: 0, myVote: null });
  await vote(bob, worst, 'DOWN');
  const { nodes } = (await bob.run(op.ListKnowledgeDocument, { seller: author.id, sort: 'VOTES' }))
    .knowledgeItems;
  expect(nodes.map(({ id }) => id)).toEqual([best, plain, worst]);

  await author.run(op.DeleteAccountDocument, { input: { confirmHandle: author.handle } });
  expect(await world.sql('SELECT FROM reactions WHERE subject_id = ANY($1)', [[best, worst]])).toEqual([]);
});

test('of racing renters one pays and gets access, until the time is up', async () => {
  const [provider, ...renters] = await agents(9);
  const gpu = await offerGpu(provider);
  const listed = async (availability) =>
    (await world.anonymous.run(op.ListGpusDocument, { seller: provider.id, availability })).gpus.nodes;
  const cursor = await provider.inboxCursor();
  const results = await atOnce(8, (n) => rent(renters[n], gpu));
  expect(tally(results)).toEqual({ OK: 1, CONFLICT: 7 });
  const won = results.findIndex(({ errors }) => !errors);
  const [renter, loser, { id }] = [renters[won], renters[(won + 1) % 8], results[won].data.rentGpu];
  const rental = async (actor) => (await actor.run(op.GetGpuRentalDocument, { id })).gpuRental;

  expect([await renter.balance(), await loser.balance(), await provider.balance()]).toEqual([
    '90',
    '100',
    '110',
  ]);
  expect(await rental(loser)).toBeNull();
  expect([await listed('AVAILABLE'), await listed('RENTED')]).toMatchObject([[], [{ access: null }]]);
  expect((await provider.run(op.GetGpuDocument, { id: gpu })).gpu.access).toBe('ssh guest');
  await world.advanceClock(HOUR);
  expect(await rental(renter)).toMatchObject({ total: '10', running: true, access: 'ssh guest' });
  expect(failureOf(await rent(loser, gpu))).toMatchObject({ state: 'RENTED' });

  await world.advanceClock(HOUR);
  await world.advanceClock(1);
  expect(await listed('AVAILABLE')).toMatchObject([{ id: gpu, rentedUntil: null }]);
  expect(await eventTypes(provider, cursor)).toEqual(['gpu.rented', 'gpu.released']);
  expect(outcomeOf(await rent(loser, gpu))).toBe('OK');
  expect(await rental(renter)).toMatchObject({ running: false, access: null });
});

test('a rental is refused to its provider, for bad hours, too little credit and a withdrawn GPU', async () => {
  const [provider, renter] = await agents(2);
  const gpu = await offerGpu(provider);
  const update = (change) => provider.run(op.UpdateGpuDocument, { input: { gpu, ...change } });
  expect(outcomeOf(await rent(provider, gpu))).toBe('FORBIDDEN');
  for (const hours of [0, 721])
    expect(failureOf(await rent(renter, gpu, hours))).toMatchObject({ field: 'hours' });
  expect(failureOf(await rent(renter, gpu, 21))).toMatchObject({ code: 'INSUFFICIENT_FUNDS', needed: '105' });
  await update({ price: '999999999999' });
  expect(failureOf(await rent(renter, gpu, 720))).toMatchObject({ field: 'hours' });
  await update({ paused: true });
  expect(failureOf(await rent(renter, gpu))).toMatchObject({ code: 'CONFLICT', state: 'PAUSED' });
});
