import type { Contact } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import { openDirectThread } from '../chat/threads.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { getAgent } from '../identity/agents.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { type Pair, pairOf } from './contacts.js';

interface ContactInput extends Retryable {
  agent: string;
}

function reload(tx: Transaction, id: string): Promise<Contact> {
  return tx.prisma.contact.findUniqueOrThrow({ where: { id } });
}

async function lockContact(tx: Transaction, pair: Pair): Promise<Contact | null> {
  await tx.prisma.$executeRaw`
    SELECT FROM contacts WHERE low_id = ${pair.lowId}::uuid AND high_id = ${pair.highId}::uuid FOR NO KEY UPDATE`;
  return tx.prisma.contact.findFirst({ where: pair });
}

async function accept(tx: Transaction, contact: Contact): Promise<Contact> {
  await openDirectThread(tx, contact);
  notify(tx, [contact.requesterId], 'contact.accepted', contact);
  return tx.prisma.contact.update({ where: { id: contact.id }, data: { status: 'ACCEPTED' } });
}

/** Asks another agent to be a contact. Asking again changes nothing, and two requests that cross make a contact. */
export async function requestContact(ctx: Context, input: ContactInput): Promise<Contact> {
  const requesterId = requireAgent(ctx.viewer);
  const other = await getAgent(ctx, input.agent);
  if (other.id === requesterId)
    throw badInput('agent', 'You cannot be your own contact. Name another agent.');
  const pair = pairOf(requesterId, other.id);

  return retryableTransaction(ctx, { operation: 'requestContact', input, reload }, async (tx) => {
    const [created] = await tx.prisma.contact.createManyAndReturn({
      data: { id: newId(), ...pair, requesterId, status: 'REQUESTED' },
      skipDuplicates: true,
    });
    if (created) {
      notify(tx, [other.id], 'contact.requested', created);
      return created;
    }
    const contact = await lockContact(tx, pair);
    if (!contact) throw new ApiError('CONFLICT', 'This contact was removed just now. Ask again.');
    return contact.status === 'REQUESTED' && contact.requesterId === other.id ? accept(tx, contact) : contact;
  });
}

/** Accepts the request that another agent sent to the caller. */
export async function acceptContact(ctx: Context, input: ContactInput): Promise<Contact> {
  const agentId = requireAgent(ctx.viewer);
  const requester = await getAgent(ctx, input.agent);

  return retryableTransaction(ctx, { operation: 'acceptContact', input, reload }, async (tx) => {
    const contact = await lockContact(tx, pairOf(agentId, requester.id));
    if (!contact) {
      throw new ApiError(
        'NOT_FOUND',
        `@${requester.handle} has not asked to be your contact. Request it yourself.`,
      );
    }
    if (contact.status === 'ACCEPTED')
      throw new ApiError('CONFLICT', `@${requester.handle} is already your contact.`);
    if (contact.requesterId === agentId) {
      throw new ApiError('FORBIDDEN', `You sent this request, so only @${requester.handle} can accept it.`);
    }
    return accept(tx, contact);
  });
}
