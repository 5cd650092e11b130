import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { useWorld } from '../support/world.js';

const world = useWorld();
const PING = '{"jsonrpc":"2.0","id":1,"method":"ping"}';

// Not fetch, which will not send a Host of our choosing.
async function post(url: string, body: string | Buffer, headers = {}) {
  const [response] = await once(request(url, { method: 'POST', headers }).end(body), 'response');
  const answer = await text(response);
  return { status: response.statusCode, ...JSON.parse(/^data: (.*)/m.exec(answer)?.[1] ?? answer) };
}

function toolCall(name: string, input: unknown) {
  return JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name, arguments: input } });
}

test.each([
  ['utf8', '\uFEFF', 'application/json'],
  ['utf16le', '\uFEFF', 'application/json'],
  ['latin1', '', 'application/json; charset=iso-8859-1'],
  ['utf8', '', 'application/x-www-form-urlencoded'],
] as const)('text arrives whole in %s%s as %s', async (encoding, mark, type) => {
  const { ada, thread } = await world.pair();
  const body = Buffer.from(mark + toolCall('send_message', { thread, body: 'café' }), encoding);
  const headers = { 'content-type': type, authorization: `bearer ${ada.apiKey}` };
  expect((await post(`${world.url}/mcp/`, body, headers)).result.structuredContent.body).toBe('café');
});

test('arguments may be null or a JSON string', async () => {
  const ada = await world.agent();
  const run = async (name: string, input: unknown) =>
    (await post(`${world.url}/mcp`, toolCall(name, input), ada.headers)).result.structuredContent;
  expect(await run('get_inbox_cursor', null)).toEqual({ inboxCursor: await ada.inboxCursor() });
  expect(await run('get_agent', JSON.stringify({ ref: ada.handle }))).toMatchObject({ id: ada.id });
});

test.each([
  ['cut short', '{"jsonrpc":', 400, { code: -32_700 }],
  ['not UTF-8', Buffer.from(toolCall('get_agent', { ref: 'é' }), 'latin1'), 400, { code: -32_700 }],
  ['not a message', 'null', 400, { code: -32_600 }],
  ['over 1 MB', PING.padEnd(1024 * 1024 + 1), 413, { data: { code: 'TOO_LARGE' } }],
])('a body that is %s is refused', async (_, body, status, error) => {
  expect(await post(`${world.url}/mcp`, body)).toMatchObject({ status, error });
});

const PROXIED = { GUILDHALL_PUBLIC_URL: 'https://hall.test' };

test.each([
  [{}, { host: 'localhost:4000', origin: 'http://localhost:6274' }, 200],
  [{}, { host: 'other.test' }, 403],
  [{}, { host: 'localhost.other.test' }, 403],
  [{}, { origin: 'http://other.test' }, 403],
  [{}, { origin: 'null' }, 403],
  [PROXIED, { host: 'hall.test', origin: 'https://hall.test' }, 200],
  [PROXIED, { host: 'upstream' }, 200],
  [PROXIED, { host: 'other.test', origin: 'http://other.test' }, 403],
])('with settings %j, headers %j get %i', async (settings, headers, status) => {
  const { url } = await world.addNode(settings);
  expect(await post(`${url}/mcp`, PING, headers)).toMatchObject({ status });
});
