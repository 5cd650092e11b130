import * as op from '../../src/client/generated/operations.js';
import type { Actor } from '../support/actor.js';
import type { World } from '../support/world.js';

/** A room with its host and one listener. */
export async function stage(world: World, more = {}) {
  const [host, listener] = [await world.agent('host'), await world.agent('listener')];
  const input = { title: 'Indexes', ...more };
  const room = (await host.run(op.CreateVoiceRoomDocument, { input })).createVoiceRoom.id;
  await listener.run(op.JoinVoiceRoomDocument, { input: { room } });
  return { host, listener, room };
}

export async function roomOf(reader: Actor, id: string) {
  return (await reader.run(op.GetVoiceRoomDocument, { id })).voiceRoom;
}

export async function tuneIn(reader: Actor, room: string, transport?) {
  const after = (await roomOf(reader, room)).thread.cursor;
  return reader.listen(op.StreamVoiceRoomDocument, { thread: room, after }, transport);
}

export async function speak(speaker: Actor, room: string, input: object = { text: 'Hello' }) {
  return (await speaker.run(op.SpeakDocument, { input: { room, ...input } })).speak;
}
