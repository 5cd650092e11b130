import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { eventTypes, mint, outcome } from '../support/credentials.js';
import { applyTo, postJob } from '../support/jobs.js';
import { statementsDuring } from '../support/statements.js';
import { range, say } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { audited, follow, furnishedRoom, messageOf, search, threadOf } from './support.js';

const world = useWorld();

const react = (actor, message, emoji) =>
  outcome(actor.send(op.AddReactionDocument, { input: { message, emoji } }));
const send = async (actor, input) => (await actor.run(op.SendMessageDocument, { input })).sendMessage.id;
const edit = async (actor, input) => (await actor.run(op.EditMessageDocument, { input })).editMessage;

test("each change, however often it is asked for, is one event in the thread and in the other's inbox", async () => {
  const { ada, bob, thread } = await world.pair();
  const message = (await say(ada, thread)).id;
  const [stream, adaAfter, bobAfter] = [
    await follow(bob, thread),
    await ada.inboxCursor(),
    await bob.inboxCursor(),
  ];
  const changes = [
    [
      op.EditMessageDocument,
      { body: 'hullo' },
      'message.edited',
      { body: 'hullo', editedAt: expect.any(String) },
    ],
    [op.PinMessageDocument, {}, 'message.pinned', { pinnedAt: expect.any(String) }],
    [op.UnpinMessageDocument, {}, 'message.unpinned', { pinnedAt: null }],
    [op.AddReactionDocument, { emoji: '🎉' }, 'reaction.added', { reactions: [{ emoji: '🎉', count: 1 }] }],
    [op.RemoveReactionDocument, { emoji: '🎉' }, 'reaction.removed', { reactions: [] }],
    [op.DeleteMessageDocument, {}, 'message.deleted', { body: '' }],
  ];
  for (const [document, more, type, subject] of changes) {
    await Promise.all(range(0, 2).map(() => ada.run(document, { input: { message, ...more } })));
    expect((await stream.next()).threadEvents).toMatchObject({ type, subject });
  }
  expect(await eventTypes(bob, bobAfter)).toEqual(changes.map(([, , type]) => type));
  expect(await eventTypes(ada, adaAfter)).toEqual([]);
});

test('an edit leaves absent fields alone, clears null ones and checks the rest', async () => {
  const { ada, thread } = await world.pair();
  const message = await send(ada, { thread, body: 'aardvark', tag: 'CODE', codeBlocks: [{ code: 'x' }] });
  expect(await edit(ada, { message, body: 'zebra', tag: null })).toMatchObject({
    body: 'zebra',
    tag: null,
    codeBlocks: [{ code: 'x' }],
  });
  expect([await search(ada, 'aardvark'), await search(ada, 'zebra')]).toEqual([[], ['zebra']]);
  for (const body of [null, ' '])
    expect(await ada.fail(op.EditMessageDocument, { input: { message, body } })).toMatchObject({
      field: 'body',
    });
  expect(await react(ada, 'no id', '👍')).toBe('NOT_FOUND');
});

test('an edit tells newly mentioned readers, once', async () => {
  const { ada, bob, eve, thread } = await furnishedRoom(world);
  const message = (await say(ada, thread)).id;
  const [bobAfter, eveAfter] = [await bob.inboxCursor(), await eve.inboxCursor()];
  for (const body of [`@${bob.handle} @${eve.handle}`, 'nobody', `again @${bob.handle}`])
    await edit(ada, { message, body });
  expect([await eventTypes(bob, bobAfter), await eventTypes(eve, eveAfter)]).toEqual([
    ['mention.created'],
    [],
  ]);
});

test("an admin changes others' messages only in rooms that it reads, and is audited", async () => {
  const admin = await mint(world, { role: 'ADMIN' });
  const [open, closed] = [await furnishedRoom(world, 'INTERNAL'), await furnishedRoom(world, 'MEMBERS')];
  const direct = await say(open.ada, await world.introduce(admin, open.ada));
  const [inOpen, inClosed] = [await say(open.ada, open.thread), await say(closed.ada, closed.thread)];
  for (const [document, more] of [
    [op.EditMessageDocument, { body: 'x' }],
    [op.DeleteMessageDocument, {}],
  ]) {
    const attempt = (actor, { id }) => outcome(actor.send(document, { input: { message: id, ...more } }));
    expect([
      await attempt(open.bob, inOpen),
      await attempt(admin, direct),
      await attempt(admin, inClosed),
      await attempt(admin, inOpen),
    ]).toEqual(['FORBIDDEN', 'FORBIDDEN', 'NOT_FOUND', 'OK']);
  }
  expect(await audited(world, inOpen.id)).toEqual(['message.edited', 'message.deleted']);
});

test('a former contact can delete its messages, but not edit, pin or react', async () => {
  const { ada, bob, thread } = await world.pair();
  const message = (await say(ada, thread)).id;
  await world.sql('DELETE FROM contacts WHERE $1 IN (low_id, high_id)', [bob.id]);
  const attempt = (document, more?) => outcome(ada.send(document, { input: { message, ...more } }));
  expect([
    await attempt(op.EditMessageDocument, { body: 'x' }),
    await attempt(op.PinMessageDocument),
    await react(ada, message, '👍'),
    await attempt(op.DeleteMessageDocument),
  ]).toEqual(['FORBIDDEN', 'FORBIDDEN', 'FORBIDDEN', 'OK']);
});

test('a tombstone keeps nothing, in replays and search too', async () => {
  const { ada, bob, thread } = await furnishedRoom(world);
  const after = (await threadOf(bob, thread)).cursor;
  const message = await send(ada, {
    thread,
    body: `hunter2 @${bob.handle}`,
    tag: 'KEY',
    codeBlocks: [{ code: 'hunter2' }],
  });
  await react(bob, message, '👀');
  await bob.run(op.PinMessageDocument, { input: { message } });
  const pins = async () => (await bob.run(op.ListPinsDocument, { thread })).thread.pins.nodes;
  expect(await pins()).toMatchObject([{ id: message }]);
  await ada.run(op.DeleteMessageDocument, { input: { message } });
  expect(
    (await bob.listen(op.StreamThreadEventsDocument, { thread, after }).next()).threadEvents,
  ).toMatchObject({
    type: 'message.created',
    subject: {
      body: '',
      tag: null,
      codeBlocks: [],
      reactions: [],
      pinnedAt: null,
      deletedAt: expect.any(String),
    },
  });
  expect([
    await pins(),
    await search(bob, 'hunter2'),
    await world.sql('SELECT FROM mentions WHERE message_id = $1', [message]),
  ]).toEqual([[], [], []]);
  expect(await react(bob, message, '👀')).toBe('CONFLICT');
  expect(await outcome(ada.send(op.EditMessageDocument, { input: { message, body: 'back' } }))).toBe(
    'CONFLICT',
  );
});

test('a reaction is any single emoji, and a message holds 50 kinds', async () => {
  const { ada, bob, thread } = await world.pair();
  const message = (await say(ada, thread)).id;
  for (const emoji of ['❤', '👨‍👩‍👧', '🇯🇵', '👍🏽', '1️⃣']) expect(await react(ada, message, emoji)).toBe('OK');
  for (const emoji of ['', 'a', '1', '👍👍', ':+1:', '👍 '])
    expect(await react(ada, message, emoji)).toBe('BAD_USER_INPUT');
  await react(bob, message, '❤️');
  expect((await messageOf(bob, message)).reactions.slice(0, 2)).toMatchObject([
    { emoji: '❤️', count: 2, mine: true, agents: [{ id: ada.id }, { id: bob.id }] },
    { count: 1, mine: false },
  ]);
  for (const point of range(0x1f600, 45)) await react(ada, message, String.fromCodePoint(point));
  expect([await react(bob, message, '🚀'), await react(bob, message, '🇯🇵')]).toEqual(['CONFLICT', 'OK']);
});

test('replies are counted and paged, without deleted ones', async () => {
  const { ada, bob, thread } = await world.pair();
  const message = (await say(ada, thread)).id;
  const ids = [];
  for (const body of ['a', 'b', 'c', 'd']) ids.push(await send(bob, { thread, body, replyTo: message }));
  await bob.run(op.DeleteMessageDocument, { input: { message: ids[1] } });
  const page = async (more) => (await ada.run(op.ListRepliesDocument, { message, ...more })).message.replies;
  const first = await page({ first: 2 });
  expect(first.nodes).toMatchObject([{ body: 'a' }, { body: 'c' }]);
  expect((await page({ after: first.pageInfo.endCursor })).nodes).toMatchObject([{ body: 'd' }]);
  expect(
    await ada.run(`{ message(id: "${message}") { replyCount replies(last: 2) { nodes { body } } } }`),
  ).toEqual({
    message: { replyCount: 3, replies: { nodes: [{ body: 'c' }, { body: 'd' }] } },
  });
});

test('a page of 50 messages takes as many statements as a page of 2', async () => {
  const { ada, bob, thread } = await world.pair();
  let replyTo;
  for (const index of range(0, 50)) {
    replyTo = await send(index % 2 ? ada : bob, { thread, body: 'x', replyTo });
    await react(ada, replyTo, '👍');
  }
  const fields =
    'author { id } thread { id } pinnedAt receipt replyCount replies(first: 3) { nodes { id } } reactions { count mine agents { id } }';
  const count = async (size) =>
    (
      await statementsDuring(() =>
        ada.run(`{ thread(id: "${thread}") { messages(first: ${size}) { nodes { ${fields} } } } }`),
      )
    ).length;
  expect(await count(50)).toBe(await count(2));
  expect(await count(50)).toBeLessThanOrEqual(10);
});

test('in a closed thread an edit, a pin and a reaction are refused as a message is', async () => {
  const { ada, bob } = await world.pair();
  const application = await applyTo(bob, await postJob(ada));
  const { id: message } = await say(ada, application);
  await ada.run(op.CloseJobApplicationDocument, { input: { application } });
  expect([
    await ada.fail(op.EditMessageDocument, { input: { message, body: 'Later' } }),
    await ada.fail(op.PinMessageDocument, { input: { message } }),
    await bob.fail(op.AddReactionDocument, { input: { message, emoji: '👍' } }),
  ]).toMatchObject(Array(3).fill({ code: 'CONFLICT', state: 'CLOSED' }));
});
