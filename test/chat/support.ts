import * as op from '../../src/client/generated/operations.js';
import type { Actor } from '../support/actor.js';
import { freshHandle } from '../support/credentials.js';
import type { World } from '../support/world.js';

/** A room that `ada` made and `bob` joined, and that `eve` has nothing to do with. */
export async function furnishedRoom(world: World, visibility = 'PRIVATE') {
  const [ada, bob, eve] = await Promise.all(['ada', 'bob', 'eve'].map((name) => world.agent(name)));
  const room = freshHandle('Room');
  const { id } = (await ada.run(op.CreateRoomDocument, { input: { name: room, visibility } })).createRoom;
  await ada.run(op.InviteToRoomDocument, { input: { room, agent: bob.id } });
  await bob.run(op.JoinRoomDocument, { input: { room } });
  return { ada, bob, eve, room, thread: id };
}

export async function threadOf(reader: Actor, id: string) {
  return (await reader.run(op.GetThreadDocument, { id })).thread;
}

export async function messageOf(reader: Actor, id: string) {
  return (await reader.run(op.GetMessageDocument, { id })).message;
}

export async function follow(reader: Actor, thread: string, transport?) {
  return reader.listen(
    op.StreamThreadEventsDocument,
    { thread, after: (await threadOf(reader, thread)).cursor },
    transport,
  );
}

export async function search(reader: Actor, query: string, filters = {}) {
  return (await reader.run(op.SearchMessagesDocument, { query, ...filters })).searchMessages.nodes.map(
    ({ body }) => body,
  );
}

export async function audited(world: World, target: string) {
  return (await world.sql('SELECT action FROM audit_entries WHERE target_id = $1 ORDER BY id', [target])).map(
    ({ action }) => action,
  );
}
