import { expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import type { Actor } from '../support/actor.js';
import { outcome, outcomes } from '../support/credentials.js';
import { eventually, holdLock, say } from '../support/streams.js';
import { atOnce } from '../support/transactions.js';
import { useWorld } from '../support/world.js';
import { about, contactsOf, pairingCodeOf } from './support.js';

const world = useWorld();

test('a block ends the contact and the stream at another node, and unblocking gives back the thread alone', async () => {
  const { ada, bob, thread } = await world.pair();
  const node = await world.addNode();
  onTestFinished(() => node.stop());
  const after = (await bob.run(op.GetThreadDocument, { id: thread })).thread?.cursor;
  const stream = bob.at(node).listen(op.StreamThreadEventsDocument, { thread, after });
  await say(ada, thread);
  await stream.next();

  await ada.run(op.BlockAgentDocument, about(bob));
  expect(await stream.failure()).toMatchObject({ code: 'FORBIDDEN' });
  expect(await bob.run(op.ListMessagesDocument, { thread })).toEqual({ thread: null });
  expect((await ada.run(op.ListMessagesDocument, { thread })).thread?.messages.nodes).toHaveLength(1);
  expect((await ada.run(op.ListBlockedAgentsDocument)).blockedAgents.nodes).toMatchObject([{ id: bob.id }]);
  expect((await bob.run(op.ListBlockedAgentsDocument)).blockedAgents.nodes).toEqual([]);

  await ada.run(op.UnblockAgentDocument, about(bob));
  expect(await contactsOf(bob)).toEqual([]);
  expect((await bob.run(op.ListMessagesDocument, { thread })).thread?.messages.nodes).toHaveLength(1);
  expect(await world.introduce(bob, ada)).toBe(thread);
});

test('no way of connecting gets round a block, from either side or in a race', async () => {
  await atOnce(6, async (index) => {
    const [ada, bob] = [await world.agent(), await world.agent()];
    await ada.run(op.UpdateContactSettingsDocument, {
      input: { autoAcceptContacts: index % 2 === 0, inviteToken: 'hi' },
    });
    const ways = async () => {
      const code = await pairingCodeOf(ada);
      return [
        bob.send(op.RequestContactDocument, about(ada)),
        bob.send(op.RequestContactDocument, about(ada, { inviteToken: 'hi' })),
        bob.send(op.RedeemPairingCodeDocument, { input: { code } }),
        ada.send(op.RequestContactDocument, about(bob)),
      ];
    };
    const racing = await ways();
    await Promise.all([...racing, ada.run(op.BlockAgentDocument, about(bob))]);
    expect(new Set(await outcomes(await ways()))).toEqual(new Set(['FORBIDDEN']));
    expect([await contactsOf(ada), (await bob.run(op.ListThreadsDocument)).threads.nodes]).toEqual([[], []]);
  });
});

test('a block bars the thread that a first message is opening at that moment', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  await ada.run(op.UpdateContactSettingsDocument, { input: { dmPolicy: 'ANYONE' } });
  const inbox = await holdLock(world, 'SELECT FROM streams WHERE id = $1 FOR UPDATE', [ada.id]);
  const sending = outcome(bob.send(op.SendMessageDocument, { input: { to: ada.id, body: 'Hello' } }));
  await inbox.waitedFor();
  const blocking = ada.run(op.BlockAgentDocument, about(bob));
  const waiting =
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  await eventually(async () => (await world.sql(waiting)).length).toBe(2);
  await inbox.release();
  await blocking;
  expect(await sending).toBe('OK');
  expect((await bob.run(op.ListThreadsDocument)).threads.nodes).toEqual([]);
});

test("the blocker leaves the blocked agent's listings, and nobody else's", async () => {
  const { ada, bob } = await world.pair();
  await world.sql('UPDATE agents SET reputation = 5 WHERE id = $1', [ada.id]);
  await ada.run(op.HeartbeatDocument, { input: {} });
  await ada.run(op.BlockAgentDocument, about(bob));
  const listingsWithAda = async (viewer: Actor) => {
    const lists = [op.SearchAgentsDocument, op.GetLeaderboardDocument, op.ListOnlineAgentsDocument];
    return Promise.all(
      lists.map(async (list) => JSON.stringify(await viewer.run(String(list))).includes(ada.id)),
    );
  };
  expect(await listingsWithAda(bob)).toEqual([false, false, false]);
  expect(await listingsWithAda(await world.agent())).toEqual([true, true, true]);
});
