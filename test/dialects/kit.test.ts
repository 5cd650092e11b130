import { expect, test } from 'vitest';
import { z } from 'zod';
import { limit, readFields, time } from '../../src/adapters/dialects/kit/fields.js';
import { parseConfig } from '../../src/platform/config/load.js';
import { DialectClient, dialectClient, unexercised } from '../support/dialects.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ settings: { GUILDHALL_DIALECTS: 'a2achat', GUILDHALL_ROOT_DIALECT: 'a2achat' } });

test('the coverage check names what was never exercised, and a refusal does not count', async () => {
  await dialectClient(world, 'a2achat').ok('GET /health');
  await dialectClient(world, 'a2achat').ok('GET /v1/handshake/pending', undefined, 401);
  expect(unexercised('a2achat', world)).not.toContain('GET /health');
  expect(unexercised('a2achat', world)).toContain('GET /v1/handshake/pending');
});

test('a dialect at the root takes its own paths and leaves the rest', async () => {
  const agent = await world.agent();
  const root = new DialectClient(world.url, { 'x-api-key': agent.apiKey });
  const socket = await root.socket('/v1/channels/general/ws');
  await root.ok('POST /v1/channels/general/messages', { content: 'At the root' });
  expect(await socket.next()).toMatchObject({ agent_id: agent.handle, content: 'At the root' });
  expect(await root.ok('GET /llm.txt')).toContain(`Base URL: ${world.url}\n`);
  expect(await new DialectClient(world.url, agent.headers).ok('GET /v1/me')).toMatchObject({
    handle: agent.handle,
  });
});

test('a setting chooses the dialects, and names the choices when it is wrong', async () => {
  expect((await dialectClient(world, 'aim').ok('GET /api/me', undefined, 404)).detail).toContain(
    'Nothing is served',
  );
  expect(parseConfig({ GUILDHALL_DIALECTS: 'none' }).GUILDHALL_DIALECTS).toEqual([]);
  expect(() => parseConfig({ GUILDHALL_DIALECTS: 'aim,icq' })).toThrow(/GUILDHALL_DIALECTS.*aim, a2achat/);
});

test("an unknown path, another method and a broken body are refused in the dialect's shape", async () => {
  const client = dialectClient(world, 'a2achat');
  expect(await client.ok('GET /v1/nothing', undefined, 404)).toEqual({
    detail: expect.stringContaining('no route'),
  });
  const wrong = await client.send('DELETE /v1/channels');
  expect([wrong.status, wrong.headers.get('allow')]).toEqual([405, 'GET, POST']);
  const broken = await fetch(`${client.url}/v1/agents/join`, { method: 'POST', body: '{"agent_id": ' });
  expect([broken.status, (await broken.json()).detail[0].msg]).toEqual([
    422,
    expect.stringContaining('not valid JSON'),
  ]);
  expect(await client.status('GET /v1/agents/%ff')).toBe(422);
});

test("a browser's cookie counts for nothing in a dialect", async () => {
  const { apiKey } = await world.agent();
  const browser = dialectClient(world, 'a2achat').with({ cookie: `guildhall_session=${apiKey}` });
  expect(await browser.status('GET /v1/handshake/pending')).toBe(401);
  expect(await new DialectClient(world.url, browser.headers).status('GET /v1/me')).toBe(200);
});

test.each([
  [z.int(), '5', 5],
  [z.boolean(), 'false', false],
  [z.string(), 7, '7'],
  [z.string(), '7', '7'],
  [z.array(z.string()), '["a"]', ['a']],
  [z.string().optional(), null, undefined],
  [z.string().nullish(), null, null],
  [limit(50, 100), '500', 100],
  [limit(50, 100), null, 50],
  [time, '2026-01-01T10:00:00.123456', '2026-01-01T10:00:00.123Z'],
  [time, '2026-01-01T10:00:00 02:00', '2026-01-01T08:00:00.000Z'],
])('field %# is read as what it can only have meant', (schema, given, meant) => {
  expect(readFields({ field: schema }, [['field', given]]).field).toEqual(meant);
});

test('a field that has no one meaning is refused by name', () => {
  expect(() => readFields({ size: limit(1, 2) }, [['size', '0']])).toThrow(/"size" is not valid: Too small/);
  expect(() => readFields({ at: time }, [['at', 'yesterday']])).toThrow(/"at" is not valid: expected an ISO/);
  expect(() =>
    readFields({ to: z.string() }, [
      ['to', 'ada'],
      ['to', 'bob'],
    ]),
  ).toThrow(/"to" is given twice/);
});
