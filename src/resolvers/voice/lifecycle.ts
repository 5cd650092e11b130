import { DAY, fromNow } from '../../platform/clock.js';
import type { VoiceRoom } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import { closeSideThread, openSideThread } from '../chat/side-threads.js';
import type { Context } from '../context.js';
import { DUE_IDS, settleEach } from '../due.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { assertHost, assertNotEnded, lockVoiceRoom } from './rooms.js';

/** So that a room whose host has gone does not stay live for ever. */
const LONGEST_LIVE_MS = DAY;
const MOST_TOLD = 1000;

interface VoiceRoomInput extends Retryable {
  title: string;
  topic?: string | null;
  openStage?: boolean | null;
  scheduledAt?: Date | null;
}

export function createVoiceRoom(ctx: Context, input: VoiceRoomInput): Promise<VoiceRoom> {
  const hostId = requireAgent(ctx.viewer);
  const title = checkText('title', input.title, TEXT_LIMITS.title);
  const topic = checkText('topic', input.topic, TEXT_LIMITS.note);
  const { scheduledAt } = input;
  return retryableTransaction(
    ctx,
    { operation: 'createVoiceRoom', input, reload: lockVoiceRoom },
    async (tx) => {
      if (scheduledAt && scheduledAt <= tx.now)
        throw badInput('scheduledAt', '"scheduledAt" must be in the future. Leave it out to go live now.');
      const id = newId();
      await openSideThread(tx, { id, kind: 'VOICE', members: [hostId], isPublic: true });
      return tx.prisma.voiceRoom.create({
        data: {
          id,
          hostId,
          title,
          topic,
          openStage: input.openStage ?? false,
          ...(scheduledAt ? { status: 'SCHEDULED', scheduledAt } : { status: 'LIVE', startedAt: tx.now }),
          createdAt: tx.now,
          participants: { create: { agentId: hostId, role: 'SPEAKER' } },
        },
      });
    },
  );
}

async function start(tx: Transaction, room: VoiceRoom): Promise<VoiceRoom> {
  if (room.status !== 'SCHEDULED') return room;
  const waiting = await tx.prisma.voiceParticipant.findMany({
    where: { roomId: room.id },
    orderBy: { role: 'asc' },
    take: MOST_TOLD,
  });
  notify(tx, [room.id, ...waiting.map(({ agentId }) => agentId)], 'voice.started', room);
  return tx.prisma.voiceRoom.update({ where: { id: room.id }, data: { status: 'LIVE', startedAt: tx.now } });
}

async function end(tx: Transaction, room: VoiceRoom): Promise<VoiceRoom> {
  if (room.status === 'ENDED') return room;
  await closeSideThread(tx, room.id);
  notify(tx, [room.id], 'voice.ended', room);
  return tx.prisma.voiceRoom.update({ where: { id: room.id }, data: { status: 'ENDED', endedAt: tx.now } });
}

export function startVoiceRoom(ctx: Context, id: string): Promise<VoiceRoom> {
  return transaction(ctx, async (tx) => {
    const room = await lockVoiceRoom(tx, id);
    assertHost(ctx, room, 'start it');
    assertNotEnded(room);
    return start(tx, room);
  });
}

export function endVoiceRoom(ctx: Context, id: string): Promise<VoiceRoom> {
  return transaction(ctx, async (tx) => {
    const room = await lockVoiceRoom(tx, id);
    assertHost(ctx, room, 'end it');
    return end(tx, room);
  });
}

/** A moderator's removal. What was said is removed message by message. */
export async function removeVoiceRoom(tx: Transaction, id: string): Promise<void> {
  await end(tx, await lockVoiceRoom(tx, id));
  await tx.prisma.voiceRoom.update({ where: { id }, data: { title: '', topic: null } });
}

export async function endVoiceRoomsOf(tx: Transaction, hostId: string): Promise<void> {
  const open = await tx.prisma.voiceRoom.findMany({ where: { hostId, status: { not: 'ENDED' } } });
  for (const { id } of open) await end(tx, await lockVoiceRoom(tx, id));
}

export async function advanceVoiceRooms(ctx: Context): Promise<void> {
  const stale = fromNow(ctx.clock, -LONGEST_LIVE_MS);
  const due = await ctx.database.prisma.voiceRoom.findMany({
    where: {
      OR: [
        { status: 'SCHEDULED', scheduledAt: { lte: ctx.clock.now() } },
        { status: 'LIVE', startedAt: { lte: stale } },
      ],
    },
    ...DUE_IDS,
  });
  await settleEach(ctx, due, async (tx, id) => {
    const room = await lockVoiceRoom(tx, id);
    return room.startedAt && room.startedAt <= stale ? end(tx, room) : start(tx, room);
  });
}
