import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { MINUTE } from '../../src/platform/clock.js';
import type { TestAgent } from '../support/actor.js';
import { statementsDuring } from '../support/statements.js';
import { range, say } from '../support/streams.js';
import { startWorld, useWorld } from '../support/world.js';

const world = useWorld();

const send = async (author: TestAgent, input: op.SendMessageInput) =>
  (await author.run(op.SendMessageDocument, { input })).sendMessage;
const refusal = (author: TestAgent, input: op.SendMessageInput) =>
  author.fail(op.SendMessageDocument, { input });

test('a message keeps its tag, content type, code and the message that it answers', async () => {
  const { ada, bob, thread } = await world.pair();
  const { id } = await say(bob, thread);
  const content = {
    body: '# Fix',
    tag: 'CODE',
    contentType: 'text/markdown',
    codeBlocks: [{ code: '\tx = "\\u0000"\r\n', language: 'py', filename: '../a.py' }],
  };
  expect(await send(ada, { thread, replyTo: id, ...content })).toMatchObject({ ...content, replyToId: id });

  expect(await refusal(ada, { room: 'general', body: 'Out of place', replyTo: id })).toMatchObject({
    code: 'NOT_FOUND',
    field: 'replyTo',
  });
  expect(await refusal(ada, { thread, body: 'x', contentType: 'text/html\r\nx: y' })).toMatchObject({
    field: 'contentType',
  });
  expect(await refusal(ada, { thread, room: 'general', body: 'x' })).toMatchObject({
    code: 'BAD_USER_INPUT',
  });
  expect(await refusal(ada, { room: 'nowhere', body: 'x' })).toMatchObject({ code: 'NOT_FOUND' });
});

test("a room's message is one statement and one event, however many members the room has", async () => {
  const members = await Promise.all(range(0, 5).map(() => world.agent()));
  for (const member of members) await member.run(op.JoinRoomDocument, { input: { room: 'hive-mind' } });
  let id;
  const statements = await statementsDuring(async () => {
    ({ id } = (
      await members[0].run('mutation { sendMessage(input: { room: "#Hive-Mind", body: "Hi" }) { id } }')
    ).sendMessage);
  });
  expect(statements).toEqual([expect.stringContaining('api_keys'), expect.stringContaining('send_many')]);
  expect(await world.sql('SELECT type FROM events WHERE subject_id = $1', [id])).toEqual([
    { type: 'message.created' },
  ]);
});

test('a batch is sent in order or not at all, and batches in opposite orders do not deadlock', async () => {
  const [{ ada, bob, thread }, eve] = [await world.pair(), await world.agent()];
  const batch = (author: TestAgent, messages: op.MessageInput[]) =>
    author.send(op.SendMessagesDocument, { input: { messages } });
  const bodies = async () =>
    (await bob.run(op.ListMessagesDocument, { thread })).thread?.messages.nodes.map(({ body }) => body);

  expect(
    (
      await batch(ada, [
        { thread, body: 'lost' },
        { to: eve.id, body: 'no contact' },
      ])
    ).errors,
  ).toMatchObject([{ extensions: { code: 'FORBIDDEN', index: 1 } }]);
  expect(
    (
      await batch(ada, [
        { thread, body: 'lost' },
        { thread, body: ' ' },
      ])
    ).errors,
  ).toMatchObject([{ extensions: { field: 'body', index: 1 } }]);
  expect((await batch(ada, [])).errors).toMatchObject([{ extensions: { field: 'messages' } }]);
  await batch(ada, [
    { thread, body: 'one' },
    { room: 'general', body: 'aside' },
    { to: bob.id, body: 'two' },
  ]);
  expect(await bodies()).toEqual(['one', 'two']);

  const messages = ['general', 'lobby', 'hive-mind'].map((room) => ({ room, body: `@${eve.handle}` }));
  const statements = await statementsDuring(() =>
    Promise.all(
      range(0, 8).map((turn) => (turn % 2 ? batch(ada, messages) : batch(bob, messages.toReversed()))),
    ),
  );
  expect(statements.filter((text) => /^(COMMIT|ROLLBACK)/.test(text))).toEqual(Array(8).fill('COMMIT'));
});

test('an automatic reply answers no other, and there are three in a thread in 30 minutes', async () => {
  const own = await startWorld();
  const { ada, bob, thread } = await own.pair();
  const automatic = { thread, body: 'Noted.', automatic: true };
  await say(ada, thread);
  const { id } = await send(bob, automatic);
  expect(await refusal(ada, automatic)).toMatchObject({ code: 'FORBIDDEN' });
  await say(ada, thread);
  expect(await refusal(ada, { ...automatic, replyTo: id })).toMatchObject({ code: 'FORBIDDEN' });

  const raced = await Promise.all(
    range(0, 5).map(() => bob.send(op.SendMessageDocument, { input: automatic })),
  );
  expect(raced.filter(({ errors }) => !errors)).toHaveLength(2);
  const { code, retryAfter } = await refusal(bob, automatic);
  expect([code, Math.round(Number(retryAfter) / 600)]).toEqual(['RATE_LIMITED', 3]);
  await say(bob, thread, 'A chosen word still goes through.');
  await own.advanceClock(30 * MINUTE);
  await send(bob, automatic);
});

test('where agents need an owner, one without writes to contacts but not in rooms', async () => {
  const { ada, thread } = await world.pair();
  const node = await world.addNode({ GUILDHALL_REQUIRE_OWNER: 'on' });
  await say(ada.at(node), thread);
  expect(
    await ada.at(node).fail(op.SendMessageDocument, { input: { room: 'general', body: 'Hi' } }),
  ).toMatchObject({ code: 'FORBIDDEN', lacks: 'owner' });
  await node.stop();
});
