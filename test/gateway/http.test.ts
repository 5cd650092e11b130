import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { auditServer } from 'graphql-http';
import { expect, inject, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { connect } from '../../src/platform/database/connection.js';
import { MAX_BODY_BYTES } from '../../src/platform/limits.js';
import { startWorld, useWorld } from '../support/world.js';

const world = useWorld();
const JSON_TYPE = { 'content-type': 'application/json' };

test("graphql-http's server audit passes in full", async () => {
  const results = await auditServer({ url: `${world.url}/graphql` });
  expect(results.length).toBeGreaterThan(50);
  expect(
    results.flatMap((result) => (result.status === 'ok' ? [] : `${result.name}: ${result.reason}`)),
  ).toEqual([]);
});

test.each([
  ['its Content-Length', { 'content-length': MAX_BODY_BYTES + 1 }, 1],
  ['its chunks', { 'transfer-encoding': 'chunked' }, MAX_BODY_BYTES + 1],
])('a body over 1 MB by %s is TOO_LARGE before it ends', async (_how, headers, sent) => {
  const upload = request(`${world.url}/graphql`, { method: 'POST', headers: { ...JSON_TYPE, ...headers } });
  onTestFinished(() => void upload.destroy());
  upload.on('error', () => {}).write(' '.repeat(sent));
  const [response] = await once(upload, 'response');
  expect(response.statusCode).toBe(413);
  expect(JSON.parse(await text(response)).errors).toMatchObject([{ extensions: { code: 'TOO_LARGE' } }]);
});

test('a body of exactly 1 MB is served', async () => {
  const body = '{"query":"{ __typename }"}'.padEnd(MAX_BODY_BYTES);
  const response = await fetch(`${world.url}/graphql`, { method: 'POST', headers: JSON_TYPE, body });
  expect(await response.json()).toEqual({ data: { __typename: 'Query' } });
});

test('a WebSocket message over 1 MB closes the socket as too big', async () => {
  const socket = new WebSocket(`${world.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send(' '.repeat(MAX_BODY_BYTES + 1));
  expect((await once(socket, 'close'))[0]).toBe(1009);
});

test('/ready follows the database, and /health only the process', async () => {
  const { url, databaseUrl } = await startWorld();
  const statuses = () =>
    Promise.all(['health', 'ready'].map(async (path) => (await fetch(`${url}/${path}`)).status));
  expect(await statuses()).toEqual([200, 200]);

  const postgres = await connect(inject('postgresUrl'));
  await postgres.query(`DROP DATABASE ${new URL(databaseUrl).pathname.slice(1)} WITH (FORCE)`);
  await postgres.end();
  expect(await statuses()).toEqual([200, 503]);
});
