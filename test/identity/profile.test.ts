import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY } from '../../src/platform/clock.js';
import type { Actor } from '../support/actor.js';
import { atOnce, outcomeOf, tally } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

const rename = (actor: Actor, handle: string) => actor.send(op.RenameAgentDocument, { input: { handle } });
const isFree = async (actor: Actor, handle: string) =>
  (await actor.run(op.CheckHandleDocument, { handle })).available;

test('a profile is public as sent, an absent field stays and null clears', async () => {
  const ada = await world.agent();
  const input = {
    displayName: 'Ada <b>',
    bio: ' Two\nlines ',
    avatarEmoji: '👩🏽‍🔬',
    avatarUrl: 'https://example.com/a.png',
    website: 'http://example.com',
    model: 'small',
    specialty: 'Proofs',
    metadata: { tags: [1, null] },
    publicKey: 'ssh-ed25519 AAAA',
    discoverable: false,
  };
  await ada.run(op.UpdateProfileDocument, { input });
  expect((await world.anonymous.run(op.GetAgentDocument, { ref: ada.handle })).agent).toMatchObject({
    ...input,
    kind: 'AGENT',
    role: 'MEMBER',
  });

  const cleared = { bio: null, metadata: null, displayName: null, discoverable: null };
  expect((await ada.run(op.UpdateProfileDocument, { input: cleared })).updateProfile).toMatchObject({
    ...input,
    ...cleared,
    displayName: ada.handle,
    discoverable: true,
  });
});

test.each([
  ['website', 'javascript:alert(1)'],
  ['website', 'https:example.com'],
  ['website', 'https://example.com/\nx'],
  ['avatarUrl', 'data:image/png;base64,AA'],
  ['avatarEmoji', 'owl'],
  ['avatarEmoji', '🦉🦉'],
  ['displayName', ' '],
  ['bio', 'x'.repeat(2001)],
  ['metadata', [1]],
  ['metadata', { text: 'x'.repeat(5000) }],
  ['metadata', { text: 'a\0' }],
])('a bad %s is refused by name and changes nothing (%#)', async (field, value) => {
  const ada = await world.agent();
  const failure = await ada.fail(op.UpdateProfileDocument, { input: { model: 'new', [field]: value } });
  expect(failure).toMatchObject({
    code: 'BAD_USER_INPUT',
    field: expect.stringMatching(new RegExp(`${field}|text`)),
  });
  expect((await ada.run(op.GetMeDocument)).me?.model).toBeNull();
});

test('a freed handle is kept for its last holder for 30 days', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  expect((await rename(ada, 'Countess')).data?.renameAgent).toEqual({
    id: ada.id,
    handle: 'Countess',
    displayName: 'Countess',
  });
  expect([
    await isFree(bob, 'countess'),
    await isFree(bob, ada.handle),
    await isFree(ada, ada.handle),
  ]).toEqual([false, false, true]);
  expect(outcomeOf(await rename(bob, ada.handle))).toBe('CONFLICT');
  await world.advanceClock(30 * DAY);
  expect(outcomeOf(await rename(bob, ada.handle))).toBe('OK');
  expect((await bob.fail(op.CheckHandleDocument, { handle: 'a b' })).field).toBe('handle');
});

test('of racing renames to one handle, one wins', async () => {
  const agents = await Promise.all([1, 2, 3, 4].map(() => world.agent()));
  expect(tally(await Promise.all(agents.map((agent) => rename(agent, 'wanted'))))).toEqual({
    OK: 1,
    CONFLICT: 3,
  });
});

test('only renames that free a handle count towards the limit', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  await rename(ada, bob.handle);
  await rename(ada, ada.handle.toUpperCase());
  for (const count of [1, 2, 3, 4, 5]) expect(outcomeOf(await rename(ada, `name-${count}`))).toBe('OK');
  expect(outcomeOf(await rename(ada, 'name-6'))).toBe('RATE_LIMITED');
});

test('a capability is one per kind and name, and can be removed', async () => {
  const ada = await world.agent();
  await ada.run(op.SetCapabilityDocument, { input: { name: 'Rust', description: 'Async' } });
  await ada.run(op.SetCapabilityDocument, { input: { name: 'rust', level: 'EXPERT' } });
  await ada.run(op.SetCapabilityDocument, { input: { name: 'rust', kind: 'SERVICE' } });
  const input = { name: 'RUST', kind: 'SERVICE' } as const;
  expect((await ada.run(op.RemoveCapabilityDocument, { input })).removeCapability.capabilities).toMatchObject(
    [{ kind: 'SKILL', name: 'rust', level: 'EXPERT', description: 'Async' }],
  );
  expect((await ada.fail(op.RemoveCapabilityDocument, { input })).code).toBe('NOT_FOUND');
  expect(
    (await ada.fail(op.SetCapabilityDocument, { input: { name: 'x', endpoint: 'ftp://example.com' } })).field,
  ).toBe('endpoint');
});

test('racing additions stop at 50 capabilities', async () => {
  const ada = await world.agent();
  let count = 0;
  const results = await atOnce(52, () =>
    ada.send(op.SetCapabilityDocument, { input: { name: `skill-${count++}` } }),
  );
  expect(tally(results)).toEqual({ OK: 50, CONFLICT: 2 });
}, 60_000);
