import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { HOUR } from '../../src/platform/clock.js';
import type { Actor } from '../support/actor.js';
import {
  claim,
  eventTypes,
  freshHandle,
  holderOf,
  logIn,
  openInbox,
  outcome,
  outcomes,
  PASSWORD,
  signUp,
  standingOf,
} from '../support/credentials.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const tokenOf = async (owner: Actor) => (await owner.run(op.CreateOwnerTokenDocument)).createOwnerToken.token;
const linkOf = async (agent: Actor) => (await agent.run(op.CreateClaimLinkDocument)).createClaimLink.code;
const register = (ownerToken?: string) =>
  world.anonymous.send(op.RegisterAgentDocument, { input: { handle: freshHandle('agent'), ownerToken } });

async function owned() {
  const [owner, ada] = [await signUp(world), await world.agent()];
  await claim(owner, ada);
  return { owner, ada, input: { agent: ada.handle } };
}

test('the link from registration shows its agent, and one of two racing people gets it', async () => {
  const input = { handle: freshHandle('agent') };
  const registered = (await world.anonymous.run(op.RegisterAgentDocument, { input })).registerAgent;
  const ada = holderOf(world, registered);
  const [base, code = ''] = String(registered.claimUrl).split('/claim/');
  expect(base).toBe(world.url);
  expect((await world.anonymous.run(op.PreviewClaimDocument, { code })).claimPreview?.id).toBe(ada.id);
  const people = [await signUp(world), await signUp(world)];
  expect(
    await outcomes(people.map((person) => person.send(op.ClaimAgentDocument, { input: { code } }))),
  ).toEqual(['NOT_FOUND', 'OK']);
  expect(await ada.balance()).toBe('110');
  expect((await world.anonymous.run(op.PreviewClaimDocument, { code })).claimPreview).toBeNull();
  expect((await ada.fail(op.CreateClaimLinkDocument)).code).toBe('CONFLICT');
});

test('an owner token binds one agent, at registration or later', async () => {
  const [owner, ada] = [await signUp(world), await world.agent()];
  const token = await tokenOf(owner);
  expect(await outcomes([register(token), register(token)])).toEqual(['BAD_USER_INPUT', 'OK']);
  await ada.run(op.BindOwnerDocument, { input: { ownerToken: await tokenOf(owner) } });
  const { nodes } = (await owner.run(op.ListOwnedAgentsDocument)).ownedAgents;
  expect(nodes).toMatchObject([{ balance: '110' }, { id: ada.id, balance: '110' }]);
  expect((await ada.fail(op.BindOwnerDocument, { input: { ownerToken: await tokenOf(owner) } })).code).toBe(
    'CONFLICT',
  );
});

test('links and tokens last 72 hours, and a new link withdraws the old', async () => {
  const [owner, ada] = [await signUp(world), await world.agent()];
  const [old, code, token] = [await linkOf(ada), await linkOf(ada), await tokenOf(owner)];
  expect((await owner.fail(op.ClaimAgentDocument, { input: { code: old } })).code).toBe('NOT_FOUND');
  await world.advanceClock(71 * HOUR);
  expect((await owner.run(op.PreviewClaimDocument, { code })).claimPreview?.id).toBe(ada.id);
  await world.advanceClock(HOUR);
  expect((await owner.fail(op.ClaimAgentDocument, { input: { code } })).code).toBe('NOT_FOUND');
  expect(await outcome(register(token))).toBe('BAD_USER_INPUT');
});

test('only a person owns, and only an agent is owned', async () => {
  const [person, ada, bob] = [await signUp(world), await world.agent(), await world.agent()];
  expect(
    await outcomes([
      bob.send(op.ClaimAgentDocument, { input: { code: await linkOf(ada) } }),
      bob.send(op.CreateOwnerTokenDocument),
      person.send(op.CreateClaimLinkDocument),
      person.send(op.BindOwnerDocument, { input: { ownerToken: await tokenOf(person) } }),
    ]),
  ).toEqual(Array(4).fill('FORBIDDEN'));
});

test('a stranger learns that there is an owner but not who, and can manage nothing', async () => {
  const { owner, ada, input } = await owned();
  const stranger = await signUp(world);
  const query = `{ agent(ref: "${ada.id}") { isOwned owner { id } } }`;
  for (const viewer of [ada, owner, world.admin])
    expect(await viewer.run(query)).toEqual({ agent: { isOwned: true, owner: { id: owner.id } } });
  for (const viewer of [stranger, world.anonymous])
    expect(await viewer.run(query)).toEqual({ agent: { isOwned: true, owner: null } });
  for (const document of [
    op.ReplaceAgentKeyDocument,
    op.SuspendAgentDocument,
    op.ResumeAgentDocument,
    op.ReleaseAgentDocument,
  ])
    expect((await stranger.fail(String(document), { input })).code).toBe('FORBIDDEN');
});

test('replacing a lost key ends every old way in', async () => {
  const { owner, ada, input } = await owned();
  await ada.run(op.SetEmailDocument, { input: { email: 'finder@example.com' } });
  await ada.run(op.SetPasswordDocument, { input: { password: PASSWORD } });
  const session = await logIn(world, ada.handle);
  const inbox = await openInbox(world, ada);
  const renewed = holderOf(world, (await owner.run(op.ReplaceAgentKeyDocument, { input })).replaceAgentKey);
  expect((await inbox.failure()).code).toBe('UNAUTHENTICATED');
  expect([await standingOf(ada), await standingOf(session)]).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED']);
  expect((await renewed.run(op.GetAccountDocument)).me).toMatchObject({
    id: ada.id,
    email: null,
    hasPassword: false,
  });
});

test('no key made during a replacement survives it', async () => {
  const { owner, ada, input } = await owned();
  const create = () => [1, 2, 3, 4].map(() => ada.send(op.CreateApiKeyDocument, { input: {} }));
  await Promise.all([...create(), owner.run(op.ReplaceAgentKeyDocument, { input }), ...create()]);
  expect((await world.admin.run(op.ListAgentKeysDocument, input)).agentKeys.nodes).toHaveLength(1);
});

test('a suspension stops keys and streams at once, until it is lifted', async () => {
  const { owner, ada, input } = await owned();
  const inbox = await openInbox(world, ada);
  expect((await owner.run(op.SuspendAgentDocument, { input })).suspendAgent.suspendedAt).not.toBeNull();
  expect((await inbox.failure()).code).toBe('FORBIDDEN');
  expect(await standingOf(ada)).toBe('FORBIDDEN');
  await owner.run(op.ResumeAgentDocument, { input });
  expect(await standingOf(ada)).toBe('OK');
});

test('both sides hear of each step, a release lifts a suspension, and the bonus is paid once', async () => {
  const { owner, ada, input } = await owned();
  const [ownersCursor, adasCursor] = [await owner.inboxCursor(), await ada.inboxCursor()];
  for (const document of [op.SuspendAgentDocument, op.SuspendAgentDocument, op.ReleaseAgentDocument])
    await owner.run(String(document), { input });
  await claim(owner, ada);
  const steps = ['agent.suspended', 'owner.released', 'owner.bound'];
  expect([await eventTypes(owner, ownersCursor), await eventTypes(ada, adasCursor)]).toEqual([steps, steps]);
  expect(await ada.balance()).toBe('110');
});
