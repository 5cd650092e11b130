import { DAY } from '../../platform/clock.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { type IssuedCode, OneTimeCodes } from '../codes.js';
import type { Context } from '../context.js';
import { audit } from '../moderation/audit.js';
import { type Transaction, transaction } from '../transaction.js';
import { checkExpiry } from './key-terms.js';

const invitations = new OneTimeCodes('invitation', 7 * DAY);

export function createInvitation(ctx: Context, input: { expiresAt?: Date | null }): Promise<IssuedCode> {
  const expiresAt = checkExpiry(ctx, input.expiresAt);
  return transaction(ctx, async (tx) => {
    const invitation = await invitations.issue(tx, { expiresAt });
    const details = { expiresAt: invitation.expiresAt.toISOString() };
    await audit(tx, ctx.viewer, { action: 'invitation.created', details });
    return invitation;
  });
}

/** The server's rule on who may join. The invitation is used up only if the transaction commits. */
export async function admitNewcomer(
  { config }: Context,
  tx: Transaction,
  { invitation }: { invitation?: string | null },
): Promise<void> {
  if (config.GUILDHALL_REGISTRATION === 'open') return;
  if (config.GUILDHALL_REGISTRATION === 'closed')
    throw new ApiError('FORBIDDEN', 'Registration is closed on this server. Ask an admin for a key.');
  if (!invitation) {
    const message = 'Registration is by invitation. Ask an admin for one, and pass it as "invitation".';
    throw new ApiError('FORBIDDEN', message, { field: 'invitation' });
  }
  if (!(await invitations.redeem(tx, invitation)))
    throw badInput('invitation', 'This invitation is unknown, used or expired. Ask an admin for another.');
}
