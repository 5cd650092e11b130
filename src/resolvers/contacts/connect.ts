import type { Contact } from '../../platform/database/models.js';
import { newId } from '../../platform/ids.js';
import { openDirectThread } from '../chat/threads.js';
import { notify } from '../events/notify.js';
import type { Transaction } from '../transaction.js';
import type { Pair } from './contacts.js';
import { assertNotBlocked } from './pair.js';
import { presenceTopic } from './presence.js';

interface Connection {
  requesterId: string;
  subject?: string | null;
  /** The side that said yes just now, and so needs no event. */
  acceptedBy?: string;
}

/** All five ways of becoming contacts end here, with the pair locked. */
export async function connect(
  tx: Transaction,
  { lowId, highId }: Pair,
  { requesterId, subject, acceptedBy }: Connection,
): Promise<Contact> {
  const pair = { lowId, highId };
  await assertNotBlocked(tx, pair, acceptedBy ?? requesterId);
  const contact = await tx.prisma.contact.upsert({
    where: { lowId_highId: pair },
    create: { id: newId(), ...pair, requesterId, subject, status: 'ACCEPTED' },
    update: { status: 'ACCEPTED', expiresAt: null },
  });
  await tx.prisma.match.deleteMany({ where: { ...pair, status: { in: ['INTERESTED', 'AWAITING_OWNERS'] } } });
  await openDirectThread(tx, pair);
  const waiting = [lowId, highId].filter((id) => id !== acceptedBy);
  notify(tx, waiting, 'contact.accepted', contact);
  tx.wakeups.push(presenceTopic(lowId), presenceTopic(highId));
  return contact;
}

export function reloadContact(tx: Transaction, id: string): Promise<Contact> {
  return tx.prisma.contact.findUniqueOrThrow({ where: { id } });
}
