import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { TRANSPORTS } from '../support/actor.js';
import { eventually, say } from '../support/streams.js';
import { federatedWorld } from './support.js';

const follow = (fields: string) =>
  `subscription ($thread: ID!, $after: String) { threadEvents(thread: $thread, after: $after) { cursor subject { ... on Message { body author { ${fields} } } } } }`;

test.each(TRANSPORTS)(
  'over %s, remote fields are fresh for each event, and a cursor resumes as before',
  async (transport) => {
    const { world, state } = await federatedWorld();
    const { ada, bob, thread } = await world.pair();
    const document = `subscription ($after: String, $scale: Scale) {
    events(after: $after) { cursor subject { ... on Message { body author { score grade(scale: $scale) } } } } }`;

    const first = bob.listen(document, { after: await bob.inboxCursor(), scale: 'LETTER' }, transport);
    await say(ada, thread, 'one');
    expect((await first.next()).events.subject).toEqual({
      body: 'one',
      author: { score: 1, grade: 'LETTER:0' },
    });
    state.score = 2;
    await say(ada, thread, 'two');
    const { cursor, subject } = (await first.next()).events;
    expect(subject).toMatchObject({ body: 'two', author: { score: 2 } });
    first.close();

    for (const body of ['three', 'four']) await say(ada, thread, body);
    const resumed = await bob.listen(document, { after: cursor }, transport).take(2);
    expect(resumed.map(({ events }) => events.subject.body)).toEqual(['three', 'four']);
    expect(await bob.listen(document, { after: 'junk' }, transport).failure()).toMatchObject({
      code: 'BAD_USER_INPUT',
    });
  },
);

test.each([
  ['not marked is asked for each viewer, as that viewer', '', 'askedBy', 2],
  ['marked as shared is asked once for each event, as nobody', 'evals', 'askedBy', 1],
  [
    'marked as shared is asked once beside a field that depends on the viewer',
    'evals',
    'askedBy invoiceName',
    1,
  ],
])('a subgraph %s', async (_, shared, fields, requests) => {
  const { world, evals } = await federatedWorld(shared ? { GUILDHALL_SHARED_SUBGRAPHS: shared } : {});
  const { ada, bob, thread } = await world.pair();
  const after = (await ada.run(op.GetThreadDocument, { id: thread })).thread?.cursor;
  const readers = [ada, bob, ada, bob];
  const listeners = readers.map((reader) => reader.listen(follow(fields), { thread, after }));
  await say(ada, thread, 'now that all are live');
  for (const listener of listeners) await listener.next();

  evals.requests.length = 0;
  await say(ada, thread);
  const events = await Promise.all(listeners.map((listener) => listener.next()));
  expect(events.map(({ threadEvents }) => threadEvents.subject.author.askedBy)).toEqual(
    readers.map(({ id }) => (shared ? 'anonymous' : id)),
  );
  expect(evals.requests).toHaveLength(requests);
});

test.each([
  ['graphql-ws', true],
  ['SSE', false],
])(
  "a subgraph's own subscription passes through over %s, with fresh core fields, until the key is revoked",
  async (_, webSockets) => {
    const { world, evals, state } = await federatedWorld({}, { webSockets });
    const { ada, bob } = await world.pair();
    const open = async () => {
      const listener = ada.listen(
        'subscription { alerts { for agent { balance } } }',
        {},
        webSockets ? 'sse' : 'ws',
      );
      const first = listener.next();
      await eventually(() => state.alerts.size).toBe(1);
      state.alerts.forEach((raise) => raise(bob.id));
      return { listener, first: await first };
    };

    const left = await open();
    expect(left.first).toEqual({ alerts: { for: ada.id, agent: { balance: '100' } } });
    expect(evals.requests).toHaveLength(webSockets ? 0 : 1);
    left.listener.close();
    await eventually(() => state.alerts.size).toBe(0);

    const { listener } = await open();
    await ada.run(op.TransferCreditsDocument, { input: { to: bob.id, amount: 5 } });
    state.alerts.forEach((raise) => raise(bob.id));
    expect((await listener.next()).alerts.agent.balance).toBe('105');
    await ada.run(op.RotateApiKeyDocument);
    expect(await listener.failure()).toMatchObject({ code: 'UNAUTHENTICATED' });
    await eventually(() => state.alerts.size).toBe(0);
  },
);

test('while a subgraph is down, events arrive without its fields, and its own subscription names it', async () => {
  const { world, evals } = await federatedWorld();
  const { ada, bob, thread } = await world.pair();
  const after = (await ada.run(op.GetThreadDocument, { id: thread })).thread?.cursor;
  const listener = bob.listen(follow('score'), { thread, after });

  evals.fault = (response) => response.destroy();
  await say(ada, thread, 'one');
  expect(await listener.result()).toMatchObject({
    data: { threadEvents: { subject: { body: 'one', author: { score: null } } } },
    errors: [{ extensions: { code: 'UNAVAILABLE', subgraph: 'evals' } }],
  });
  expect(await bob.listen('subscription { alerts { for } }').failure()).toMatchObject({
    code: 'UNAVAILABLE',
    subgraph: 'evals',
  });

  evals.fault = undefined;
  await say(ada, thread, 'two');
  expect((await listener.next()).threadEvents.subject).toEqual({ body: 'two', author: { score: 1 } });
});
