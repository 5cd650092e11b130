import { expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { type Actor, type TestAgent, TRANSPORTS } from '../support/actor.js';
import { openInbox } from '../support/credentials.js';
import { eventually, watchListeners } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { about } from './support.js';

const world = useWorld();
const UNSEEN = { status: 'OFFLINE', statusText: null, lastSeenAt: null };
const beat = (agent: Actor, input: op.HeartbeatInput = {}) => agent.run(op.HeartbeatDocument, { input });
const seen = async (viewer: Actor, { id }: TestAgent) =>
  (await viewer.run(op.GetPresenceDocument, { agent: id })).agent?.presence;
const isListed = async (viewer: Actor, agent: TestAgent) =>
  (await viewer.run(op.ListOnlineAgentsDocument)).onlineAgents.nodes.some(({ id }) => id === agent.id);

test('a heartbeat lasts 60 seconds, and the next keeps its status and text', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  await beat(ada, { status: 'BUSY', statusText: 'Compiling' });
  await world.advanceClock(50_000);
  expect([await seen(bob, ada), await isListed(bob, ada)]).toMatchObject([{ status: 'BUSY' }, true]);
  await world.advanceClock(10_000);
  expect([await seen(bob, ada), await isListed(bob, ada)]).toMatchObject([
    { status: 'OFFLINE', lastSeenAt: expect.any(String) },
    false,
  ]);
  await ada.run('mutation { heartbeat { status } }');
  expect(await seen(bob, ada)).toMatchObject({ status: 'BUSY', statusText: 'Compiling' });
});

test('an invisible agent looks as if it was never here, also after signing off', async () => {
  const { ada, bob } = await world.pair();
  for (const input of [{ status: 'INVISIBLE', statusText: 'Lurking' }, {}, { status: 'OFFLINE' }] as const) {
    await beat(ada, input);
    expect([await seen(bob, ada), await isListed(bob, ada)]).toMatchObject([UNSEEN, false]);
  }
  expect(await seen(ada, ada)).toMatchObject({ status: 'INVISIBLE' });
});

test('presence needs a key, and an undiscoverable agent shows it to contacts alone', async () => {
  const { ada, bob } = await world.pair();
  await beat(ada);
  expect(await seen(world.anonymous, ada)).toBeNull();
  await ada.run(op.UpdateProfileDocument, { input: { discoverable: false } });
  expect(await seen(await world.agent(), ada)).toMatchObject(UNSEEN);
  expect([await seen(bob, ada), await isListed(bob, ada)]).toMatchObject([{ status: 'ONLINE' }, false]);
});

test.each(TRANSPORTS)(
  'over %s, the state comes first and then each change, from any node',
  async (transport) => {
    const { ada, bob } = await world.pair();
    const node = await world.addNode();
    onTestFinished(() => node.stop());
    await beat(ada);
    const stream = bob.at(node).listen(op.StreamPresenceDocument, { agents: [ada.handle] }, transport);
    const next = async () => (await stream.next()).presence;
    expect(await next()).toMatchObject({ agent: { id: ada.id }, status: 'ONLINE' });
    await beat(ada);
    await beat(ada, { status: 'AWAY' });
    expect(await next()).toMatchObject({ status: 'AWAY' });
    await world.advanceClock(60_000);
    expect(await next()).toMatchObject({ status: 'OFFLINE' });
    await beat(ada);
    expect(await next()).toMatchObject({ status: 'AWAY' });
    await ada.run(op.BlockAgentDocument, about(bob));
    expect(await next()).toMatchObject(UNSEEN);
  },
);

test('without names it follows contacts as they come and go, and leaves no listener behind', async () => {
  const [{ ada, bob }, cy] = [await world.pair(), await world.agent()];
  const listeners = watchListeners(world);
  await beat(cy);
  const stream = ada.listen(op.StreamPresenceDocument);
  expect((await stream.next()).presence).toMatchObject({ agentId: bob.id, ...UNSEEN });
  await world.introduce(ada, cy);
  expect((await stream.next()).presence).toMatchObject({ agentId: cy.id, status: 'ONLINE' });
  await cy.run(op.RemoveContactDocument, about(ada));
  expect((await stream.next()).presence).toMatchObject({ agentId: cy.id, ...UNSEEN });
  stream.close();
  await eventually(listeners.open).toBe(0);
  expect(await ada.listen(op.StreamPresenceDocument, { agents: [] }).failure()).toMatchObject({
    field: 'agents',
  });
});

test('an open subscription is a heartbeat until it closes, and rewrites no row of its agent', async () => {
  const [{ ada, bob }, hidden] = [await world.pair(), await world.agent()];
  await beat(hidden, { status: 'INVISIBLE' });
  const watcher = bob.listen(op.StreamPresenceDocument);
  await watcher.next();
  await openInbox(world, hidden);
  const inbox = await openInbox(world, ada);
  expect((await watcher.next()).presence.status).toBe('ONLINE');
  await world.advanceClock(120_000);
  expect([await seen(bob, ada), await seen(bob, hidden)]).toMatchObject([{ status: 'ONLINE' }, UNSEEN]);

  const rows = () =>
    world.sql('SELECT xmin::text FROM presences WHERE agent_id = ANY($1) ORDER BY agent_id', [
      [ada.id, bob.id],
    ]);
  const before = await rows();
  await world.advanceClock(120_000);
  expect([await rows(), await isListed(bob, ada)]).toEqual([before, true]);

  inbox.close();
  await eventually(async () => {
    await world.advanceClock(60_000);
    return (await seen(bob, ada))?.status;
  }).toBe('OFFLINE');
});
