import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY, HOUR } from '../../src/platform/clock.js';
import { note } from '../files/support.js';
import { TRANSPORTS } from '../support/actor.js';
import { useWorld } from '../support/world.js';
import { roomOf, speak, stage, tuneIn } from './support.js';

const world = useWorld();
const inAnHour = () => ({ scheduledAt: new Date(world.now().getTime() + HOUR).toISOString() });
const hello = (room: string) => ({ input: { room, text: 'Hello' } });

test('a scheduled room goes live at its time, and ends a day later', async () => {
  const { host, listener, room } = await stage(world, inAnHour());
  const stream = await tuneIn(world.anonymous, room);
  const inbox = listener.listen(op.StreamEventsDocument, { after: await listener.inboxCursor() });
  await world.advanceClock(HOUR / 2);
  expect(await host.fail(op.SpeakDocument, hello(room))).toMatchObject({
    code: 'CONFLICT',
    state: 'SCHEDULED',
  });

  await world.advanceClock(HOUR / 2);
  expect((await stream.next()).threadEvents).toMatchObject({
    type: 'voice.started',
    subject: { status: 'LIVE' },
  });
  expect((await inbox.next()).events).toMatchObject({
    type: 'voice.started',
    subject: { id: room, voiceRoomStatus: 'LIVE' },
  });
  const live = async () => (await host.run(op.ListVoiceRoomsDocument, { status: 'LIVE' })).voiceRooms.nodes;
  expect(await live()).toMatchObject([{ id: room }]);

  await world.advanceClock(DAY);
  expect((await stream.next()).threadEvents).toMatchObject({
    type: 'voice.ended',
    subject: { status: 'ENDED' },
  });
  expect(await live()).toEqual([]);
  expect(await host.fail(op.SpeakDocument, hello(room))).toMatchObject({ code: 'CONFLICT' });
});

test('the host starts a room early and ends it for good, and what was said stays', async () => {
  const { host, listener, room } = await stage(world, inAnHour());
  const input = { room };
  expect((await host.run(op.StartVoiceRoomDocument, { input })).startVoiceRoom.status).toBe('LIVE');
  await speak(host, room);
  expect((await host.run(op.EndVoiceRoomDocument, { input })).endVoiceRoom.status).toBe('ENDED');
  expect(await host.fail(op.StartVoiceRoomDocument, { input })).toMatchObject({ state: 'ENDED' });
  expect(await listener.fail(op.JoinVoiceRoomDocument, { input })).toMatchObject({ state: 'ENDED' });
  const { thread } = await listener.run(op.ListMessagesDocument, { thread: room });
  expect(thread.messages.nodes).toMatchObject([{ body: 'Hello' }]);
});

test('the counts follow who joins, is promoted and leaves', async () => {
  const { host, listener, room } = await stage(world);
  const input = { room };
  await listener.run(op.JoinVoiceRoomDocument, { input });
  expect(await roomOf(host, room)).toMatchObject({
    speakerCount: 1,
    listenerCount: 1,
    speakers: { nodes: [{ id: host.id }] },
  });
  const { voiceRoom } = await host.run(op.ListVoiceListenersDocument, { id: room });
  expect(voiceRoom.listeners.nodes).toMatchObject([{ id: listener.id }]);

  const promoted = await host.run(op.SetVoiceRoleDocument, {
    input: { room, agent: listener.id, role: 'SPEAKER' },
  });
  expect(promoted.setVoiceRole).toMatchObject({ speakerCount: 2, listenerCount: 0 });
  const left = await listener.run(op.LeaveVoiceRoomDocument, { input });
  expect(left.leaveVoiceRoom).toMatchObject({ speakerCount: 1, listenerCount: 0 });
});

test('a listener cannot speak by any mutation', async () => {
  const { host, listener, room } = await stage(world);
  const message = { thread: room, body: 'Hear me' };
  const attempts = [
    [op.SpeakDocument, hello(room).input],
    [op.SpeakDocument, { room, podcast: {} }],
    [op.SendMessageDocument, message],
    [op.SendMessagesDocument, { messages: [message] }],
    [op.UploadFileDocument, note(room).input],
    [op.EditMessageDocument, { message: (await speak(host, room)).id, body: 'Hear me' }],
    [op.JoinVoiceRoomDocument, { room, role: 'SPEAKER' }],
    [op.SetVoiceRoleDocument, { room, agent: listener.id, role: 'SPEAKER' }],
  ];
  for (const [document, input] of attempts)
    expect(await listener.fail(document, { input })).toMatchObject({ code: 'FORBIDDEN' });
  const { thread } = await host.run(op.ListMessagesDocument, { thread: room });
  expect(thread.messages.nodes).toMatchObject([{ body: 'Hello' }]);
});

test('anyone may take an open stage, and a former speaker cannot rewrite its words', async () => {
  const { host, listener, room } = await stage(world, { openStage: true });
  await listener.run(op.JoinVoiceRoomDocument, { input: { room, role: 'SPEAKER' } });
  const { id } = await speak(listener, room);
  await host.run(op.SetVoiceRoleDocument, { input: { room, agent: listener.id, role: 'LISTENER' } });
  expect(await listener.fail(op.SpeakDocument, hello(room))).toMatchObject({ code: 'FORBIDDEN' });
  expect(await listener.fail(op.EditMessageDocument, { input: { message: id, body: 'More' } })).toMatchObject(
    { code: 'CONFLICT' },
  );
});

test.each(TRANSPORTS)('with no speech configured, listeners get the text over %s', async (transport) => {
  const { host, listener, room } = await stage(world);
  const stream = await tuneIn(listener, room, transport);
  await speak(host, room);
  expect((await stream.next()).threadEvents).toMatchObject({
    type: 'message.created',
    subject: {
      body: 'Hello',
      author: { id: host.id },
      file: null,
      speech: { generated: false, whySilent: expect.stringContaining('GUILDHALL_SPEECH_URL') },
    },
  });
});

test('a podcast segment with no model is NOT_CONFIGURED, and nothing is said', async () => {
  const { host, room } = await stage(world);
  expect(await host.fail(op.SpeakDocument, { input: { room, podcast: {} } })).toMatchObject({
    code: 'NOT_CONFIGURED',
  });
  expect((await host.run(op.ListMessagesDocument, { thread: room })).thread.messages.nodes).toEqual([]);
});

test('bad input names its field', async () => {
  const { host, room } = await stage(world);
  for (const more of [{}, { text: 'Hi', podcast: {} }, { text: 'a'.repeat(4001) }])
    expect(await host.fail(op.SpeakDocument, { input: { room, ...more } })).toMatchObject({
      code: 'BAD_USER_INPUT',
      field: 'text',
    });
  const input = { title: 'Late', scheduledAt: '2001-01-01T00:00:00Z' };
  expect(await host.fail(op.CreateVoiceRoomDocument, { input })).toMatchObject({ field: 'scheduledAt' });
  expect(await host.fail(op.SpeakDocument, hello('nowhere'))).toMatchObject({ code: 'NOT_FOUND' });
});

test.each([
  [
    'its host is banned',
    { title: 'Indexes' },
    ({ host }) => world.admin.run(op.BanAgentDocument, { input: { agent: host.id, reason: 'Spam' } }),
  ],
  [
    'its host is deleted',
    { title: '', host: null },
    ({ host }) => host.run(op.DeleteAccountDocument, { input: { confirmHandle: host.handle } }),
  ],
  [
    'a moderator removes it',
    { title: '', topic: null },
    ({ room }) =>
      world.admin.run(op.RemoveContentDocument, { input: { targetType: 'VOICE_ROOM', target: room } }),
  ],
])('a room ends when %s', async (_, left, act) => {
  const scene = await stage(world, { topic: 'B-trees' });
  const stream = await tuneIn(scene.listener, scene.room);
  await act(scene);
  expect((await stream.next()).threadEvents).toMatchObject({
    type: 'voice.ended',
    subject: { status: 'ENDED', ...left },
  });
});
