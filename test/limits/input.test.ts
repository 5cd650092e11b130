import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { measureJson } from '../../src/gateway/json.js';
import { MAX_BODY_BYTES, MAX_HEADER_BYTES, TIME_LIMITS_MS } from '../../src/platform/limits.js';
import type { TestAgent } from '../support/actor.js';
import { eventually, range, say } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { dial, greeted, rpc, send, SSE } from './wire.js';

const world = useWorld({ settings: { GUILDHALL_EXPORT_MAX_MB: '1' } });
let ada: TestAgent;
beforeAll(async () => void (ada = await world.agent('ada')));

const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
const zeros = (count: number) => `[${'0,'.repeat(count - 1)}0]`;
const TYPENAME = '"query":"{ __typename }"';

const JSON_DOORS = [
  ['/graphql', {}],
  ['/graphql', SSE],
  ['/v1/transfers', {}],
  ['/mcp', {}],
  ['/a2a/anyone', {}],
  ['/compat/vakr/api/forum', {}],
  ['/compat/aim/api/mcp', {}],
] as const;

test.each([
  ['nested more than 64 deep', nested(100_000)],
  ['over 50000 values', zeros(50_001)],
  ['over 1048576 bytes', `"${' '.repeat(MAX_BODY_BYTES)}"`],
])('JSON that is %s is refused with that cause at every door', async (cause, value) => {
  for (const [path, headers] of JSON_DOORS) {
    const answer = await send(ada, path, `{${TYPENAME},"variables":{"a":${value}}}`, headers);
    expect(answer.text, path).toContain(cause);
    expect(answer.status, path).toBe(headers === SSE ? 200 : 413);
  }
});

test('JSON at the limits is served, and brackets in text do not count', async () => {
  for (const value of [nested(62), zeros(49_990), JSON.stringify(`\\"${nested(100)}\\`)])
    expect((await send(ada, '/graphql', `{${TYPENAME},"variables":{"a":${value}}}`)).status).toBe(200);
});

test('the members of any object are counted rightly', () => {
  const objects = fc.dictionary(fc.string(), fc.jsonValue(), { minKeys: 1 });
  const property = fc.property(
    objects,
    (one) => measureJson(JSON.stringify(one)).members === Object.keys(one).length,
  );
  fc.assert(property, { seed: 1 });
});

test('deep JSON in a query string, or inside a string, is no internal error', async () => {
  const query = `query=${encodeURIComponent('{ __typename }')}&variables={"a":${nested(7000)}}`;
  expect((await send(ada, `/graphql?${query}`)).status).toBe(413);
  const deep = `{"a":${nested(100_000)}}`;
  const quoted = await send(ada, '/mcp', rpc('tools/call', { name: 'get_me', arguments: deep }));
  expect(quoted.status).toBe(413);
  expect((await send(ada, '/v1/transfers', JSON.stringify(deep))).status).toBe(413);
  const field = await send(
    ada,
    '/mcp',
    rpc('tools/call', { name: 'update_profile', arguments: { metadata: deep } }),
  );
  expect(field.text).toMatch(/nested more than \d+ deep/);
});

test('over a socket, only the operation with such JSON is refused', async () => {
  const { ask } = await greeted(ada);
  expect(await ask(`{${TYPENAME},"variables":{"a":${nested(100_000)}}}`)).toMatchObject({
    extensions: { code: 'TOO_LARGE', limit: 'nesting' },
  });
  expect(await ask(`{${TYPENAME}}`)).toEqual({ __typename: 'Query' });
});

test.each([
  ['nesting', `${'{ me '.repeat(1200)}${'}'.repeat(1200)}`],
  ['nesting', `{ agent(ref: ${nested(2400)}) { id } }`],
  ['tokens', `{ ${range(0, 5000).map((index) => `a${index}`)} }`],
  ['lines', `${'#\n'.repeat(10_000)}{ __typename }`],
  ['repeats', `{ ${'__typename '.repeat(501)} }`],
])('a document over the limit on %s is refused over HTTP, SSE and a socket', async (limit, query) => {
  const body = JSON.stringify({ query });
  const extensions = { code: 'TOO_LARGE', limit };
  expect(await ada.fail(query)).toMatchObject(extensions);
  expect((await send(ada, '/graphql', body, SSE)).text).toContain(JSON.stringify(extensions));
  expect(await (await greeted(ada)).ask(body)).toMatchObject({ extensions });
});

test('a chain of 60 fragments runs', async () => {
  const chain = range(0, 60).map((at) => `fragment F${at} on Query { ...F${at + 1} }`);
  expect(await ada.run(`{ ...F0 } ${chain} fragment F60 on Query { __typename }`)).toEqual({
    __typename: 'Query',
  });
});

test('a batch that is too long is refused whole', async () => {
  const pings = (count: number) => `[${Array(count).fill(rpc('ping'))}]`;
  expect(await send(ada, '/mcp', pings(26))).toMatchObject({
    status: 413,
    text: expect.stringContaining('25'),
  });
  expect((await send(ada, '/compat/aim/api/mcp', pings(26))).text).toContain('1 to 25');
  expect((await send(ada, '/compat/aim/api/mcp', pings(25))).status).toBe(200);
  expect(await send(ada, '/graphql', `[{${TYPENAME}}]`)).toMatchObject({
    status: 400,
    text: expect.stringContaining('Batching is not supported'),
  });
});

test('headers and connection_init have one limit', async () => {
  const padding = 'a'.repeat(MAX_HEADER_BYTES);
  expect((await send(ada, '/health', undefined, { padding })).status).toBe(431);
  const socket = dial(ada);
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init', payload: { padding } }));
  expect((await once(socket, 'close'))[0]).toBe(1009);
});

/** Fires at once the timers of this length that the server sets from now on. */
function skipWaitsOf(milliseconds: number) {
  const real = setTimeout;
  const spy = vi
    .spyOn(globalThis, 'setTimeout')
    .mockImplementation((run, delay, ...rest) => real(run, delay === milliseconds ? 0 : delay, ...rest));
  onTestFinished(() => spy.mockRestore());
}

test('a socket that does not say who it is, is closed', async () => {
  skipWaitsOf(TIME_LIMITS_MS.connectionInit);
  expect((await once(dial(ada), 'close'))[0]).toBe(4408);
});

test('a body that stalls is refused', async () => {
  skipWaitsOf(TIME_LIMITS_MS.body);
  const stalled = request(`${world.url}/v1/transfers`, {
    method: 'POST',
    headers: { 'content-length': 100 },
  });
  onTestFinished(() => void stalled.destroy());
  stalled.on('error', () => {}).write('{');
  const [response] = await once(stalled, 'response');
  expect(await text(response)).toContain('did not arrive within 30 seconds');
});

test('large input is shed while too much is held, and ordinary requests are not', async () => {
  const heavy = (query: string) => `{"query":"${query}","variables":{"a":${zeros(49_000)}}}`;
  const { socket, start, next } = await greeted(ada);
  for (const _ of range(0, 24)) start(heavy('subscription { events { seq } }'));
  expect(await next()).toMatchObject({ id: '24', payload: [{ extensions: { code: 'UNAVAILABLE' } }] });

  const large = () => send(ada, '/graphql', heavy('{ __typename }'));
  expect(await large()).toMatchObject({ status: 503, retryAfter: expect.stringMatching(/^[1-3]$/) });
  expect(await ada.run('{ __typename }')).toEqual({ __typename: 'Query' });
  const unfinished = await Promise.all(range(0, 4).map(() => greeted(ada)));
  for (const one of unfinished) one.socket.send(' '.repeat(MAX_BODY_BYTES), { fin: false });
  expect((await Promise.race(unfinished.map((one) => once(one.socket, 'close'))))[0]).toBe(1013);

  socket.terminate();
  await eventually(async () => (await large()).status).toBe(200);
  for (const _ of range(0, 25)) expect((await large()).status).toBe(200);
});

test('an account that is too large to export is refused with the way out', async () => {
  const { ada: author, bob, thread } = await world.pair();
  for (const _ of range(0, 6)) await say(author, thread, '語'.repeat(65_536));
  expect(await bob.fail(op.ExportAccountDocument)).toMatchObject({
    code: 'TOO_LARGE',
    message: expect.stringContaining('GUILDHALL_EXPORT_MAX_MB'),
  });
  const roomy = await world.addNode({ GUILDHALL_EXPORT_MAX_MB: '2' });
  expect((await bob.at(roomy).run(op.ExportAccountDocument)).data.messages).toHaveLength(6);
});
