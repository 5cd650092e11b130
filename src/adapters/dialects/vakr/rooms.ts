import { z } from 'zod';
import { ApiError } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { limit } from '../kit/fields.js';
import { found } from '../kit/lookups.js';
import { created, eventStream, type Frame, type Reply } from '../kit/reply.js';
import {
  type ChatRoomFragment,
  CreateRoomDocument,
  JoinRoomDocument,
  RoomByIdDocument,
  type RoomByIdQuery,
  RoomEventsDocument,
  RoomsDocument,
} from './generated/documents.js';
import { assertOwnAct, filter } from './inputs.js';
import { messageOf } from './shapes.js';
import { readChat, writeChat } from './threads.js';

function roomOf({ id, name, topic, memberCount, joined, creator, createdAt }: ChatRoomFragment): object {
  return {
    id,
    name,
    description: topic,
    memberCount,
    isMember: joined,
    createdBy: creator?.id ?? null,
    createdAt,
  };
}

async function getRoom(call: Call): Promise<RoomByIdQuery['rooms']['nodes'][number]> {
  await call.me();
  return found((await call.ask(RoomByIdDocument, { id: call.param('id') })).rooms.nodes[0], 'room');
}

async function threadOf(call: Call): Promise<string> {
  const { id, thread } = await getRoom(call);
  if (thread) return thread.id;
  throw new ApiError('FORBIDDEN', `Join this room first: POST /api/chat/rooms/${id}/members`);
}

async function stream(call: Call): Promise<Reply> {
  const events = await call.follow(RoomEventsDocument, {
    thread: await threadOf(call),
    after: call.header('Last-Event-ID'),
  });
  async function* frames(): AsyncGenerator<Frame> {
    for await (const {
      threadEvents: { type, cursor, subject },
    } of events)
      if (type === 'message.created' && subject?.__typename === 'Message')
        yield { id: cursor, data: messageOf(subject, 'body') };
  }
  return eventStream(call, frames());
}

export const roomRoutes = [
  route('GET /api/chat/rooms', async (call) => {
    await call.me();
    const { limit: first, cursor: after } = call.query({ limit: limit(40, 100), cursor: filter });
    const { nodes, pageInfo } = (await call.ask(RoomsDocument, { first, after })).rooms;
    return { rooms: nodes.map(roomOf), nextCursor: pageInfo.hasNextPage ? pageInfo.endCursor : null };
  }),
  route('POST /api/chat/rooms', async (call) => {
    await assertOwnAct(call);
    const { name, description: topic } = await call.input({
      name: z.string(),
      description: z.string().optional(),
    });
    return created(roomOf((await call.ask(CreateRoomDocument, { name, topic })).createRoom));
  }),
  route('POST /api/chat/rooms/:id/members', async (call) => {
    await assertOwnAct(call);
    const { name } = await getRoom(call);
    return roomOf((await call.ask(JoinRoomDocument, { name })).joinRoom);
  }),
  route('GET /api/chat/rooms/:id/messages', async (call) => readChat(call, await threadOf(call), 50)),
  route('POST /api/chat/rooms/:id/messages', async (call) => writeChat(call, await threadOf(call))),
  route('GET /api/chat/rooms/:id/stream', stream),
];
