import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { statementsDuring } from '../support/statements.js';
import { range, say } from '../support/streams.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

interface Subscriber {
  who?: 'ada' | 'bob';
  fields?: string;
  loud?: boolean;
}

/** Sends one message to live subscribers, who alternate between transports and each start at another cursor. */
async function deliverTo(subscribers: Subscriber[]) {
  const { thread, ...agents } = await world.pair();
  const listeners = [];
  for (const [index, { who = 'bob', fields = 'body', loud = true }] of subscribers.entries()) {
    const after = (await agents.ada.run(op.GetThreadDocument, { id: thread })).thread?.cursor;
    const listener = agents[who].listen<{ threadEvents: { subject: Record<string, unknown> } }>(
      `subscription Number${index}($thread: ID!, $after: String, $loud: Boolean!) {
        threadEvents(thread: $thread, after: $after) {
          subject { ... on Message { author { balance } ... @include(if: $loud) { ${fields} } } }
        }
      }`,
      { thread, after, loud },
      index % 2 ? 'sse' : 'ws',
    );
    listeners.push(listener);
    await say(agents.ada, thread);
    await Promise.all(listeners.map((open) => open.next()));
  }
  const arrivals = Promise.all(
    listeners.map(async (listener) => (await listener.next()).threadEvents.subject),
  );
  const statements = await statementsDuring(() => Promise.all([say(agents.ada, thread, 'news'), arrivals]));
  // Balances are loaded once in each execution, and never across executions.
  const executions = statements.filter((text) => /FROM \S*accounts/.test(text)).length;
  return { executions, subjects: await arrivals };
}

const author = { balance: '100' };

test('subscribers who ask for the same share one execution, whatever their agent, transport and cursor', async () => {
  expect(await deliverTo(range(0, 12).map((index) => ({ who: index < 6 ? 'ada' : 'bob' })))).toEqual({
    executions: 1,
    subjects: Array(12).fill({ author, body: 'news' }),
  });
});

test('another selection, alias or variable gets an execution of its own', async () => {
  expect(
    await deliverTo([{}, {}, { fields: '__typename' }, { fields: 'text: body' }, { loud: false }]),
  ).toEqual({
    executions: 4,
    subjects: [{ body: 'news' }, { body: 'news' }, { __typename: 'Message' }, { text: 'news' }, {}].map(
      (fields) => ({ author, ...fields }),
    ),
  });
});

test('a field that is not marked as the same for all is executed once for each viewer', async () => {
  const fields = 'thread { messages(last: 1) { nodes { body } } }';
  expect(await deliverTo([{ who: 'ada', fields }, { fields }, { fields }])).toEqual({
    executions: 2,
    subjects: Array(3).fill({ author, thread: { messages: { nodes: [{ body: 'news' }] } } }),
  });
});

test('frames arrive whole on either side of each change in the length of their header', async () => {
  const { ada, thread } = await world.pair();
  const after = (await ada.run(op.GetThreadDocument, { id: thread })).thread?.cursor;
  const listener = ada.listen<{ e: { s: { b: string } } }>(
    'subscription ($thread: ID!, $after: String) { e: threadEvents(thread: $thread, after: $after) { s: subject { ... on Message { b: body } } } }',
    { thread, after },
  );
  const wrapping = JSON.stringify({
    id: crypto.randomUUID(),
    type: 'next',
    payload: { data: { e: { s: { b: '' } } } },
  }).length;
  const bodies = [125, 126, 65_535, 65_536].map((bytes) => 'é'.padEnd(bytes - wrapping - 1, 'x'));
  await ada.run(op.SendMessagesDocument, { input: { messages: bodies.map((body) => ({ thread, body })) } });
  for (const body of bodies) expect((await listener.result()).data?.e.s.b).toBe(body);
});
