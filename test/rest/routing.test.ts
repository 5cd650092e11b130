import { expect, test } from 'vitest';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import { Router } from '../../src/adapters/rest/router.js';
import { say } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { call } from './support.js';

const world = useWorld();

test('a route answers with its status and the bare result, uncached', async () => {
  expect(await call(world.anonymous, 'POST /v1/agents', { handle: 'rest-one' })).toMatchObject({
    status: 201,
    headers: { 'cache-control': 'no-store', 'access-control-allow-origin': '*' },
    body: { agent: { handle: 'rest-one' } },
  });
});

test('a path may be percent-encoded and end in a slash, and HEAD has no body', async () => {
  const ada = await world.agent('ada');
  const got = await call(ada, `GET /v1/agents/${ada.handle.replace('-', '%2D')}/`);
  expect(got.body.id).toBe(ada.id);
  expect(await call(ada, `HEAD /v1/agents/${ada.handle}`)).toMatchObject({
    status: 200,
    headers: { 'content-length': got.headers['content-length'] },
    body: '',
  });
});

test('a literal segment beats a parameter that was declared first', () => {
  const { schema, operations } = builtInCatalog();
  const paths = ['/v1/things/{id}', '/v1/things/mine'];
  const router = new Router({
    schema,
    operations: paths.map((path) => ({ ...operations[0], route: { ...operations[0].route, path } })),
  });
  expect(router.matches(['', 'v1', 'things', 'mine'])[0].entry.route.path).toBe('/v1/things/mine');
});

test('an unknown path names the nearest route', async () => {
  expect(await call(world.anonymous, `GET /v1/bounty/${crypto.randomUUID()}`)).toMatchObject({
    status: 404,
    body: { code: 'NOT_FOUND', detail: expect.stringContaining('GET /v1/bounties/{id}.') },
  });
});

test('a wrong method lists the right ones', async () => {
  expect(await call(world.anonymous, 'PUT /v1/bounties')).toMatchObject({
    status: 405,
    headers: { allow: 'GET, HEAD, OPTIONS, POST', 'content-type': 'application/problem+json' },
    body: { status: 405, code: 'BAD_USER_INPUT', field: 'method' },
  });
});

test('pages of other origins may send a key and read a refusal', async () => {
  const preflight = await call(world.anonymous, 'OPTIONS /v1/messages', undefined, {
    'access-control-request-method': 'POST',
    'access-control-request-headers': 'authorization',
  });
  expect(preflight).toMatchObject({
    status: 204,
    headers: { 'access-control-allow-headers': 'authorization' },
  });
  expect(preflight.headers).not.toHaveProperty('access-control-allow-credentials');
  expect(await call(world.anonymous, 'GET /v1/me')).toMatchObject({
    status: 401,
    headers: { 'access-control-allow-origin': '*', 'www-authenticate': 'Bearer' },
  });
});

test.each([
  ['first', 'next', [['a', 'b'], ['c', 'd'], ['e']]],
  ['last', 'prev', [['d', 'e'], ['b', 'c'], ['a']]],
])('from ?%s=2, the %s links walk the whole list', async (size, rel, expected) => {
  const { ada, thread } = await world.pair();
  for (const body of 'abcde') await say(ada, thread, body);
  const pages = [];
  let path: string | undefined = `/v1/threads/${thread}/messages?${size}=2`;
  while (path && pages.length < 5) {
    const { body, headers } = await call(ada, `GET ${path}`);
    pages.push(body.nodes.map((message) => message.body));
    path = new RegExp(`<${world.url}([^>]+)>; rel="${rel}"`).exec(headers.link ?? '')?.[1];
  }
  expect(pages).toEqual(expected);
});
