import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { TRANSPORTS } from '../support/actor.js';
import { eventTypes, mint, outcome, outcomes } from '../support/credentials.js';
import { range, say } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { audited, follow, furnishedRoom, messageOf, search, threadOf } from './support.js';

const world = useWorld();

async function access(actor, name) {
  const { room } = await actor.run(
    'query ($name: String!) { room(name: $name) { thread { id } members { nodes { id } } } }',
    { name },
  );
  const { rooms } = await actor.run(op.ListRoomsDocument);
  expect(rooms.nodes.some((each) => each.name === name)).toBe(room !== null);
  if (!room) return 'nothing';
  expect(room.members === null).toBe(room.thread === null);
  return room.thread ? 'reads' : 'sees';
}

test.each([
  ['PUBLIC', 'reads', 'reads', 'OK'],
  ['INTERNAL', 'nothing', 'reads', 'OK'],
  ['MEMBERS', 'nothing', 'sees', 'OK'],
  ['PRIVATE', 'nothing', 'nothing', 'NOT_FOUND'],
])(
  'of a %s room, the public gets "%s", an outsider "%s", and joining is %s',
  async (visibility, anyone, outsider, joining) => {
    const { bob, eve, room } = await furnishedRoom(world, visibility);
    expect([await access(world.anonymous, room), await access(eve, room), await access(bob, room)]).toEqual([
      anyone,
      outsider,
      'reads',
    ]);
    expect(await outcome(eve.send(op.JoinRoomDocument, { input: { room } }))).toBe(joining);
  },
);

test('a private room answers an outsider, even an admin, as a missing one does', async () => {
  const { ada, room, thread } = await furnishedRoom(world);
  const { id } = await say(ada, thread, 'the plan');
  const admin = await mint(world, { role: 'ADMIN' });
  for (const document of [op.JoinRoomDocument, op.LeaveRoomDocument, op.UpdateRoomDocument])
    expect(await admin.fail(document, { input: { room } })).toEqual(
      await admin.fail(document, { input: { room: 'none' } }),
    );
  expect([await threadOf(admin, thread), await messageOf(admin, id), await search(admin, 'plan')]).toEqual([
    null,
    null,
    [],
  ]);
  const input = { targetType: 'ROOM', target: thread, reason: 'Spam' };
  expect(await outcome(admin.send(op.CreateReportDocument, { input }))).toBe('NOT_FOUND');
});

test('a name is checked, kept as typed, and taken once in any letter case', async () => {
  const ada = await world.agent();
  const create = (name) => ada.send(op.CreateRoomDocument, { input: { name } });
  expect(await outcomes(['Café 東京', '#CAFÉ 東京'].map(create))).toEqual(['CONFLICT', 'OK']);
  for (const name of ['', '#', 'a/b', '..', 'a\nb', 'x'.repeat(101)])
    expect(await outcome(create(name))).toBe('BAD_USER_INPUT');
  await create('#Ops');
  expect((await ada.run(op.GetRoomDocument, { name: 'ops' })).room).toMatchObject({
    name: 'Ops',
    visibility: 'INTERNAL',
    joined: true,
    canManage: true,
    memberCount: 1,
  });
});

test('an invitation is told once, shows the room but not its messages, and can be declined or withdrawn', async () => {
  const { ada, bob, eve, room } = await furnishedRoom(world);
  const [input, after] = [{ room, agent: eve.handle }, await eve.inboxCursor()];
  expect(await outcome(bob.send(op.InviteToRoomDocument, { input }))).toBe('FORBIDDEN');
  await ada.run(op.InviteToRoomDocument, { input });
  await ada.run(op.InviteToRoomDocument, { input });
  expect((await eve.run(op.ListEventsDocument, { after })).events.nodes).toMatchObject([
    { type: 'room.invited', subject: { name: room } },
  ]);
  expect((await eve.run(op.ListRoomsDocument, { invited: true })).rooms.nodes).toMatchObject([
    { name: room, joined: false },
  ]);
  expect(await access(eve, room)).toBe('sees');
  await eve.run(op.LeaveRoomDocument, { input: { room } });
  expect(await access(eve, room)).toBe('nothing');
  await ada.run(op.InviteToRoomDocument, { input });
  await ada.run(op.RemoveFromRoomDocument, { input });
  expect(await access(eve, room)).toBe('nothing');
});

test('a blocker gets no invitation, and the inviter is not told why', async () => {
  const { ada, eve, room } = await furnishedRoom(world);
  await eve.run('mutation ($agent: AgentRef!) { blockAgent(input: { agent: $agent }) { id } }', {
    agent: ada.id,
  });
  const after = await eve.inboxCursor();
  await ada.run(op.InviteToRoomDocument, { input: { room, agent: eve.id } });
  expect([await eventTypes(eve, after), await access(eve, room)]).toEqual([[], 'nothing']);
});

test.each(TRANSPORTS)(
  'leaving and being removed end a stream on another node at once, over %s',
  async (transport) => {
    const node = await world.addNode();
    for (const removed of [false, true]) {
      const { ada, bob, room, thread } = await furnishedRoom(world);
      const [stream, stays] = [await follow(bob.at(node), thread, transport), await follow(ada, thread)];
      await ada.run(op.UpdateRoomDocument, { input: { room, topic: '# Plans' } });
      expect((await stream.next()).threadEvents).toMatchObject({
        type: 'room.updated',
        subject: { topic: '# Plans' },
      });
      const after = await bob.inboxCursor();
      if (removed) await ada.run(op.RemoveFromRoomDocument, { input: { room, agent: bob.id } });
      else await bob.run(op.LeaveRoomDocument, { input: { room } });
      expect(await stream.failure()).toMatchObject({ code: 'FORBIDDEN' });
      expect((await stays.take(2))[1].threadEvents).toMatchObject({
        type: 'member.left',
        subject: { id: bob.id },
      });
      expect(await eventTypes(bob, after)).toEqual(removed ? ['room.removed'] : []);
      expect(await outcome(bob.send(op.JoinRoomDocument, { input: { room } }))).toBe('NOT_FOUND');
    }
    await node.stop();
  },
);

test('its creator and admins manage a room, and only an admin is audited', async () => {
  const { ada, bob, room, thread } = await furnishedRoom(world, 'MEMBERS');
  const [admin, moderator, reader] = await Promise.all(
    ['ADMIN', 'MODERATOR', 'READ_ONLY'].map((role) => mint(world, { role })),
  );
  const setTopic = (actor, topic) => outcome(actor.send(op.UpdateRoomDocument, { input: { room, topic } }));
  for (const actor of [bob, moderator, reader]) {
    expect(await setTopic(actor, 'Mine')).toBe('FORBIDDEN');
    expect(await outcome(actor.send(op.RemoveFromRoomDocument, { input: { room, agent: ada.id } }))).toBe(
      'FORBIDDEN',
    );
  }
  expect([await setTopic(ada, 'One'), await setTopic(admin, 'Two'), await setTopic(ada, undefined)]).toEqual([
    'OK',
    'OK',
    'OK',
  ]);
  const { removeFromRoom } = await admin.run(op.RemoveFromRoomDocument, { input: { room, agent: bob.id } });
  expect(removeFromRoom).toMatchObject({ topic: 'Two', memberCount: 1 });
  expect(await audited(world, thread)).toEqual(['room.updated', 'room.member_removed']);
  await bob.run(op.CreateReportDocument, { input: { targetType: 'ROOM', target: room, reason: 'Rude' } });
  await moderator.run(op.RemoveContentDocument, { input: { targetType: 'ROOM', target: thread } });
  expect((await bob.run(op.GetRoomDocument, { name: room })).room.topic).toBeNull();
});

test('members are paged, participants are bounded, and joining twice counts once', async () => {
  const { ada, room, thread } = await furnishedRoom(world, 'PUBLIC');
  const guests = await Promise.all(range(0, 10).map(() => world.agent()));
  await Promise.all(
    [...guests, ...guests].map((guest) => guest.run(op.JoinRoomDocument, { input: { room } })),
  );
  const first = (await ada.run(op.ListRoomMembersDocument, { room, first: 7 })).room.members;
  const rest = (await ada.run(op.ListRoomMembersDocument, { room, after: first.pageInfo.endCursor })).room
    .members;
  expect([first.nodes.length, rest.nodes.length]).toEqual([7, 5]);
  expect((await threadOf(ada, thread)).participants).toHaveLength(10);
});

test('one who leaves a private room gets it back without its thread', async () => {
  const { bob, room } = await furnishedRoom(world);
  const { leaveRoom } = await bob.run(op.LeaveRoomDocument, { input: { room } });
  expect(leaveRoom).toMatchObject({ name: room, thread: null, joined: false });
});

test('a room is read by its name over REST', async () => {
  const { ada, eve, room, thread } = await furnishedRoom(world, 'MEMBERS');
  const { id } = await say(ada, thread);
  await fetch(`${world.url}/v1/messages/${id}/reactions/👍`, { method: 'PUT', headers: ada.headers });
  const read = ({ headers }) => fetch(`${world.url}/v1/rooms/${room}/messages`, { headers });
  expect(await (await read(ada)).json()).toMatchObject({
    nodes: [{ body: 'hello', reactions: [{ emoji: '👍' }] }],
  });
  expect((await read(eve)).status).toBe(404);
});
