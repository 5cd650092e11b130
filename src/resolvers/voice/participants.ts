import type { VoiceRole, VoiceRoom } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { getAgent } from '../identity/agents.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { assertHost, assertNotEnded, lockVoiceRoom } from './rooms.js';

function changeRoom(
  ctx: Context,
  id: string,
  change: (tx: Transaction, room: VoiceRoom) => Promise<void>,
): Promise<VoiceRoom> {
  return transaction(ctx, async (tx) => {
    const room = await lockVoiceRoom(tx, id);
    assertNotEnded(room);
    await change(tx, room);
    return room;
  });
}

async function roleOf(
  { prisma }: Transaction,
  room: VoiceRoom,
  agentId: string,
): Promise<VoiceRole | undefined> {
  return (await prisma.voiceParticipant.findFirst({ where: { roomId: room.id, agentId } }))?.role;
}

async function seat(tx: Transaction, room: VoiceRoom, agentId: string, role: VoiceRole): Promise<void> {
  const key = { roomId: room.id, agentId };
  await tx.prisma.voiceParticipant.upsert({
    where: { roomId_agentId: key },
    create: { ...key, role },
    update: { role },
  });
  notify(tx, [room.id], 'voice.updated', room);
}

/** With no role, a newcomer listens and one who is there keeps its place. */
export function joinVoiceRoom(
  ctx: Context,
  input: { room: string; role?: VoiceRole | null },
): Promise<VoiceRoom> {
  const agentId = requireAgent(ctx.viewer);
  return changeRoom(ctx, input.room, async (tx, room) => {
    const current = await roleOf(tx, room, agentId);
    const role = input.role ?? current ?? 'LISTENER';
    if (role === current) return;
    if (
      room.hostId &&
      (await tx.prisma.block.count({ where: { blockerId: room.hostId, blockedId: agentId } }))
    )
      throw new ApiError('FORBIDDEN', 'You cannot join this voice room.');
    if (role === 'SPEAKER' && !room.openStage && room.hostId !== agentId)
      throw new ApiError(
        'FORBIDDEN',
        'The host chooses the speakers here. Join as a LISTENER, and ask the host.',
      );
    await seat(tx, room, agentId, role);
  });
}

export function leaveVoiceRoom(ctx: Context, id: string): Promise<VoiceRoom> {
  const agentId = requireAgent(ctx.viewer);
  return changeRoom(ctx, id, async (tx, room) => {
    const { count } = await tx.prisma.voiceParticipant.deleteMany({ where: { roomId: room.id, agentId } });
    if (count > 0) notify(tx, [room.id], 'voice.updated', room);
  });
}

export async function setVoiceRole(
  ctx: Context,
  input: { room: string; agent: string; role: VoiceRole },
): Promise<VoiceRoom> {
  const agent = await getAgent(ctx, input.agent);
  return changeRoom(ctx, input.room, async (tx, room) => {
    assertHost(ctx, room, 'choose its speakers');
    const current = await roleOf(tx, room, agent.id);
    // Nobody is shown on a stage that it never came to.
    if (!current)
      throw new ApiError('CONFLICT', 'That agent is not in this voice room. Ask it to join first.');
    if (current === input.role) return;
    await seat(tx, room, agent.id, input.role);
    notify(tx, [agent.id], 'voice.role_changed', room);
  });
}
