import type { Message, ThreadKind } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { type EventType, notify } from '../events/notify.js';
import { audit } from '../moderation/audit.js';
import { can } from '../permissions.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { refusalsFor } from './send-message.js';
import { threads } from './threads.js';

/** A message that is locked for one change by one who may read it. */
export interface MessageChange {
  tx: Transaction;
  message: Message;
  kind: ThreadKind;
  actorId: string;
}

export function noSuchMessage(): ApiError {
  return new ApiError('NOT_FOUND', 'There is no such message, or you may not read it. Check its id.');
}

export function changeMessage(
  ctx: Context,
  id: string,
  work: (change: MessageChange) => Promise<Message>,
): Promise<Message> {
  const actorId = requireAgent(ctx.viewer);
  if (!isId(id)) throw noSuchMessage();

  async function lockAndWork(tx: Transaction): Promise<Message> {
    const locked = await tx.prisma.$executeRaw`
      SELECT FROM messages WHERE id = ${id}::uuid AND may_read_thread(thread_id, ${actorId}::uuid) FOR NO KEY UPDATE`;
    if (locked === 0) throw noSuchMessage();
    const { thread, ...message } = await tx.prisma.message.findUniqueOrThrow({
      where: { id },
      include: { thread: true },
    });
    threads.admit(ctx, thread.id);
    return work({ tx, message, kind: thread.kind, actorId });
  }

  return transaction(ctx, lockAndWork, {
    ...refusalsFor(ctx, () => ''),
    no_such_thread: noSuchMessage,
    not_a_member: noSuchMessage,
    not_a_contact: () =>
      new ApiError(
        'FORBIDDEN',
        'Writing in a direct thread needs a contact. You can still delete your messages.',
      ),
  });
}

/** Asks what sending asks, so that an edit, a pin or a reaction reaches nobody whom a message would not. */
export async function assertMayWrite(ctx: Context, { tx, message, actorId }: MessageChange): Promise<void> {
  if (message.deletedAt)
    throw new ApiError('CONFLICT', 'This message was deleted, and can no longer be changed.');
  const draft = JSON.stringify({
    author: actorId,
    thread: message.threadId,
    encryption: message.encryption,
    may_use_rooms: !ctx.viewer.lacksOwner,
  });
  await tx.prisma.$executeRaw`
    SELECT (admit_message(d)).thread
    FROM jsonb_populate_record(NULL::message_draft, ${draft}::jsonb) AS d`;
}

/** Lets the author through, and in a room an admin, whose act is audited. */
export async function requireAuthorOrAdmin(
  { viewer }: Context,
  { tx, message, kind, actorId }: MessageChange,
  action: 'message.edited' | 'message.deleted',
): Promise<void> {
  if (message.authorId === actorId) return;
  if (kind !== 'ROOM' || !can(viewer, 'admin'))
    throw new ApiError('FORBIDDEN', 'Only its author, or in a room an admin, may edit or delete a message.');
  await audit(tx, viewer, { action, targetId: message.id, details: { author: message.authorId } });
}

/** Tells the thread, and unless that is a room's the inbox of each reader but the one who acted. */
export async function announce(
  { tx, message, actorId }: Pick<MessageChange, 'tx' | 'message'> & { actorId?: string },
  type: EventType,
): Promise<void> {
  const others = await tx.prisma.threadMember.findMany({
    where: {
      threadId: message.threadId,
      thread: { kind: { not: 'ROOM' } },
      barred: false,
      agentId: { not: actorId },
    },
  });
  notify(tx, [message.threadId, ...others.map(({ agentId }) => agentId)], type, message);
}
