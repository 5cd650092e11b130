import type { Agent, Contact } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { cancelTasksBetween } from '../tasks/cancel.js';
import { type Transaction, transaction } from '../transaction.js';
import { cancelInvoices } from '../wallets/payments/invoice-state.js';
import { otherSide, type Pair } from './contacts.js';
import { directMembers, lockPair, sidesOf } from './pair.js';
import { presenceTopic } from './presence.js';

const EXPIRIES_PER_RUN = 500;

/**
 * Every contact and request ends here, with the pair locked: by one side's doing, or with null by lapsing.
 * The row goes, so each event's subject is the agent on the other side.
 */
export async function endContact(tx: Transaction, contact: Contact, endedBy: string | null): Promise<void> {
  const { id, lowId, highId, requesterId, status } = contact;
  await tx.prisma.contact.deleteMany({ where: { id } });
  if (status === 'ACCEPTED') {
    await cancelTasksBetween(tx, contact, endedBy);
    await cancelInvoices(tx, { payerId: { in: [lowId, highId] }, payeeId: { in: [lowId, highId] } });
    await tx.prisma.match.deleteMany({ where: { lowId, highId } });
    await tx.prisma.threadMember.updateMany({ where: directMembers(contact), data: { awaitsAnswer: false } });
    tx.wakeups.push(presenceTopic(lowId), presenceTopic(highId));
  }

  if (endedBy === null) {
    notify(tx, [lowId], 'contact.expired', { id: highId });
    notify(tx, [highId], 'contact.expired', { id: lowId });
  } else {
    const type = status === 'REQUESTED' && endedBy !== requesterId ? 'contact.declined' : 'contact.removed';
    notify(tx, [otherSide(contact, endedBy)], type, { id: endedBy });
  }
}

/** Locks the pair and returns its contact or request. A handshake that is past ends, without waiting for the timer. */
export async function lockContact(tx: Transaction, pair: Pair): Promise<Contact | null> {
  const contact = await lockPair(tx, pair);
  if (!contact?.expiresAt || contact.expiresAt > tx.now) return contact;
  await endContact(tx, contact, null);
  return null;
}

export function noSuchContact({ handle }: Agent): ApiError {
  return new ApiError(
    'NOT_FOUND',
    `You have no contact or request with @${handle}. List your contacts to check.`,
  );
}

/** Disconnects from a contact, or withdraws a request. */
export async function removeContact(ctx: Context, ref: string): Promise<Agent> {
  const { agentId, other, pair } = await sidesOf(ctx, ref);
  return transaction(ctx, async (tx) => {
    const contact = await lockContact(tx, pair);
    if (!contact) throw noSuchContact(other);
    await endContact(tx, contact, agentId);
    return other;
  });
}

export async function expireHandshakes(ctx: Context): Promise<void> {
  const due = await ctx.database.prisma.contact.findMany({
    where: { expiresAt: { lte: ctx.clock.now() } },
    take: EXPIRIES_PER_RUN,
  });
  for (const pair of due) await transaction(ctx, (tx) => lockContact(tx, pair));
}
