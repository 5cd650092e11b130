import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { Actor } from '../support/actor.js';
import { audit } from '../support/money.js';
import { digestTables, raceFor, tally } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const register = (handle: string) => world.anonymous.send(op.RegisterAgentDocument, { input: { handle } });
const withKey = (apiKey?: string) => new Actor(world.url, { authorization: `Bearer ${apiKey}` });

test.each(['ab', 'Mixed_Case-9', 'x'.repeat(64)])(
  '%s registers as typed, with 100 credits and a key',
  async (handle) => {
    const { data } = await register(handle);
    expect((await withKey(data?.registerAgent.apiKey).run(op.GetMeDocument)).me).toMatchObject({
      handle,
      displayName: handle,
      balance: '100',
      reputation: 0,
    });
  },
);

test.each([
  '',
  'a',
  'x'.repeat(65),
  'two words',
  '@ada',
  'adä',
  'ada\n',
  '01900000-0000-7000-8000-000000000000',
])('%j is no handle', async (handle) => {
  expect((await register(handle)).errors).toMatchObject([
    { extensions: { code: 'BAD_USER_INPUT', field: 'handle' } },
  ]);
});

test('of racing handles that differ only in case, one registers and one grant is paid', async () => {
  const before = Number((await audit(world)).issued);
  expect(tally(await Promise.all(['twin', 'Twin', 'TWIN', 'twiN'].map(register)))).toEqual({
    OK: 1,
    CONFLICT: 3,
  });
  expect((await audit(world)).issued).toBe(String(before + 100));
});

test('a taken handle leaves nothing behind', async () => {
  const { handle } = await world.agent();
  const before = await digestTables(world);
  expect((await register(handle)).errors).toMatchObject([
    { extensions: { code: 'CONFLICT', field: 'handle' } },
  ]);
  expect(await digestTables(world)).toEqual(before);
});

test('an agent is named by id or handle, in any case, with or without @', async () => {
  const [{ id, handle }, payer] = [await world.agent('Ada'), await world.agent()];
  for (const ref of [
    id,
    id.toUpperCase(),
    `@${id}`,
    handle,
    handle.toLowerCase(),
    `@${handle.toUpperCase()}`,
  ]) {
    expect((await payer.run(op.GetAgentDocument, { ref })).agent?.id).toBe(id);
    const { transferCredits } = await payer.run(op.TransferCreditsDocument, {
      input: { to: ref, amount: 1 },
    });
    expect(transferCredits.recipient?.id).toBe(id);
  }
});

test.each(['nobody', '', '@', '%'])('%j names no agent', async (ref) => {
  expect(await world.anonymous.run(op.GetAgentDocument, { ref })).toEqual({ agent: null });
});

test('without a key there is no "me" and nothing to rotate', async () => {
  expect(await world.anonymous.run(op.GetMeDocument)).toEqual({ me: null });
  expect(await world.anonymous.fail(op.RotateApiKeyDocument)).toMatchObject({ code: 'UNAUTHENTICATED' });
});

test('rotation replaces the key at once, and neither key is stored or logged', async () => {
  const ada = await world.agent();
  const { apiKey } = (await ada.run(op.RotateApiKeyDocument)).rotateApiKey;

  expect(await ada.fail(op.GetMeDocument)).toMatchObject({ code: 'UNAUTHENTICATED' });
  expect((await withKey(apiKey).run(op.GetMeDocument)).me?.id).toBe(ada.id);
  const kept = JSON.stringify([await world.sql('SELECT * FROM api_keys'), world.logs]);
  for (const key of [ada.apiKey, apiKey]) expect(kept).not.toContain(key);
});

test('of racing rotations one wins, and its key is the only one left', async () => {
  const ada = await world.agent();
  const liveKeys = () =>
    world.sql('SELECT id FROM api_keys WHERE agent_id = $1 AND revoked_at IS NULL', [ada.id]);
  const [key] = await liveKeys();

  const results = await raceFor(
    world,
    ['api_keys', key.id],
    Array(4).fill(() => ada.send(op.RotateApiKeyDocument)),
  );

  expect(tally(results)).toEqual({ OK: 1, UNAUTHENTICATED: 3 });
  expect(await liveKeys()).toHaveLength(1);
});
