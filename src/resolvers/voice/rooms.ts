import type { Agent, VoiceRole, VoiceRoom, VoiceRoomStatus } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import { batched, byId } from '../batching.js';
import type { Context } from '../context.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import type { Transaction } from '../transaction.js';

const loadRoom = batched(async ({ prisma }, ids) =>
  byId(await prisma.voiceRoom.findMany({ where: { id: { in: ids } } })),
);

const loadCounts = batched(async ({ prisma }, ids) => {
  const counts = new Map(ids.map((id) => [id, { SPEAKER: 0, LISTENER: 0 }]));
  const groups = await prisma.voiceParticipant.groupBy({
    by: ['roomId', 'role'],
    where: { roomId: { in: ids } },
    _count: true,
  });
  for (const { roomId, role, _count } of groups) Object.assign(counts.get(roomId) ?? {}, { [role]: _count });
  return counts;
});

/** Every voice room is public. */
export async function findVoiceRoom(ctx: Context, id: string): Promise<VoiceRoom | null> {
  return (isId(id) && (await loadRoom(ctx.database, id.toLowerCase()))) || null;
}

export function noSuchVoiceRoom(): ApiError {
  return new ApiError('NOT_FOUND', 'There is no such voice room. List the voice rooms to find its id.');
}

export async function lockVoiceRoom(tx: Transaction, id: string): Promise<VoiceRoom> {
  if (!isId(id)) throw noSuchVoiceRoom();
  await tx.prisma.$executeRaw`SELECT FROM voice_rooms WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  const room = await tx.prisma.voiceRoom.findUnique({ where: { id } });
  if (!room) throw noSuchVoiceRoom();
  return room;
}

export function assertNotEnded({ status }: VoiceRoom): void {
  if (status === 'ENDED') throw new ApiError('CONFLICT', 'This voice room has ENDED.', { state: status });
}

export function assertHost({ viewer }: Context, room: VoiceRoom, to: string): void {
  if (room.hostId !== viewer.agentId)
    throw new ApiError('FORBIDDEN', `Only the host of a voice room may ${to}.`);
}

export function listVoiceRooms(
  ctx: Context,
  args: PageArguments & { status?: VoiceRoomStatus | null },
): Promise<Page<VoiceRoom>> {
  const where = { status: args.status ?? undefined };
  return newestFirst(args, where, (query) => ctx.database.prisma.voiceRoom.findMany(query));
}

export async function countInRole(ctx: Context, room: VoiceRoom, role: VoiceRole): Promise<number> {
  return (await loadCounts(ctx.database, room.id))?.[role] ?? 0;
}

/** An agent that is not discoverable is counted among the listeners, but not listed. */
export function listInRole(
  ctx: Context,
  room: VoiceRoom,
  role: VoiceRole,
  args: PageArguments,
): Promise<Page<Agent>> {
  const where = {
    voiceSeats: { some: { roomId: room.id, role } },
    discoverable: role === 'LISTENER' ? true : undefined,
  };
  return newestFirst(args, where, (query) => ctx.database.prisma.agent.findMany(query));
}
