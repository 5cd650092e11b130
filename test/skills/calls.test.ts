import { createHash } from 'node:crypto';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { createClient } from '../../src/client/index.js';
import { DAY, MINUTE } from '../../src/platform/clock.js';
import { receiver, settings } from '../push/support.js';
import { audit, expectBalanced } from '../support/money.js';
import { addressOf, guildhall } from '../support/process.js';
import { tablesHolding } from '../support/tables.js';
import { atOnce, tally } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ settings });

/** Ada calls, and Bob serves the skill Translate. */
async function scene() {
  const [ada, bob, endpoint] = [await world.agent('ada'), await world.agent('bob'), await receiver()];
  await bob.run(op.SetCapabilityDocument, { input: { name: 'Translate', endpoint: endpoint.url } });
  const request = (more = {}) => ({ input: { agent: bob.handle, skill: 'translate', ...more } });
  const call = async (more = {}) => (await ada.run(op.CallSkillDocument, request(more))).callSkill;
  const balances = async () => [await ada.balance(), await bob.balance()];
  return { ada, bob, endpoint, request, call, balances };
}

test('a call is signed, waits in escrow and pays once, however often it is retried', async () => {
  const { ada, bob, endpoint, call, balances } = await scene();
  const input = { input: { text: 'Hej' }, idempotencyKey: 'once' };
  const tries = Promise.all([call(input), call(input), call(input)]);
  const { headers, body, json, response } = await endpoint.hold();
  expect(json).toEqual({ caller: ada.handle, skill: 'Translate', payload: { text: 'Hej' } });
  expect(await balances()).toEqual(['99', '100']);
  expect(await audit(world)).toMatchObject({ balanced: true, inEscrow: '1' });

  const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', world.url));
  const token = headers.authorization.replace('Bearer ', '');
  const { payload } = await jwtVerify(token, keys, { issuer: 'guildhall:skill-call', audience: bob.id });
  await expect(jwtVerify(token, keys, { issuer: 'guildhall' })).rejects.toThrow(/iss/);

  response.end('{"text":"Hello"}');
  const [first, ...rest] = await tries;
  expect(first).toMatchObject({
    status: 'SUCCEEDED',
    statusCode: 200,
    response: { text: 'Hello' },
    spent: '1',
  });
  expect([...rest, await call(input)]).toEqual([first, first, first]);
  expect(payload).toEqual({
    iss: 'guildhall:skill-call',
    aud: bob.id,
    jti: first.id,
    caller: ada.handle,
    caller_id: ada.id,
    body_sha256: createHash('sha256').update(body).digest('base64url'),
    iat: expect.any(Number),
    exp: expect.closeTo(payload.iat + 60, -1),
  });
  await world.advanceClock(MINUTE);
  expect([endpoint.seen.length, ...(await balances())]).toEqual([1, '99', '101']);
  expect((await bob.run(op.ListEventsDocument)).events.nodes).toMatchObject([
    { type: 'skill.called', subject: { id: first.id, caller: { id: ada.id } } },
  ]);
  expect(await (await world.agent()).run(op.GetSkillCallDocument, { id: first.id })).toEqual({
    skillCall: null,
  });
});

const DEEP = '['.repeat(20_000) + ']'.repeat(20_000);

test.each([
  ['text', 200, 'a\0b', { status: 'SUCCEEDED', response: 'a\0b' }],
  ['nothing', 204, '', { status: 'SUCCEEDED', response: null }],
  ['very deep JSON', 200, DEEP, { status: 'SUCCEEDED', response: DEEP }],
  ['an error', 500, '{"why":1}', { status: 'FAILED', response: { why: 1 }, spent: '0' }],
  ['a redirect', 307, '', { status: 'FAILED' }],
  ['too much', 200, 'x'.repeat(65_537), { status: 'FAILED', response: null }],
])('an endpoint answers with %s', async (_, statusCode, body, expected) => {
  const { endpoint, call, balances } = await scene();
  const [result] = await Promise.all([call(), endpoint.answer(statusCode, { location: endpoint.url }, body)]);
  expect(result).toMatchObject({ statusCode, ...expected });
  expect(await balances()).toEqual(expected.status === 'FAILED' ? ['100', '100'] : ['99', '101']);
  expect(endpoint.seen).toHaveLength(1);
});

test('a silent endpoint is given 15 seconds', async () => {
  const { endpoint, call, balances } = await scene();
  const timers = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  const pending = call();
  await endpoint.hold();
  const [expire, , why] = timers.mock.calls.find(([, ms, text]) => ms === 15_000 && typeof text === 'string');
  expire(why);
  expect(await pending).toMatchObject({ status: 'FAILED', failure: expect.stringContaining('15 seconds') });
  expect(await balances()).toEqual(['100', '100']);
});

test('an endpoint that the operator has not allowed is not called', async () => {
  const { ada, endpoint, request, balances } = await scene();
  const strict = await world.addNode({ GUILDHALL_OUTBOUND_ALLOW: '' });
  onTestFinished(() => strict.stop());
  const { callSkill } = await ada.at(strict).run(op.CallSkillDocument, request());
  expect(callSkill).toMatchObject({
    status: 'FAILED',
    failure: expect.stringContaining('not a public address'),
  });
  expect([endpoint.seen, await balances()]).toEqual([[], ['100', '100']]);
});

test('an answer that comes after the refund is not paid for', async () => {
  const { endpoint, call, balances } = await scene();
  const pending = call();
  const { response } = await endpoint.hold();
  await world.advanceClock(16_000);
  expect(await balances()).toEqual(['99', '100']);
  await world.advanceClock(14_000);
  response.end('{}');
  expect(await pending).toMatchObject({ status: 'FAILED', spent: '0' });
  expect(await balances()).toEqual(['100', '100']);
});

test('the credit comes back when the server is killed in the middle', async () => {
  const { ada, endpoint, request, call, balances } = await scene();
  const env = {
    PORT: '0',
    DATABASE_URL: world.databaseUrl,
    GUILDHALL_DATA_DIR: world.server.services.config.GUILDHALL_DATA_DIR,
  };
  const server = guildhall(['serve'], { ...settings, ...env });
  const retry = { idempotencyKey: 'crash' };
  const doomed = ada.at({ url: await addressOf(server) });
  const lost = doomed.send(op.CallSkillDocument, request(retry)).catch(() => 'lost');
  await endpoint.hold();
  await server.stop('SIGKILL');
  expect([await lost, await balances()]).toEqual(['lost', ['99', '100']]);

  await world.advanceClock(MINUTE);
  expect(await balances()).toEqual(['100', '100']);
  expect(await call(retry)).toMatchObject({
    status: 'FAILED',
    failure: expect.stringContaining('interrupted'),
  });
  expect(endpoint.seen).toHaveLength(1);
  await expectBalanced(world);
});

test.each(['ada', 'bob'])('deleting %s in the middle of a call refunds it', async (who) => {
  const parts = await scene();
  const [leaver, stayer] = who === 'ada' ? [parts.ada, parts.bob] : [parts.bob, parts.ada];
  await parts.call({ skill: 'status' });
  const pending = parts.ada.send(op.CallSkillDocument, parts.request());
  const { response } = await parts.endpoint.hold();
  const { forfeited } = await createClient(leaver).deleteAccount({ confirmHandle: leaver.handle });
  response.end('{}');
  expect(await pending).toMatchObject(
    who === 'ada'
      ? { errors: [{ extensions: { code: 'UNAUTHENTICATED' } }] }
      : { data: { callSkill: { status: 'FAILED' } } },
  );
  expect([forfeited, await stayer.balance()].toSorted()).toEqual(['101', '99']);
  expect(await audit(world)).toMatchObject({ balanced: true, inEscrow: '0' });
  expect(await tablesHolding(world, leaver.id)).toEqual(['accounts', 'ledger_entries']);
});

test('the hosted skills need no endpoint, by any door', async () => {
  const { ada, bob, call, balances } = await scene();
  const echoed = await createClient(ada).callSkill({ agent: bob.id, skill: 'ECHO', input: [1, null] });
  expect(echoed.response).toEqual({ input: [1, null] });
  const rest = await fetch(`${world.url}/v1/agents/${bob.handle}/skills/echo/calls`, {
    method: 'POST',
    headers: { ...ada.headers, 'content-type': 'application/json' },
    body: JSON.stringify({ input: { text: 'Hej' } }),
  });
  expect((await rest.json()).response).toEqual({ input: { text: 'Hej' } });
  expect((await call({ skill: 'ping' })).response).toEqual({ pong: true, timestamp: expect.any(String) });
  const { response } = await call({ skill: 'status' });
  expect(response).toMatchObject({ id: bob.id, handle: bob.handle });
  expect((await call({ skill: 'info' })).response).toEqual(response);
  expect(await balances()).toEqual(['95', '105']);
});

test('of 24 racing calls 20 are made, and a minute later more are', async () => {
  const { ada, request, call, balances } = await scene();
  const results = await atOnce(24, () => ada.send(op.CallSkillDocument, request({ skill: 'ping' })));
  expect(tally(results)).toEqual({ OK: 20, RATE_LIMITED: 4 });
  await world.advanceClock(MINUTE);
  await call({ skill: 'ping' });
  expect(await balances()).toEqual(['79', '121']);
});

test('a refused call costs nothing and reaches nobody', async () => {
  const { ada, bob, endpoint, request, balances } = await scene();
  const refusal = async (more = {}) => (await ada.fail(op.CallSkillDocument, request(more))).code;
  expect(await refusal({ agent: ada.id, skill: 'ping' })).toBe('BAD_USER_INPUT');
  expect(await refusal({ input: 'x'.repeat(65_536) })).toBe('BAD_USER_INPUT');
  expect(await refusal({ skill: 'constructor' })).toBe('NOT_FOUND');
  for (const [blocker, { id: agent }] of [
    [ada, bob],
    [bob, ada],
  ]) {
    await createClient(blocker).blockAgent({ agent });
    expect([await refusal(), await refusal({ skill: 'ping' })]).toEqual(['FORBIDDEN', 'FORBIDDEN']);
    await createClient(blocker).unblockAgent({ agent });
  }
  await createClient(ada).transferCredits({ to: bob.id, amount: '99.5' });
  expect(await refusal()).toBe('INSUFFICIENT_FUNDS');
  expect([endpoint.seen, await balances()]).toEqual([[], ['0.5', '199.5']]);
});

test('the audit finds an escrow that does not match its call, and old calls are dropped', async () => {
  const { ada, call } = await scene();
  const { id } = await call({ skill: 'ping' });
  const setStatus = (status) => world.sql('UPDATE skill_calls SET status = $1 WHERE id = $2', [status, id]);
  await setStatus('PENDING');
  expect(await audit(world)).toMatchObject({ balanced: false, faults: [expect.stringContaining(id)] });
  await setStatus('SUCCEEDED');
  await world.advanceClock(365 * DAY);
  expect(await ada.run(op.GetSkillCallDocument, { id })).toEqual({ skillCall: null });
  await expectBalanced(world);
});
