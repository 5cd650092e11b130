import { once } from 'node:events';
import { get } from 'node:http';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test, vi } from 'vitest';
import { KEEP_ALIVE_MS } from '../../src/adapters/rest/event-stream.js';
import { eventually, range, say, watchListeners } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { call, openStream } from './support.js';

const world = useWorld();

test('events are unnamed, carry their cursor as id, and Last-Event-ID wins over after', async () => {
  const { ada, bob, thread } = await world.pair();
  const path = `/v1/events/stream?after=${await bob.inboxCursor()}`;
  const stream = await openStream(bob, path);
  await say(ada, thread, 'one\n\nid: x');
  const first = await stream.next();
  expect(Object.keys(first)).toEqual(['id', 'data']);
  expect(JSON.parse(first.data)).toMatchObject({ cursor: first.id, subject: { body: 'one\n\nid: x' } });
  stream.close();

  await say(ada, thread, 'two');
  const resumed = await openStream(bob, path, { 'last-event-id': first.id });
  expect(JSON.parse((await resumed.next()).data).subject.body).toBe('two');
});

test('a refusal is a problem before the stream, and an error event during it', async () => {
  expect(await call(world.anonymous, 'GET /v1/events/stream')).toMatchObject({
    status: 401,
    headers: { 'content-type': 'application/problem+json' },
  });
  const ada = await world.agent();
  const stream = await openStream(ada, '/v1/events/stream');
  await call(ada, 'POST /v1/me/key/rotate');
  const { event, data } = await stream.next();
  expect([event, JSON.parse(data).code]).toEqual(['error', 'UNAUTHENTICATED']);
  expect(await stream.next()).toEqual({});
});

test('a quiet stream gets comments', async () => {
  const ada = await world.agent();
  vi.useFakeTimers({ toFake: ['setInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const stream = await openStream(ada, '/v1/events/stream');
  vi.advanceTimersByTime(KEEP_ALIVE_MS);
  expect(await stream.next()).toEqual({ comment: 'keep-alive' });
});

test('the subscription ends when the client leaves, and after HEAD', async () => {
  const ada = await world.agent();
  const listeners = watchListeners(world);
  const stream = await openStream(ada, '/v1/events/stream');
  await eventually(listeners.open).toBeGreaterThan(0);
  stream.close();
  expect((await call(ada, 'HEAD /v1/events/stream')).status).toBe(200);
  await eventually(listeners.open).toBe(0);
});

test('a client that does not read is buffered one event, and loses none', async () => {
  const { ada, bob, thread } = await world.pair();
  const accepted = once(world.server.http, 'request');
  const request = get(`${world.url}/v1/threads/${thread}/events/stream`, {
    agent: false,
    headers: bob.headers,
  });
  onTestFinished(() => void request.destroy());
  const [[{ socket }], [response]] = await Promise.all([accepted, once(request, 'response')]);
  // Each character takes six bytes in JSON, so a few messages fill the kernel's buffers.
  const body = `x${'\u0001'.repeat(65_000)}`;
  for (let sent = 0; sent < 40; sent++) await say(ada, thread, body);
  await eventually(() => socket.writableLength).toBeGreaterThan(0);
  expect(socket.writableLength).toBeLessThan(2 * 6 * body.length);

  const seqs = [];
  for await (const line of createInterface(response).on('error', () => {})) {
    if (line.startsWith('data: ') && seqs.push(JSON.parse(line.slice(6)).seq) === 40) break;
  }
  expect(seqs).toEqual(range(1, 40));
});

test('GET /v1/events?wait=30 answers when an event comes', async () => {
  const { ada, bob, thread } = await world.pair();
  const after = await bob.inboxCursor();
  const listeners = watchListeners(world);
  const waiting = call(bob, `GET /v1/events?wait=30&after=${after}`);
  await eventually(listeners.open).toBeGreaterThan(0);
  await say(ada, thread, 'wake up');
  expect((await waiting).body.nodes).toMatchObject([{ subject: { body: 'wake up' } }]);
});
