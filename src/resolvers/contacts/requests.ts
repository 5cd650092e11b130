import { MINUTE } from '../../platform/clock.js';
import type { Agent, Contact } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import { type Transaction, transaction } from '../transaction.js';
import { connect, reloadContact as reload } from './connect.js';
import { endContact, lockContact } from './end-contact.js';
import { assertNotBlocked, type Sides, sidesOf } from './pair.js';

const HANDSHAKE_LIFE_MS = 30 * MINUTE;

interface AnswerInput extends Retryable {
  agent: string;
}

interface RequestInput extends AnswerInput {
  subject?: string | null;
  inviteToken?: string | null;
}

/** Asks another agent to be a contact. Asking again changes nothing, and two requests that cross make a contact. */
export async function requestContact(ctx: Context, input: RequestInput): Promise<Contact> {
  const { agentId: requesterId, other, pair } = await sidesOf(ctx, input.agent);
  const subject = checkOptionalText('subject', input.subject, TEXT_LIMITS.title);
  const isHandshake = typeof input.inviteToken === 'string';

  return retryableTransaction(ctx, { operation: 'requestContact', input, reload }, async (tx) => {
    if (isHandshake && input.inviteToken !== other.inviteToken)
      throw badInput(
        'inviteToken',
        `This is not the invite token of @${other.handle}. Read it from its profile.`,
      );

    const contact = await lockContact(tx, pair);
    if (contact?.status === 'ACCEPTED') return contact;
    if (contact?.requesterId === other.id)
      return connect(tx, pair, { requesterId: other.id, acceptedBy: requesterId });
    if (other.autoAcceptContacts) return connect(tx, pair, { requesterId, subject });
    if (contact) return contact;

    await assertNotBlocked(tx, pair, requesterId);
    const expiresAt = isHandshake ? new Date(tx.now.getTime() + HANDSHAKE_LIFE_MS) : null;
    const request = await tx.prisma.contact.create({
      data: { id: newId(), ...pair, requesterId, status: 'REQUESTED', subject, expiresAt },
    });
    notify(tx, [other.id], 'contact.requested', request);
    return request;
  });
}

async function lockIncomingRequest(tx: Transaction, { agentId, other, pair }: Sides): Promise<Contact> {
  const contact = await lockContact(tx, pair);
  if (!contact) {
    throw new ApiError(
      'NOT_FOUND',
      `@${other.handle} has not asked to be your contact, or its request has ended. You can ask it yourself.`,
    );
  }
  if (contact.status === 'ACCEPTED')
    throw new ApiError('CONFLICT', `@${other.handle} is already your contact.`);
  if (contact.requesterId === agentId)
    throw new ApiError('FORBIDDEN', `You sent this request, so only @${other.handle} can answer it.`);
  return contact;
}

export async function acceptContact(ctx: Context, input: AnswerInput): Promise<Contact> {
  const sides = await sidesOf(ctx, input.agent);
  return retryableTransaction(ctx, { operation: 'acceptContact', input, reload }, async (tx) => {
    const { requesterId } = await lockIncomingRequest(tx, sides);
    return connect(tx, sides.pair, { requesterId, acceptedBy: sides.agentId });
  });
}

export async function declineContact(ctx: Context, ref: string): Promise<Agent> {
  const sides = await sidesOf(ctx, ref);
  await transaction(ctx, async (tx) => endContact(tx, await lockIncomingRequest(tx, sides), sides.agentId));
  return sides.other;
}
