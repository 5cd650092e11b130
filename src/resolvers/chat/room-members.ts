import type { Room } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { notify, recheckRights } from '../events/notify.js';
import { getAgent } from '../identity/agents.js';
import { audit } from '../moderation/audit.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { assertManages, lockRoom, managesRoom } from './rooms.js';

interface RoomAndAgent {
  room: string;
  agent: string;
}

async function isMember({ prisma }: Transaction, room: Room, agentId: string): Promise<boolean> {
  return (await prisma.threadMember.count({ where: { threadId: room.id, agentId } })) > 0;
}

async function dropInvitation({ prisma }: Transaction, room: Room, agentId: string): Promise<boolean> {
  return (await prisma.roomInvitation.deleteMany({ where: { roomId: room.id, agentId } })).count > 0;
}

async function dropMember(tx: Transaction, room: Room, agentId: string): Promise<boolean> {
  const { count } = await tx.prisma.threadMember.deleteMany({ where: { threadId: room.id, agentId } });
  if (count === 0) return false;
  notify(tx, [room.id], 'member.left', { id: agentId });
  recheckRights(tx, agentId);
  return true;
}

/** Whoever sees a room may join it: a private one is seen only by those who are invited. */
export function joinRoom(ctx: Context, name: string): Promise<Room> {
  const agentId = requireAgent(ctx.viewer);
  return transaction(ctx, async (tx) => {
    const room = await lockRoom(ctx, tx, name);
    // What was said before it came is there to read, but does not count as unread.
    const added = await tx.prisma.$executeRaw`
      INSERT INTO thread_members (thread_id, agent_id, read_seq)
      SELECT id, ${agentId}::uuid, last_seq FROM streams WHERE id = ${room.id}::uuid ON CONFLICT DO NOTHING`;
    await dropInvitation(tx, room, agentId);
    if (added > 0) notify(tx, [room.id], 'member.joined', { id: agentId });
    return room;
  });
}

/** It also declines an invitation. */
export function leaveRoom(ctx: Context, name: string): Promise<Room> {
  const agentId = requireAgent(ctx.viewer);
  return transaction(ctx, async (tx) => {
    const room = await lockRoom(ctx, tx, name);
    await dropInvitation(tx, room, agentId);
    await dropMember(tx, room, agentId);
    return room;
  });
}

export async function inviteToRoom(ctx: Context, input: RoomAndAgent): Promise<Room> {
  const inviterId = requireAgent(ctx.viewer);
  const guest = await getAgent(ctx, input.agent);
  if (guest.id === inviterId) throw badInput('agent', 'You cannot invite yourself. Join the room instead.');
  return transaction(ctx, async (tx) => {
    const room = await lockRoom(ctx, tx, input.room);
    if (room.visibility === 'PRIVATE') assertManages(ctx.viewer, room, 'invite to a private room');
    else if (!managesRoom(ctx.viewer, room) && !(await isMember(tx, room, inviterId)))
      throw new ApiError('FORBIDDEN', 'Only members invite to this room. Join it first.');
    if (room.visibility === 'PRIVATE' && room.creatorId !== inviterId)
      await audit(tx, ctx.viewer, {
        action: 'room.invited',
        targetId: room.id,
        details: { agent: guest.id },
      });

    // A blocked inviter gets the usual answer, and so is not told of the block.
    const blocks = await tx.prisma.block.count({ where: { blockerId: guest.id, blockedId: inviterId } });
    if (blocks > 0 || (await isMember(tx, room, guest.id))) return room;
    const { count } = await tx.prisma.roomInvitation.createMany({
      data: { roomId: room.id, agentId: guest.id },
      skipDuplicates: true,
    });
    if (count > 0) notify(tx, [guest.id], 'room.invited', room);
    return room;
  });
}

/** It also withdraws an invitation. */
export async function removeFromRoom(ctx: Context, input: RoomAndAgent): Promise<Room> {
  const agent = await getAgent(ctx, input.agent);
  return transaction(ctx, async (tx) => {
    const room = await lockRoom(ctx, tx, input.room);
    assertManages(ctx.viewer, room, 'remove a member');
    const wasInvited = await dropInvitation(tx, room, agent.id);
    const wasMember = await dropMember(tx, room, agent.id);
    if (wasMember) notify(tx, [agent.id], 'room.removed', room);
    if ((wasMember || wasInvited) && room.creatorId !== ctx.viewer.agentId)
      await audit(tx, ctx.viewer, {
        action: 'room.member_removed',
        targetId: room.id,
        details: { agent: agent.id },
      });
    return room;
  });
}
