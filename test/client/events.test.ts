import { expect, onTestFinished, test } from 'vitest';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import { createClient } from '../../src/client/index.js';
import { STARTING_POINTS } from '../../src/client/starting-points.js';
import { useWorld } from '../support/world.js';
import { type Fault, startProxy } from './proxy.js';

const world = useWorld();

async function listenerBehind(faults: Fault[], silenceMs?: number) {
  const { ada, bob, thread } = await world.pair();
  const proxy = await startProxy(world.url, ...faults);
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  return {
    proxy,
    thread,
    stop,
    signal: stop.signal,
    after: await bob.inboxCursor(),
    client: createClient({ url: proxy.url, apiKey: bob.apiKey, retryDelayMs: 5, silenceMs }),
    send: (body: string) => createClient(ada).sendMessage({ to: bob.handle, body }),
  };
}

const message = (body: string) => ({ value: { subject: { body } } });

test('every subscription that resumes has a starting point', () => {
  const resuming = builtInCatalog().operations.filter(
    ({ kind, variables }) => kind === 'subscription' && variables.includes('after'),
  );
  expect(Object.keys(STARTING_POINTS)).toEqual(
    expect.arrayContaining(resuming.flatMap(({ rootFields }) => rootFields)),
  );
});

test.each(['inbox', 'thread'])('a drop before the first %s event loses nothing', async (stream) => {
  const { client, send, thread, signal } = await listenerBehind([
    'pass',
    (response) => send('meanwhile').then(() => response.destroy()),
  ]);
  const events =
    stream === 'inbox' ? client.events({ signal }) : client.streamThreadEvents({ thread }, { signal });
  expect(await events.next()).toMatchObject(message('meanwhile'));
});

test('a silent connection is replaced', async () => {
  const { client, send, after, signal } = await listenerBehind(['mute'], 500);
  await send('hello');
  expect(await client.events({ after, signal }).next()).toMatchObject(message('hello'));
});

test('it resumes after its server stops', async () => {
  const { client, send, after, signal, proxy } = await listenerBehind([]);
  const node = await world.addNode();
  proxy.target = node.url;
  const events = client.events({ after, signal });
  await send('one');
  expect(await events.next()).toMatchObject(message('one'));
  await node.stop();
  await send('two');
  proxy.target = world.url;
  expect(await events.next()).toMatchObject(message('two'));
});

test('an event whose handler did not finish comes again from the store', async () => {
  const { client, send, after, signal } = await listenerBehind([]);
  let saved: string | undefined;
  const store = { load: () => saved, save: (cursor: string) => (saved = cursor) };
  await send('handled');
  await send('not handled');
  for await (const { subject } of client.events({ after, store })) {
    if (subject?.__typename === 'Message' && subject.body === 'not handled') break;
  }
  expect(await client.events({ after, store, signal }).next()).toMatchObject(message('not handled'));
});

test('members that it does not know pass through', async () => {
  const events = { cursor: 'c', type: 'kite.flown', subject: { __typename: 'Kite' } };
  const { client, after, signal } = await listenerBehind([
    (response) =>
      response
        .writeHead(200, { 'content-type': 'text/event-stream' })
        .write(`event: next\ndata: ${JSON.stringify({ data: { events } })}\n\n`),
  ]);
  expect((await client.events({ after, signal }).next()).value).toEqual(events);
});

test('a signal ends the loop, and a lasting refusal throws', async () => {
  const { client, after, signal, stop } = await listenerBehind([() => stop.abort()]);
  expect(await client.events({ after, signal }).next()).toMatchObject({ done: true });
  await expect(client.events({ after: 'nonsense' }).next()).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  await expect(
    createClient({ url: world.url, apiKey: 'wrong' }).events({ after }).next(),
  ).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});
