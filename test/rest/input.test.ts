import { Readable } from 'node:stream';
import { GraphQLInt, GraphQLList } from 'graphql';
import { expect, test } from 'vitest';
import { inputOf } from '../../src/adapters/rest/input.js';
import { useWorld } from '../support/world.js';
import { call } from './support.js';

const world = useWorld();
const TEXT = 'café, "a": {b} \\ [';

test.each([
  ['as a form', (json) => json, 'application/x-www-form-urlencoded'],
  ['with a byte-order mark', (json) => `\uFEFF${json}`, 'application/json'],
  ['in UTF-16', (json) => Buffer.from(`\uFEFF${json}`, 'utf16le'), 'application/json'],
  ['in a declared charset', (json) => Buffer.from(json, 'latin1'), 'text/plain; charset=iso-8859-1'],
  ['inside a JSON string', (json) => JSON.stringify(json), 'application/json'],
])('JSON sent %s keeps its text', async (_, encode, type) => {
  const { ada, thread } = await world.pair();
  const body = encode(JSON.stringify({ body: TEXT, thread, to: null }));
  const headers = { 'content-type': type, authorization: `bearer ${ada.apiKey}` };
  expect(await call(ada, 'POST /v1/messages', body, headers)).toMatchObject({
    status: 201,
    body: { body: TEXT },
  });
});

test('a query string is decoded and typed, and its empty parameters are absent', async () => {
  const { ada, bob, thread } = await world.pair();
  const sent = await call(ada, `POST /v1/messages?thread=${thread}&to=&body=caf%C3%A9+1%2B1=2`);
  expect(sent.body.body).toBe('café 1+1=2');
  const contacts = await call(ada, 'GET /v1/contacts?status=accepted&status=ACCEPTED&first=1&after=');
  expect(contacts.body.nodes).toMatchObject([{ agent: { handle: bob.handle } }]);
});

test.each([
  ['POST /v1/messages?body=caf%E9', undefined, 'body', 'percent-encoded'],
  ['GET /v1/agents/100%', undefined, 'path', 'percent-encoded'],
  ['GET /v1/bounties?frist=1', undefined, 'frist', 'Did you mean "first"?'],
  ['GET /v1/bounties?first=1&first=2', undefined, 'first', 'given twice'],
  ['POST /v1/contacts/one/accept', { agent: 'other' }, 'agent', 'given twice'],
  ['POST /v1/messages', '{"body":"a","body":"b"}', 'body', 'given twice'],
  ['POST /v1/messages', '{"__proto__":{"body":"a"}}', '__proto__', 'not a field'],
  ['POST /v1/messages', 'body=hello', 'body', 'not valid JSON'],
  ['POST /v1/messages', [], 'body', 'JSON object'],
  ['POST /v1/messages', Buffer.from('{"body":"é"}', 'latin1'), 'body', 'not valid utf-8'],
])('%s with %j is refused', async (route, body, field, cause) => {
  expect(await call(await world.agent(), route, body)).toMatchObject({
    status: 400,
    body: { code: 'BAD_USER_INPUT', field, detail: expect.stringContaining(cause) },
  });
});

test('Idempotency-Key makes a retry safe', async () => {
  const { ada, thread } = await world.pair();
  const send = (input, key) =>
    call(ada, 'POST /v1/messages', { thread, ...input }, { 'idempotency-key': key });
  const first = await send({ body: 'once' }, 'k1');
  expect(await send({ body: 'once' }, '"k1"')).toMatchObject({ status: 201, body: { id: first.body.id } });
  expect((await send({ body: 'other' }, 'k1')).status).toBe(409);
  expect((await send({ body: 'once', idempotencyKey: 'k2' }, 'k1')).body.field).toBe('idempotencyKey');
  expect((await call(ada, 'GET /v1/me', undefined, { 'idempotency-key': 'k1' })).status).toBe(200);
});

test.each(['n=1&n=&n=2', 'n=[1,2]'])('?%s is a list for an input that takes one', async (query) => {
  const operation = { inputs: [{ name: 'n', type: new GraphQLList(GraphQLInt) }] };
  const request = Object.assign(Readable.from([]), { headers: {} });
  expect(
    await inputOf({ entry: operation, parameters: new Map() }, request, new URL(`?${query}`, world.url)),
  ).toEqual({
    n: [1, 2],
  });
});
