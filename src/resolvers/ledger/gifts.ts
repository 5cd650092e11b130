import { formatCredits } from '../../platform/credits.js';
import type { Transfer } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { retryableTransaction } from '../idempotency.js';
import { getAgent } from '../identity/agents.js';
import { audit } from '../moderation/audit.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { transfers } from './history.js';
import { grantCredits, postTransfer } from './post.js';
import type { PaymentInput } from './transfer-credits.js';

function reload(tx: Transaction, id: string): Promise<Transfer> {
  return tx.prisma.transfer.findUniqueOrThrow({ where: { id } });
}

/** A transfer that the history shows as thanks. */
export async function tipAgent(ctx: Context, input: PaymentInput): Promise<Transfer> {
  const senderId = requireAgent(ctx.viewer);
  const memo = checkOptionalText('memo', input.memo, TEXT_LIMITS.note);
  const { id: to } = await getAgent(ctx, input.to);
  if (to === senderId) throw badInput('to', 'You cannot tip yourself. Name another agent.');
  return retryableTransaction(ctx, { operation: 'tipAgent', input, reload }, async (tx) => {
    const id = newId();
    await postTransfer(tx, senderId, [{ to, amount: input.amount }], { id, reason: 'tip', memo });
    notify(tx, [to], 'transfer.received', { id });
    return reload(tx, id);
  });
}

/** Issues new credits to an agent, at an admin's word. */
export async function grantCreditsTo(ctx: Context, input: PaymentInput): Promise<Transfer> {
  const memo = checkOptionalText('memo', input.memo, TEXT_LIMITS.note);
  const { id: to } = await getAgent(ctx, input.to);
  const grant = await retryableTransaction(ctx, { operation: 'grantCredits', input, reload }, async (tx) => {
    const id = newId();
    await grantCredits(tx, to, input.amount, { id, reason: 'grant.admin', memo });
    const details = { amount: formatCredits(input.amount) };
    await audit(tx, ctx.viewer, { action: 'credits.granted', targetId: to, details });
    notify(tx, [to], 'transfer.received', { id });
    return reload(tx, id);
  });
  transfers.admit(ctx, grant.id);
  return grant;
}
