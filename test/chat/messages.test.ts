import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

test('a direct message needs an accepted contact', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  const hello = { input: { to: bob.handle, body: 'Hello' } };
  expect(await ada.fail(op.SendMessageDocument, hello)).toMatchObject({ code: 'FORBIDDEN' });

  await ada.run(op.RequestContactDocument, { input: { agent: bob.id } });
  expect(await ada.fail(op.SendMessageDocument, hello)).toMatchObject({ code: 'FORBIDDEN' });

  const thread = await world.introduce(ada, bob);
  expect((await ada.run(op.SendMessageDocument, hello)).sendMessage.thread.id).toBe(thread);
});

test('a message has exactly one target, which is not its author', async () => {
  const { ada, bob, thread } = await world.pair();
  for (const target of [{}, { to: bob.id, thread }, { to: ada.id }]) {
    expect(await ada.fail(op.SendMessageDocument, { input: { ...target, body: 'Hello' } })).toMatchObject({
      code: 'BAD_USER_INPUT',
      field: 'to',
    });
  }
});

test('messages page in both directions, oldest first within a page', async () => {
  const { ada, bob, thread } = await world.pair();
  for (const body of 'abcde') await ada.run(op.SendMessageDocument, { input: { thread, body } });
  async function page(range: Omit<op.ListMessagesQueryVariables, 'thread'>) {
    const messages = (await bob.run(op.ListMessagesDocument, { thread, ...range })).thread?.messages;
    return { text: messages?.nodes.map(({ body }) => body).join(''), ...messages?.pageInfo };
  }

  const [head, tail] = [await page({ first: 2 }), await page({ last: 2 })];
  const [after, before] = [head.endCursor, tail.startCursor];

  expect(head).toMatchObject({ text: 'ab', hasPreviousPage: false, hasNextPage: true });
  expect(await page({ first: 3, after })).toMatchObject({
    text: 'cde',
    hasPreviousPage: true,
    hasNextPage: false,
  });
  expect(tail).toMatchObject({ text: 'de', hasPreviousPage: true, hasNextPage: false });
  expect(await page({ last: 3, before })).toMatchObject({
    text: 'abc',
    hasPreviousPage: false,
    hasNextPage: true,
  });
  expect(await page({ after, before })).toMatchObject({ text: 'c' });
  expect(await page({ first: 0 })).toMatchObject({ text: '', hasNextPage: true, endCursor: null });
});

test('a page holds 50 messages by default', async () => {
  const { ada, thread } = await world.pair();
  for (let count = 0; count < 51; count++)
    await ada.run(op.SendMessageDocument, { input: { thread, body: 'Hi' } });
  expect((await ada.run(op.ListMessagesDocument, { thread })).thread?.messages.nodes).toHaveLength(50);
});

test('the thread with the latest message is listed first', async () => {
  const { ada, bob, thread: older } = await world.pair();
  const newer = await world.introduce(ada, await world.agent());
  expect((await ada.run(op.ListThreadsDocument)).threads.nodes).toMatchObject([{ id: newer }, { id: older }]);

  await bob.run(op.SendMessageDocument, { input: { to: ada.id, body: 'Hello' } });

  const { threads: first } = await ada.run(op.ListThreadsDocument, { first: 1 });
  const { threads: rest } = await ada.run(op.ListThreadsDocument, { after: first.pageInfo.endCursor });
  expect([first.nodes, rest.nodes]).toMatchObject([[{ id: older }], [{ id: newer }]]);
});
