import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { Actor } from '../support/actor.js';
import {
  anotherKey,
  claim,
  eventTypes,
  mint,
  outcome,
  PASSWORD,
  signUp,
  standingOf,
} from '../support/credentials.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

test('a role decides what an agent may do, and a change is announced and audited', async () => {
  const [admin, ada] = [await mint(world, { role: 'ADMIN' }), await world.agent()];
  const after = await ada.inboxCursor();
  await admin.run(op.SetRoleDocument, { input: { agent: ada.handle, role: 'READ_ONLY' } });
  expect((await ada.run(op.GetMeDocument)).me?.permissions).toEqual([
    'account:manage',
    'reports:write',
    'webhooks:manage',
    'wallet:freeze',
  ]);
  expect((await ada.fail(op.RequestContactDocument, { input: { agent: admin.id } })).code).toBe('FORBIDDEN');
  expect(await eventTypes(ada, after)).toEqual(['agent.role_changed']);
  expect(
    await world.sql('SELECT actor_id, details FROM audit_entries WHERE target_id = $1', [ada.id]),
  ).toEqual([{ actor_id: admin.id, details: { from: 'MEMBER', to: 'READ_ONLY' } }]);
});

test('an admin key mints, lists and revokes the keys of an agent that it made', async () => {
  const admin = await mint(world, { role: 'ADMIN' });
  const first = await mint(world, {}, admin);
  const second = await mint(world, { handle: first.handle, name: 'second' }, admin);
  expect(second.id).toBe(first.id);
  expect(
    (await admin.fail(op.MintApiKeyDocument, { input: { handle: first.handle, role: 'MODERATOR' } })).field,
  ).toBe('role');
  const { nodes } = (await admin.run(op.ListAgentKeysDocument, { agent: first.handle })).agentKeys;
  expect(nodes.map(({ name }) => name)).toEqual(['second', 'default']);
  await admin.run(op.RevokeApiKeyDocument, { input: { key: nodes[0]?.id ?? '' } });
  expect([await standingOf(first), await standingOf(second)]).toEqual(['OK', 'UNAUTHENTICATED']);
  expect((await first.fail(op.ListAgentKeysDocument, { agent: admin.id })).code).toBe('FORBIDDEN');
  const log = await world.sql('SELECT action FROM audit_entries WHERE target_id = $1 ORDER BY id', [
    first.id,
  ]);
  expect(log.map(({ action }) => action)).toEqual(['key.minted', 'key.minted', 'key.revoked']);
});

test('every way to another admin credential, or to an agent that registered itself, takes the secret', async () => {
  const [admin, peer, ada] = [
    await mint(world, { role: 'ADMIN' }),
    await mint(world, { role: 'ADMIN' }),
    await world.agent(),
  ];
  const withSecret = new Actor(world.url, { ...admin.headers, ...world.admin.headers });
  const { token } = (await (await signUp(world)).run(op.CreateOwnerTokenDocument)).createOwnerToken;
  const peerKey = (await peer.run(op.ListApiKeysDocument)).apiKeys.nodes[0]?.id ?? '';
  const ways: [{ toString(): string }, object?][] = [
    [op.MintApiKeyDocument, { handle: 'new-admin', role: 'ADMIN' }],
    [op.MintApiKeyDocument, { handle: peer.handle }],
    [op.MintApiKeyDocument, { handle: admin.handle }],
    [op.MintApiKeyDocument, { handle: ada.handle }],
    [op.SetRoleDocument, { agent: ada.id, role: 'ADMIN' }],
    [op.RevokeApiKeyDocument, { key: peerKey }],
    [op.SetRoleDocument, { agent: peer.id, role: 'MEMBER' }],
    [op.CreateApiKeyDocument, {}],
    [op.CreateApiKeyDocument, { scopes: ['admin'] }],
    [op.SetEmailDocument, { email: 'admin@example.com' }],
    [op.SetPasswordDocument, { password: PASSWORD }],
    [op.CreateClaimLinkDocument],
    [op.BindOwnerDocument, { ownerToken: token }],
  ];
  for (const [document, input] of ways) {
    expect((await admin.fail(String(document), { input })).message).toContain('takes the admin secret');
    expect(await outcome(withSecret.send(String(document), { input }))).toBe('OK');
  }
});

test('an admin makes itself a key without the admin scope', async () => {
  const chat = await anotherKey(world, await mint(world, { role: 'ADMIN' }), { scopes: ['chat:write'] });
  expect(await chat.fail(op.CreateInvitationDocument, { input: {} })).toMatchObject({ lacks: 'scope' });
});

test('the owner of an agent that became an admin cannot replace its key', async () => {
  const [owner, ada] = [await signUp(world), await world.agent()];
  await claim(owner, ada);
  await world.admin.run(op.SetRoleDocument, { input: { agent: ada.id, role: 'ADMIN' } });
  expect((await owner.fail(op.ReplaceAgentKeyDocument, { input: { agent: ada.id } })).message).toContain(
    'admin secret',
  );
});
