import type { Room, RoomVisibility } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { audit } from '../moderation/audit.js';
import { checkOptionalText, checkText, TEXT_LIMITS } from '../text.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { roomKey } from './room-names.js';
import { assertManages, lockRoom } from './rooms.js';

const ROOM_NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} ._-]*$/u;

interface NewRoom extends Retryable {
  name: string;
  visibility?: RoomVisibility | null;
  topic?: string | null;
}

export function checkRoomName(given: string): string {
  const name = checkText('name', given.trim().replace(/^#/, ''), TEXT_LIMITS.name);
  if (ROOM_NAME.test(name)) return name;
  throw badInput(
    'name',
    'A room\'s name begins with a letter or digit, and may also hold spaces, ".", "-" and "_".',
  );
}

export async function insertRoom(
  { prisma }: Transaction,
  fields: Pick<Room, 'name' | 'visibility' | 'topic' | 'creatorId'> & { createdAt?: Date },
): Promise<Room> {
  const id = newId();
  await prisma.stream.createMany({ data: { id } });
  await prisma.thread.createMany({ data: { id, kind: 'ROOM', activityId: id } });
  const [room] = await prisma.room.createManyAndReturn({
    data: { ...fields, id, nameKey: roomKey(fields.name) },
    skipDuplicates: true,
  });
  if (!room)
    throw new ApiError('CONFLICT', 'A room has this name already. Choose another.', { field: 'name' });
  if (room.creatorId)
    await prisma.threadMember.createMany({ data: { threadId: id, agentId: room.creatorId } });
  return room;
}

export function createRoom(ctx: Context, input: NewRoom): Promise<Room> {
  const creatorId = requireAgent(ctx.viewer);
  const name = checkRoomName(input.name);
  const topic = checkOptionalText('topic', input.topic, TEXT_LIMITS.long);
  const reload = ({ prisma }: Transaction, id: string): Promise<Room> =>
    prisma.room.findUniqueOrThrow({ where: { id } });

  return retryableTransaction(ctx, { operation: 'createRoom', input, reload }, (tx) =>
    insertRoom(tx, { name, visibility: input.visibility ?? 'INTERNAL', topic, creatorId }),
  );
}

export async function writeTopic(tx: Transaction, id: string, topic: string | null): Promise<Room> {
  const room = await tx.prisma.room.update({ where: { id }, data: { topic } });
  notify(tx, [id], 'room.updated', room);
  return room;
}

export function updateRoom(ctx: Context, input: { room: string; topic?: string | null }): Promise<Room> {
  const topic = checkOptionalText('topic', input.topic, TEXT_LIMITS.long);
  return transaction(ctx, async (tx) => {
    const room = await lockRoom(ctx, tx, input.room);
    assertManages(ctx.viewer, room, 'set its topic');
    if (input.topic === undefined || topic === room.topic) return room;
    if (room.creatorId !== ctx.viewer.agentId)
      await audit(tx, ctx.viewer, { action: 'room.updated', targetId: room.id });
    return writeTopic(tx, room.id, topic);
  });
}
