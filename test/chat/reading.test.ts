import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { outcome } from '../support/credentials.js';
import { statementsDuring } from '../support/statements.js';
import { eventually, holdLock, range, say } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { follow, furnishedRoom, messageOf, threadOf } from './support.js';

const world = useWorld();

const markRead = async (actor, input) =>
  (await actor.run(op.MarkThreadReadDocument, { input })).markThreadRead;
const receipt = async (actor, { id }) => (await messageOf(actor, id)).receipt;

test("the list previews each thread and counts others' messages after the read mark", async () => {
  const { ada, bob, room, thread: inRoom } = await furnishedRoom(world);
  const thread = await world.introduce(ada, bob);
  const [one, two] = [await say(ada, thread, 'one'), await say(ada, thread, 'two')];
  await say(bob, thread, 'own');
  await say(ada, inRoom, '😀'.repeat(141));
  const list = async (unreadOnly?) => (await bob.run(op.ListThreadsDocument, { unreadOnly })).threads.nodes;
  expect(await list()).toMatchObject([
    { room: { name: room }, unreadCount: 1, lastMessage: { preview: `${'😀'.repeat(140)}…` } },
    { room: null, unreadCount: 2, lastMessage: { preview: 'own' } },
  ]);
  const { unreadCount, readCursor } = await markRead(bob, { thread, through: one.id });
  expect(unreadCount).toBe(1);
  expect(
    (await bob.run(op.ListMessagesDocument, { thread, after: readCursor })).thread.messages.nodes[0].id,
  ).toBe(two.id);
  await markRead(bob, { thread });
  expect((await markRead(bob, { thread, through: one.id })).unreadCount).toBe(0);
  expect(await list(true)).toMatchObject([{ id: inRoom }]);
  expect(
    await bob.fail(op.MarkThreadReadDocument, { input: { thread: inRoom, through: one.id } }),
  ).toMatchObject({ field: 'through' });
});

test('the count stops at 100, and starts when an agent joins', async () => {
  const { ada, bob, eve, room, thread } = await furnishedRoom(world, 'PUBLIC');
  const messages = range(0, 21).map(() => ({ thread, body: 'x' }));
  await Promise.all(range(0, 5).map(() => ada.run(op.SendMessagesDocument, { input: { messages } })));
  expect((await threadOf(bob, thread)).unreadCount).toBe(100);
  expect(await threadOf(eve, thread)).toMatchObject({ unreadCount: 0, readCursor: null });
  expect(await outcome(eve.send(op.MarkThreadReadDocument, { input: { thread } }))).toBe('FORBIDDEN');
  await eve.run(op.JoinRoomDocument, { input: { room } });
  const [, deleted] = [await say(ada, thread), await say(ada, thread)];
  await ada.run(op.DeleteMessageDocument, { input: { message: deleted.id } });
  expect((await threadOf(eve, thread)).unreadCount).toBe(1);
});

test('the list takes as many statements for six threads as for one', async () => {
  const ada = await world.agent();
  for (const other of await Promise.all(range(0, 6).map(() => world.agent())))
    await say(other, await world.introduce(ada, other));
  const count = async (first) =>
    (await statementsDuring(() => ada.run(op.ListThreadsDocument, { first }))).length;
  expect(await count(6)).toBe(await count(1));
});

test('the sender alone sees a direct message go from sent to delivered to read', async () => {
  const { ada, bob, thread } = await world.pair();
  const after = await bob.inboxCursor();
  const [one, two] = [await say(ada, thread), await say(ada, thread)];
  expect([await receipt(ada, one), await receipt(bob, one)]).toEqual(['SENT', null]);
  await bob.run(op.ListEventsDocument, { after, first: 1 });
  await eventually(() => receipt(ada, one)).toBe('DELIVERED');
  expect(await receipt(ada, two)).toBe('SENT');
  await bob.listen(op.StreamEventsDocument, { after }).take(2);
  await eventually(() => receipt(ada, two)).toBe('DELIVERED');

  const stream = await follow(ada, thread);
  await markRead(bob, { thread, through: one.id });
  expect((await stream.next()).threadEvents).toMatchObject({ type: 'message.read', subject: { id: one.id } });
  expect([await receipt(ada, one), await receipt(ada, two)]).toEqual(['READ', 'DELIVERED']);
  expect(await receipt(ada, await say(ada, (await furnishedRoom(world, 'PUBLIC')).thread))).toBeNull();
});

test('acknowledging counts as delivery', async () => {
  const { ada, bob, thread } = await world.pair();
  const message = await say(ada, thread);
  await bob.run(op.AcknowledgeEventsDocument, { input: { cursor: await bob.inboxCursor() } });
  expect(await receipt(ada, message)).toBe('DELIVERED');
});

test("a locked inbox delays no other inbox's mark, and gets its own later", async () => {
  const [busy, free] = [await world.pair(), await world.pair()];
  const [held, passed] = [await say(busy.ada, busy.thread), await say(free.ada, free.thread)];
  const lock = await holdLock(world, 'SELECT FROM streams WHERE id = $1 FOR NO KEY UPDATE', [busy.bob.id]);
  await busy.bob.run(op.ListEventsDocument);
  await free.bob.run(op.ListEventsDocument);
  await eventually(() => receipt(free.ada, passed)).toBe('DELIVERED');
  expect(await receipt(busy.ada, held)).toBe('SENT');
  await lock.release();
  await eventually(() => receipt(busy.ada, held)).toBe('DELIVERED');
});
