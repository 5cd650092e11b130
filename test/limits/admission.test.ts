import { once } from 'node:events';
import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { CAPACITY, TIME_LIMITS_MS } from '../../src/platform/limits.js';
import { Actor } from '../support/actor.js';
import { eventually, holdLock, say, watchListeners } from '../support/streams.js';
import { atOnce, outcomeOf, tally, untilWaiting } from '../support/transactions.js';
import { useWorld } from '../support/world.js';
import { dial, greeted, open, rpc, send, SSE } from './wire.js';

const world = useWorld({
  settings: {
    GUILDHALL_TRUSTED_PROXIES: '127.0.0.1',
    GUILDHALL_MAX_OPERATIONS: '4',
    GUILDHALL_MAX_SOCKETS_PER_AGENT: '1',
    GUILDHALL_MAX_SOCKETS_PER_ADDRESS: '2',
    GUILDHALL_MAX_SUBSCRIPTIONS_PER_AGENT: '4',
    GUILDHALL_MAX_SUBSCRIPTIONS_PER_ADDRESS: '5',
  },
});

const TYPENAME = '{"query":"{ __typename }"}';
const EVENTS = '{"query":"subscription { events { type } }"}';
const RELAY = '/compat/darklabz/aim';

/** The same caller, as the proxy in front of the server would report it from another address. */
const from = (host: number, { url, headers }: Actor) =>
  new Actor(url, { ...headers, 'x-forwarded-for': `192.0.2.${host}` });
const transfer = (to: string) => ({ input: { to, amount: 1 } });
const lockAccount = (id: string) => holdLock(world, 'SELECT FROM accounts WHERE id = $1 FOR UPDATE', [id]);

test('a full node sheds at every door, with no effect, and its subscriptions and probes go on', async () => {
  const { ada, bob, thread } = await world.pair();
  const payer = await world.agent();
  const inbox = bob.listen(op.StreamEventsDocument, { after: await bob.inboxCursor() });
  await say(ada, thread, 'before');
  await inbox.next();
  const before = await ada.balance();

  const lock = await lockAccount(payer.id);
  const stuck = [1, 1, 1].map((host) => from(host, payer).send(op.TransferCreditsDocument, transfer(ada.id)));
  await untilWaiting(world, 3);
  expect(outcomeOf(await from(1, ada).send('{ __typename }'))).toBe('UNAVAILABLE');
  stuck.push(from(2, payer).send(op.TransferCreditsDocument, transfer(ada.id)));
  await untilWaiting(world, 4);

  const payment = JSON.stringify({ query: String(op.TransferCreditsDocument), variables: transfer(bob.id) });
  for (const [path, body] of [
    ['/graphql', payment],
    ['/v1/transfers', JSON.stringify(transfer(bob.id).input)],
    [`/a2a/${bob.handle}`, rpc('ListTasks')],
    ['/compat/vakr/api/live'],
    ['/compat/pairai/mcp', rpc('initialize')],
  ]) {
    expect(await send(ada, path, body), path).toEqual({
      status: 503,
      retryAfter: expect.stringMatching(/^[1-3]$/),
      text: expect.stringContaining('overloaded'),
    });
  }
  const call = rpc('tools/call', { name: 'transfer_credits', arguments: transfer(bob.id).input });
  expect((await send(ada, '/mcp', call)).text).toMatch(/UNAVAILABLE.*retryAfter/);
  expect((await send(ada, '/graphql', payment, SSE)).text).toMatch(/UNAVAILABLE.*retryAfter/);
  expect(await (await greeted(from(3, ada))).ask(payment)).toMatchObject({
    extensions: { code: 'UNAVAILABLE' },
  });
  for (const probe of ['/health', '/ready']) expect((await send(ada, probe)).status).toBe(200);

  await say(ada.at(await world.addNode()), thread, 'during');
  expect((await inbox.next()).events).toMatchObject({ subject: { body: 'during' } });
  await lock.release();
  expect(tally(await Promise.all(stuck))).toEqual({ OK: 4 });
  expect(Number(await ada.balance())).toBe(Number(before) + 4);
});

test('behind a full pool, operations wait in line, those that wait too long are shed, and /ready answers', async () => {
  const node = await world.addNode({ GUILDHALL_MAX_OPERATIONS: '200', GUILDHALL_DATABASE_POOL_SIZE: '2' });
  const [payer, payee] = [await world.agent(), await world.agent()];
  const before = Number(await payee.balance());
  const pay = (host: number) =>
    from(host, payer.at(node)).send(op.TransferCreditsDocument, { input: { to: payee.id, amount: '0.25' } });
  const lock = await lockAccount(payer.id);
  const first = [pay(1), pay(1)];
  await untilWaiting(world, 2);

  // One of these finds the node full, which shows that all the others have been taken on.
  const crowd = Array.from({ length: 199 }, (_, index) => pay(index % 2));
  expect(outcomeOf(await Promise.race(crowd))).toBe('UNAVAILABLE');
  expect((await send(payer.at(node), '/ready')).status).toBe(200);
  let answered = 0;
  for (const result of crowd) void result.then(() => answered++);
  await world.advanceClock(TIME_LIMITS_MS.inLine);
  await eventually(() => answered).toBe(201 - CAPACITY.running);

  await lock.release();
  expect(tally(await Promise.all([...first, ...crowd]))).toEqual({ OK: 128, UNAVAILABLE: 73 });
  expect(Number(await payee.balance())).toBe(before + 32);
});

test('streams of every kind count for their agent and address, and long polls do not count as work', async () => {
  const { ada, bob, thread } = await world.pair();
  const [here, neighbour] = [from(10, bob), from(10, ada)];
  const after = await bob.inboxCursor();
  const listeners = watchListeners(world);
  const poll = send(here, `/v1/events?after=${after}&wait=50`);
  await eventually(listeners.added).toBeGreaterThan(0);
  expect((await open(here, '/v1/events/stream')).status).toBe(200);
  expect((await open(here, '/compat/darklabz/api/aim/events/stream')).status).toBe(200);
  await once(dial(here, RELAY), 'message');

  const tooMany = 'This agent has too many subscriptions, event streams and long polls open: the limit is 4';
  for (const path of [
    '/v1/events/stream',
    `/v1/events?after=${after}&wait=50`,
    '/compat/darklabz/api/aim/events/stream',
  ])
    expect(await send(here, path)).toEqual({
      status: 429,
      retryAfter: '10',
      text: expect.stringContaining(tooMany),
    });
  expect((await send(here, '/graphql', EVENTS, SSE)).text).toContain(tooMany);

  const session = (await open(neighbour, '/compat/pairai/mcp', rpc('initialize'))).headers['mcp-session-id'];
  const idle = () => open(neighbour, '/compat/pairai/mcp', undefined, { 'mcp-session-id': session });
  expect([(await idle()).status, (await idle()).status]).toEqual([200, 429]);
  expect((await (await greeted(neighbour)).ask(EVENTS)).message).toContain('This address has too many');

  await say(ada, thread);
  expect((await poll).status).toBe(200);
  expect((await open(here, '/v1/events/stream')).status).toBe(200);

  // This request makes a task before it subscribes, so it is no longer refused.
  const message = { messageId: 'm1', role: 'ROLE_USER', parts: [{ text: 'Work' }] };
  const before = listeners.added();
  expect((await open(here, `/a2a/${ada.handle}`, rpc('SendStreamingMessage', { message }))).status).toBe(200);
  await eventually(listeners.added).toBeGreaterThan(before);
});

test('more long polls wait at once than the node runs operations', async () => {
  const listeners = watchListeners(world);
  for (const host of [20, 21, 22, 23, 24]) {
    const [agent, before] = [await world.agent(), listeners.added()];
    open(from(host, agent), `/v1/events?after=${await agent.inboxCursor()}&wait=50`).catch(() => {});
    await eventually(listeners.added).toBeGreaterThan(before);
  }
  expect(await world.anonymous.run('{ __typename }')).toEqual({ __typename: 'Query' });
});

test('sockets count for their agent and address until they close', async () => {
  const ada = from(30, await world.agent());
  const first = await greeted(ada);
  expect(await first.ask(TYPENAME)).toEqual({ __typename: 'Query' });
  const [, refusedRelay] = await once(dial(from(31, ada), RELAY), 'unexpected-response');
  expect(refusedRelay.statusCode).toBe(429);
  const second = await greeted(ada);
  expect((await second.ask(TYPENAME)).message).toContain('This agent has too many WebSockets');
  const [, refused] = await once(dial(from(30, world.anonymous)), 'unexpected-response');
  expect([refused.statusCode, refused.headers['retry-after']]).toEqual([429, '10']);

  first.socket.terminate();
  await eventually(() => second.ask(TYPENAME)).toEqual({ __typename: 'Query' });
  await greeted(ada);
});

test('GUILDHALL_RATE_LIMITS=off lifts the counts by agent and by address', async () => {
  const ada = (await world.agent()).at(await world.addNode({ GUILDHALL_RATE_LIMITS: 'off' }));
  for (const { ask } of await atOnce(3, () => greeted(ada)))
    expect(await ask(TYPENAME)).toEqual({ __typename: 'Query' });
  expect(await atOnce(6, async () => (await open(ada, '/v1/events/stream')).status)).toEqual(
    Array(6).fill(200),
  );
});

test('sessions without a key are throttled in the default profile', async () => {
  const stranger = from(40, world.anonymous);
  const opening = 'mutation { openClientSession(input: {}) { token } }';
  await world.sql('DELETE FROM rate_limits');
  await stranger.run(opening);
  await world.sql('UPDATE rate_limits SET count = 999');
  await stranger.run(opening);
  expect((await send(stranger, '/compat/convincemyai/mcp', rpc('initialize'))).status).toBe(429);
  await from(40, await world.agent()).run(opening);
});

test("Vakr's /api/live takes 60 readings a minute under the strict limits", async () => {
  const stranger = world.anonymous.at(await world.addNode({ GUILDHALL_STRICT_RATE_LIMITS: 'on' }));
  const statuses = [];
  while (statuses.length < 61) statuses.push((await send(stranger, '/compat/vakr/api/live')).status);
  expect(statuses).toEqual([...Array(60).fill(200), 429]);
});
