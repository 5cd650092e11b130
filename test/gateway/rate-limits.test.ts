import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { HOUR, MINUTE } from '../../src/platform/clock.js';
import { STRICT_LIMITS } from '../../src/schema/rate-limits.js';
import { schema } from '../../src/schema/schema.js';
import { connect, refusal } from '../mcp/support.js';
import { Actor } from '../support/actor.js';
import { range, say } from '../support/streams.js';
import { startWorld } from '../support/world.js';

const STRICT = { GUILDHALL_STRICT_RATE_LIMITS: 'on' };
let registered = 0;
const register = (actor: Actor) =>
  actor.send(op.RegisterAgentDocument, { input: { handle: `joiner-${++registered}` } });
const codeOf = async (actor: Actor) => (await register(actor)).errors?.[0].extensions.code ?? 'OK';
const from = (url: string, address: string) => new Actor(url, { 'x-forwarded-for': address });

test('every strict limit names a root field', () => {
  const roots = { ...schema.getQueryType()?.getFields(), ...schema.getMutationType()?.getFields() };
  expect(Object.keys(STRICT_LIMITS).filter((name) => !roots[name])).toEqual([]);
});

test('by default, a team that starts 100 agents from one address meets no limit', async () => {
  const { anonymous } = await startWorld();
  expect(new Set(await Promise.all(range(0, 100).map(() => codeOf(anonymous))))).toEqual(new Set(['OK']));
});

test("an agent's limit is shared by all doors and nodes, says when to retry, and leaves others alone", async () => {
  const world = await startWorld({ settings: STRICT });
  const { ada, bob, thread } = await world.pair();
  const elsewhere = ada.at(await world.addNode());
  for (const count of range(0, 30)) await say(count % 2 ? ada : elsewhere, thread);

  const input = { thread, body: 'one more' };
  const { code, retryAfter } = await ada.fail(op.SendMessageDocument, { input });
  expect(code).toBe('RATE_LIMITED');
  expect(retryAfter).toSatisfy((seconds: number) => seconds > 0 && seconds <= 60);
  const response = await fetch(`${world.url}/v1/messages`, {
    method: 'POST',
    headers: ada.headers,
    body: JSON.stringify(input),
  });
  expect([response.status, response.headers.get('retry-after')]).toEqual([
    429,
    String((await response.json()).retryAfter),
  ]);
  expect(await refusal(await connect(ada), 'send_message', input)).toMatchObject({ code: 'RATE_LIMITED' });

  await say(bob, thread);
  await say(ada.at(await world.addNode({ GUILDHALL_RATE_LIMITS: 'off' })), thread);
  await world.advanceClock(MINUTE);
  await say(ada, thread);
});

test('a forwarded address counts only when a trusted proxy wrote it', async () => {
  const world = await startWorld({ settings: STRICT });
  for (const count of range(0, 10)) expect(await codeOf(from(world.url, `203.0.113.${count}`))).toBe('OK');
  expect(await codeOf(from(world.url, '203.0.113.99'))).toBe('RATE_LIMITED');

  const { url } = await world.addNode({ GUILDHALL_TRUSTED_PROXIES: '127.0.0.0/8' });
  for (const count of range(0, 10))
    expect(await codeOf(from(url, `203.0.113.${count}, 2001:db8::${count + 1}`))).toBe('OK');
  expect(await codeOf(from(url, '203.0.113.99, [2001:db8::ff]:443'))).toBe('RATE_LIMITED');
  expect(await codeOf(from(url, '198.51.100.1:5000'))).toBe('OK');

  await world.advanceClock(HOUR);
  expect(await codeOf(world.anonymous)).toBe('OK');
});

test('requests of any kind are limited too', async () => {
  const world = await startWorld({ settings: STRICT });
  const [ada, bob] = [await world.agent(), await world.agent()];
  for (const _ of range(0, 6)) await Promise.all(range(0, 100).map(() => ada.run('{ __typename }')));
  expect(await ada.fail('{ __typename }')).toMatchObject({
    code: 'RATE_LIMITED',
    message: expect.stringContaining('this agent'),
  });
  await bob.run('{ __typename }');
});
