import { z } from 'zod';
import { ApiError } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import type { Fields } from '../kit/fields.js';
import { allNodes, found } from '../kit/lookups.js';
import { created } from '../kit/reply.js';
import * as field from './fields.js';
import { sha1, shaOf } from './format.js';
import * as graph from './generated/documents.js';
import { identityOf, isStaff, listOnline, type User, userRoute } from './users.js';

const PULSE_INTERVAL_MS = 5000;

type Room = graph.RoomsQuery['rooms']['nodes'][number];
type Listing = { rooms: string[]; room_meta: object };

/** Those that the caller may read, since AIM has no way to join one. */
async function readableRooms(call: Call): Promise<Room[]> {
  const rooms = await allNodes(async (after) => (await call.ask(graph.RoomsDocument, { after })).rooms);
  return rooms.filter(({ thread }) => thread).map((room) => ({ ...room, name: room.name.toLowerCase() }));
}

function listingOf(rooms: Room[]): Listing {
  const meta = rooms.flatMap(({ name, creator, createdAt }) =>
    creator ? [[name, { created_by: creator.handle, created_at: createdAt }]] : [],
  );
  return { rooms: rooms.map(({ name }) => name), room_meta: Object.fromEntries(meta) };
}

export async function describeServer(call: Call): Promise<object> {
  const { server } = await call.ask(graph.ServerDocument);
  return { server_name: server.name, motd: server.motd, ...listingOf(await readableRooms(call)) };
}

function assertStaff(user: User, action: string): void {
  if (!isStaff(user))
    throw new ApiError('FORBIDDEN', `Through AIM's API, only an admin or a moderator may ${action}.`);
}

export async function createRoom(
  call: Call,
  user: User,
  { name, topic }: Fields<typeof field.newRoom>,
): Promise<Listing & { created: boolean; room: string }> {
  assertStaff(user, 'create a room');
  const exists = (await readableRooms(call)).some((room) => room.name === name);
  if (!exists) await call.ask(graph.CreateRoomDocument, { room: name, topic: topic?.trim() ? topic : null });
  return { ...listingOf(await readableRooms(call)), created: !exists, room: name };
}

export async function getTopic(call: Call, room: string): Promise<object> {
  return { room, topic: found((await call.ask(graph.TopicDocument, { room })).room, 'room').topic };
}

export async function setTopic(
  call: Call,
  user: User,
  { room, content }: { room: string; content: string },
): Promise<object> {
  assertStaff(user, 'set a topic');
  await call.ask(graph.SetTopicDocument, { room, topic: content });
  return { room, sha: sha1(content), length: content.length };
}

async function pulse(call: Call): Promise<object> {
  const { room } = call.query({ room: z.string().optional() });
  const [rooms, online] = await Promise.all([readableRooms(call), listOnline(call)]);
  const latest = new Map(
    rooms.flatMap(({ name, thread }) =>
      thread?.lastMessage
        ? [[name, { sha: shaOf(thread.lastMessage), at: thread.lastMessage.createdAt }]]
        : [],
    ),
  );
  const updated_at = new Date(
    Math.max(0, ...[...latest.values()].map(({ at }) => Date.parse(at))),
  ).toISOString();
  if (room) return { room, sha: null, at: null, ...latest.get(room.toLowerCase()), updated_at, online };
  const { rooms: available_rooms, room_meta } = listingOf(rooms);
  return { rooms: Object.fromEntries(latest), updated_at, online, available_rooms, room_meta };
}

export const roomRoutes = [
  userRoute('GET /api/me', async (call, user) => ({
    ...identityOf(user),
    ...(await describeServer(call)),
    realtime: {
      mode: 'pulse',
      endpoint: '/api/pulse',
      poll_interval_ms: PULSE_INTERVAL_MS,
      webhook_configured: Boolean(call.door.config.GUILDHALL_AIM_WEBHOOK_SECRET),
    },
  })),
  userRoute('GET /api/rooms', describeServer),
  userRoute('POST /api/rooms', async (call, user) => {
    const outcome = await createRoom(call, user, await call.input(field.newRoom));
    return outcome.created ? created(outcome) : outcome;
  }),
  userRoute('GET /api/topic', (call) => getTopic(call, call.query({ room: field.room }).room)),
  userRoute('PUT /api/topic', async (call, user) =>
    created(await setTopic(call, user, await call.input({ room: field.room, content: z.string() }))),
  ),
  userRoute('GET /api/pulse', pulse),
];
