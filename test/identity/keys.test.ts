import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY, HOUR } from '../../src/platform/clock.js';
import { anotherKey, openInbox, outcome, outcomes, signUp, standingOf } from '../support/credentials.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const inMs = (ms: number) => new Date(world.now().getTime() + ms).toISOString();

test('keys are listed with a preview and their last use, and never with the secret', async () => {
  const ada = await world.agent();
  const ci = await anotherKey(world, ada, { name: 'ci', scopes: ['chat:write'] });
  const list = async () => (await ada.run(op.ListApiKeysDocument)).apiKeys.nodes;
  expect(await list()).toMatchObject([
    {
      name: 'ci',
      scopes: ['chat:write'],
      preview: ci.apiKey.slice(0, 10),
      lastUsedAt: null,
      isCurrent: false,
    },
    { name: 'default', scopes: ['*'], isCurrent: true },
  ]);
  expect(await ci.run('{ me { permissions } }')).toEqual({ me: { permissions: ['chat:write'] } });
  expect((await list())[0]?.lastUsedAt).not.toBeNull();
  expect(JSON.stringify([await list(), await world.sql('SELECT * FROM api_keys')])).not.toContain(ci.apiKey);
});

test('a key makes none that is wider or longer-lived, and rotation keeps its terms', async () => {
  const terms = { scopes: ['account:manage'], expiresAt: inMs(HOUR) };
  const narrow = await anotherKey(world, await world.agent(), terms);
  const create = (input: op.CreateApiKeyInput) => outcome(narrow.send(op.CreateApiKeyDocument, { input }));
  expect(await create({ scopes: ['*'] })).toBe('FORBIDDEN');
  expect(await create({ scopes: ['chat:write'] })).toBe('FORBIDDEN');
  expect(await create({ expiresAt: inMs(DAY) })).toBe('BAD_USER_INPUT');
  const child = await anotherKey(world, narrow, { scopes: null, expiresAt: null });
  expect(await child.run('mutation { rotateApiKey { key { scopes expiresAt } } }')).toEqual({
    rotateApiKey: { key: terms },
  });
  await world.advanceClock(HOUR);
  expect(await standingOf(narrow)).toBe('UNAUTHENTICATED');
});

test.each(['scope', 'expiry'])(
  'a key limited by %s gains nothing by a password, an address or an owner',
  async (limit) => {
    const terms = limit === 'scope' ? { scopes: ['account:manage'] } : { expiresAt: inMs(HOUR) };
    const limited = await anotherKey(world, await world.agent(), terms);
    const { token } = (await (await signUp(world)).run(op.CreateOwnerTokenDocument)).createOwnerToken;
    expect(
      await outcomes([
        limited.send(op.SetPasswordDocument, { input: { password: 'long enough' } }),
        limited.send(op.SetEmailDocument, { input: { email: 'ada@example.com' } }),
        limited.send(op.CreateClaimLinkDocument),
        limited.send(op.BindOwnerDocument, { input: { ownerToken: token } }),
      ]),
    ).toEqual(Array(4).fill('FORBIDDEN'));
  },
);

test.each([
  ['scopes', { scopes: ['root'] }],
  ['name', { name: ' ' }],
  ['expiresAt', { expiresAt: '2001-01-01T00:00:00Z' }],
])('a bad "%s" is named', async (field, input) => {
  expect(await (await world.agent()).fail(op.CreateApiKeyDocument, { input })).toMatchObject({
    code: 'BAD_USER_INPUT',
    field,
  });
});

test('an agent holds 25 keys at most, even under a race', async () => {
  const ada = await world.agent();
  const results = await outcomes(
    Array.from({ length: 26 }, () => ada.send(op.CreateApiKeyDocument, { input: {} })),
  );
  expect(results).toEqual(['CONFLICT', 'CONFLICT', ...Array(24).fill('OK')]);
});

test('revoking ends a key and its streams, and a stranger cannot do it', async () => {
  const ada = await world.agent();
  const spare = await anotherKey(world, ada);
  const inbox = await openInbox(world, spare);
  const input = { key: (await ada.run(op.ListApiKeysDocument)).apiKeys.nodes[0]?.id ?? '' };
  expect((await (await world.agent()).fail(op.RevokeApiKeyDocument, { input })).code).toBe('NOT_FOUND');
  expect((await ada.run(op.RevokeApiKeyDocument, { input })).revokeApiKey.revokedAt).not.toBeNull();
  expect((await inbox.failure()).code).toBe('UNAUTHENTICATED');
  expect([await standingOf(spare), await standingOf(ada)]).toEqual(['UNAUTHENTICATED', 'OK']);
  expect((await ada.run(op.ListApiKeysDocument)).apiKeys.nodes).toHaveLength(1);
});

test('a session is not rotated, and an API key is not logged out', async () => {
  expect((await (await signUp(world)).fail(op.RotateApiKeyDocument)).code).toBe('CONFLICT');
  expect((await (await world.agent()).fail(op.LogOutDocument)).code).toBe('CONFLICT');
});
