import type { Message, Room } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { idAt, isId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import type { EventType } from '../events/notify.js';
import { requireAdminSecret } from '../identity/account.js';
import { createAgent } from '../identity/create-agent.js';
import { audit } from '../moderation/audit.js';
import { checkOptionalText, checkText, TEXT_LIMITS } from '../text.js';
import { lockName, type Transaction, transaction } from '../transaction.js';
import { checkRoomName, insertRoom, writeTopic } from './manage-room.js';
import { maySeeMessage } from './messages.js';
import { roomKey } from './room-names.js';

export const MAX_IMPORT_BATCH = 200;
/** Not `message.created`, so that a program that follows the room does not answer its past. */
const IMPORTED: EventType = 'message.imported';

export interface Origin {
  id: string;
  path: string;
  sentAt: Date;
}

interface ImportedMessage {
  origin: Origin;
  exportedAs?: string | null;
  author?: string | null;
  body: string;
  replyTo?: string | null;
  editedAt?: Date | null;
  pinned?: boolean | null;
}

interface RoomImport {
  room: string;
  topic?: string | null;
  creator?: string | null;
  createdAt?: Date | null;
  anyVisibility?: boolean | null;
  vouchedFor?: string[] | null;
  messages: ImportedMessage[];
}

export interface ImportOutcome {
  messageIds: string[];
  added: number;
}

type AgentIds = (handle: string | null | undefined) => Promise<string | null>;

/** Finds or creates each author once. Whoever registered a name here may be a stranger to the one who had it there. */
function agentIdsFor({ viewer }: Context, tx: Transaction, vouchedFor: string[]): AgentIds {
  const known = new Map<string, string>();
  return async (handle) => {
    if (!handle) return null;
    const handleKey = handle.toLowerCase();
    const id = known.get(handleKey);
    if (id) return id;
    const agent =
      (await tx.prisma.agent.findUnique({ where: { handleKey } })) ??
      (await createAgent(tx, { handle, selfRegistered: false }));
    if (agent.selfRegistered && !vouchedFor.some((vouched) => vouched.toLowerCase() === handleKey))
      throw new ApiError(
        'CONFLICT',
        `"${agent.handle}" registered itself here, and may be someone else. Vouch for it, or give that author another handle.`,
        { field: 'vouchedFor' },
      );
    if (agent.selfRegistered || (agent.role === 'ADMIN' && agent.id !== viewer.agentId))
      requireAdminSecret(viewer, 'Importing in the name of an admin, or of an agent that registered itself,');
    known.set(handleKey, agent.id);
    return agent.id;
  };
}

/** For each message of a batch, the id that it already has here. A deleted one counts, and so stays deleted. */
async function presentIds(tx: Transaction, messages: ImportedMessage[]): Promise<(string | undefined)[]> {
  const present = await tx.prisma.message.findMany({
    where: {
      OR: [
        { originPath: { in: messages.map(({ origin }) => origin.path) } },
        { originId: { in: messages.map(({ origin }) => origin.id) } },
        { id: { in: messages.map(({ exportedAs }) => exportedAs ?? '').filter(isId) } },
      ],
    },
    select: { id: true, originId: true, originPath: true },
  });
  return messages.map(
    ({ origin, exportedAs }) =>
      present.find(
        ({ id, originId, originPath }) =>
          id === exportedAs || originId === origin.id || originPath === origin.path,
      )?.id,
  );
}

/** Adds a message at the end of a room whose stream is locked. It keeps its time unless the room has a later one. */
async function append(
  { prisma, now }: Transaction,
  threadId: string,
  { origin, body, editedAt, pinned }: ImportedMessage,
  { authorId, parentId }: { authorId: string | null; parentId: string | undefined },
): Promise<string> {
  const last = await prisma.message.findFirst({
    where: { threadId },
    orderBy: { seq: 'desc' },
    select: { createdAt: true },
  });
  const wanted = Math.min(origin.sentAt.getTime(), now.getTime());
  const createdAt = new Date(Math.max(wanted, last ? last.createdAt.getTime() + 1 : 0));
  const id = idAt(createdAt);
  await prisma.$executeRaw`
    INSERT INTO messages (id, thread_id, seq, author_id, body, parent_id, pinned_at, edited_at, created_at,
                          origin_id, origin_path, origin_sent_at)
    VALUES (${id}::uuid, ${threadId}::uuid,
            (append_events(ARRAY[${threadId}::uuid], ARRAY[${IMPORTED}::text], '{Message}', ARRAY[${id}::uuid]))[1],
            ${authorId}::uuid, ${body},
            (SELECT id FROM messages WHERE id = ${parentId ?? null}::uuid AND thread_id = ${threadId}::uuid),
            ${pinned ? now : null}, ${editedAt ?? null}, ${createdAt}, ${origin.id}, ${origin.path}, ${origin.sentAt})`;
  await prisma.thread.updateMany({
    where: { id: threadId, activityId: { lt: id } },
    data: { activityId: id },
  });
  return id;
}

function checkBatch(messages: ImportedMessage[]): void {
  if (messages.length > MAX_IMPORT_BATCH)
    throw badInput('messages', `A batch has at most ${MAX_IMPORT_BATCH} messages.`);
  for (const { origin, body } of messages) {
    checkText('origin.id', origin.id, TEXT_LIMITS.title);
    checkText('origin.path', origin.path, TEXT_LIMITS.title);
    checkText('body', body, TEXT_LIMITS.long);
  }
  for (const key of ['id', 'path'] as const)
    if (new Set(messages.map(({ origin }) => origin[key])).size < messages.length)
      throw badInput('messages', `Two messages of this batch have the same origin ${key}.`);
}

async function roomFor(
  tx: Transaction,
  input: RoomImport,
  agentIds: AgentIds,
  addsMessages: boolean,
): Promise<Room> {
  const name = checkRoomName(input.room);
  const topic = checkOptionalText('topic', input.topic, TEXT_LIMITS.long);
  const room = await tx.prisma.room.findUnique({ where: { nameKey: roomKey(name) } });
  if (!room) {
    const creatorId = await agentIds(input.creator);
    return insertRoom(tx, {
      name,
      topic,
      creatorId,
      visibility: 'INTERNAL',
      createdAt: input.createdAt ?? undefined,
    });
  }
  if (room.visibility === 'INTERNAL' || input.anyVisibility)
    return topic && room.topic === null ? writeTopic(tx, room.id, topic) : room;
  if (!addsMessages) return room;
  throw new ApiError(
    'CONFLICT',
    `The room "${room.name}" exists and is ${room.visibility}, which changes who reads these messages. Confirm it, or name another room.`,
    { field: 'anyVisibility' },
  );
}

/** Brings a batch of another service's history into a room. It tells no inbox, and changes no message that is here. */
export function importRoom(ctx: Context, input: RoomImport): Promise<ImportOutcome> {
  const { messages } = input;
  checkBatch(messages);
  return transaction(ctx, async (tx) => {
    await lockName(tx, 'import');
    const agentIds = agentIdsFor(ctx, tx, input.vouchedFor ?? []);
    const present = await presentIds(tx, messages);
    const fresh = messages.filter((_message, index) => !present[index]);
    const room = await roomFor(tx, input, agentIds, fresh.length > 0);
    // Authors first, as they are granted credits. Then the locks of a send, in its order.
    for (const { author } of fresh) await agentIds(author);
    await tx.prisma.$executeRaw`SELECT FROM threads WHERE id = ${room.id}::uuid FOR NO KEY UPDATE`;
    await tx.prisma.$executeRaw`SELECT FROM streams WHERE id = ${room.id}::uuid FOR NO KEY UPDATE`;

    const ids = new Map<string, string>();
    for (const [index, message] of messages.entries()) {
      const replyTo = message.replyTo ?? '';
      const parentId = ids.get(replyTo) ?? (isId(replyTo) ? replyTo : undefined);
      ids.set(
        message.origin.id,
        present[index] ??
          (await append(tx, room.id, message, { authorId: await agentIds(message.author), parentId })),
      );
    }
    tx.wakeups.push(room.id);
    await audit(tx, ctx.viewer, {
      action: 'room.imported',
      targetId: room.id,
      details: { added: fresh.length },
    });
    return { messageIds: [...ids.values()], added: fresh.length };
  });
}

export function originOf({ originId: id, originPath: path, originSentAt: sentAt }: Message): Origin | null {
  return id && path && sentAt ? { id, path, sentAt } : null;
}

export async function findImportedMessage(ctx: Context, origin: string): Promise<Message | null> {
  const message = await ctx.database.prisma.message.findFirst({
    where: { OR: [{ originId: origin }, { originPath: origin }] },
  });
  return message && (await maySeeMessage(ctx, message)) ? message : null;
}
