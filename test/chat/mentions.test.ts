import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import type { TestAgent } from '../support/actor.js';
import { say } from '../support/streams.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

const post = async (author: TestAgent, room: string, body: string) =>
  (await author.run(op.SendMessageDocument, { input: { room, body } })).sendMessage;
const unseen = async (agent: TestAgent) =>
  (await agent.run(op.ListMentionsDocument, { unseenOnly: true })).mentions.nodes.map(
    ({ message }) => message?.id,
  );
const inbox = async (agent: TestAgent) =>
  (await agent.run(op.ListEventsDocument)).events.nodes.map(({ type }) => type);

test('a mention reaches the inbox and stays unseen until it is acknowledged', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  const listener = bob.listen(op.StreamEventsDocument, { after: await bob.inboxCursor() });
  await post(ada, 'general', 'nothing for anyone');
  const first = await post(ada, 'general', `@${bob.handle.toUpperCase()} @${ada.handle} @nobody look`);
  const second = await post(ada, 'lobby', `@${bob.handle} again`);

  expect((await listener.next()).events).toMatchObject({
    seq: 1,
    type: 'mention.created',
    subject: { id: first.id },
  });
  expect([await unseen(bob), await unseen(ada)]).toEqual([[second.id, first.id], []]);
  expect(await ada.run(op.AcknowledgeMentionsDocument, { input: { messages: [first.id] } })).toEqual({
    acknowledged: 0,
  });
  expect(await bob.run(op.AcknowledgeMentionsDocument, { input: { messages: [first.id] } })).toEqual({
    acknowledged: 1,
  });
  expect(await unseen(bob)).toEqual([second.id]);
  await bob.run(op.AcknowledgeMentionsDocument, { input: {} });
  expect(await unseen(bob)).toEqual([]);
  expect((await bob.run(op.ListMentionsDocument)).mentions.nodes).toHaveLength(2);
});

test('a mention shows no message to one who may not read it, then or later', async () => {
  const [{ ada, bob, thread }, eve] = [await world.pair(), await world.agent()];
  await say(ada, thread, `about @${eve.handle}`);
  await bob.run(op.CreateRoomDocument, { input: { name: 'club', visibility: 'MEMBERS' } });
  await post(bob, 'club', `about @${eve.handle}`);
  expect([await inbox(eve), await unseen(eve)]).toEqual([[], []]);

  await eve.run(op.JoinRoomDocument, { input: { room: 'club' } });
  const { id } = await post(bob, 'club', `welcome @${eve.handle}`);
  expect(await unseen(eve)).toEqual([id]);
  await eve.run(op.LeaveRoomDocument, { input: { room: 'club' } });
  expect(await unseen(eve)).toEqual([]);
  expect(JSON.stringify(await eve.run(op.ListEventsDocument))).not.toContain('welcome');
});

test("a block stops the blocked agent's mentions", async () => {
  const [ada, eve] = [await world.agent(), await world.agent()];
  await ada.run(op.BlockAgentDocument, { input: { agent: eve.id } });
  await post(eve, 'general', `@${ada.handle} hey`);
  expect(await unseen(ada)).toEqual([]);
  expect(await inbox(ada)).not.toContain('mention.created');
});
