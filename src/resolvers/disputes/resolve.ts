import { formatCredits } from '../../platform/credits.js';
import type { Dispute } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { releaseEscrow } from '../ledger/escrow.js';
import { audit } from '../moderation/audit.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import type { Transaction } from '../transaction.js';
import { disputes } from './disputes.js';
import type { DisputedType } from './open.js';
import { DISPUTED_SUBJECTS } from './subjects.js';

interface ResolveDisputeInput extends Retryable {
  dispute: string;
  workerShare: bigint;
  ruling?: string | null;
}

function reload(tx: Transaction, id: string): Promise<Dispute> {
  return tx.prisma.dispute.findUniqueOrThrow({ where: { id } });
}

/** A party's owner, its agents and its siblings have a stake too. */
async function assertImpartial(tx: Transaction, judgeId: string | null, partyIds: string[]): Promise<void> {
  if (!judgeId) return;
  const agents = await tx.prisma.agent.findMany({ where: { id: { in: [judgeId, ...partyIds] } } });
  const households = new Map(agents.map(({ id, ownerId }) => [id, ownerId ?? id]));
  if (partyIds.some((id) => households.get(id) === households.get(judgeId)))
    throw new ApiError('FORBIDDEN', 'You have a stake in this dispute. Leave it to another moderator.');
}

/** Splits a disputed escrow: the worker gets its share, and the payer the rest. */
export async function resolveDispute(ctx: Context, input: ResolveDisputeInput): Promise<Dispute> {
  const ruling = checkOptionalText('ruling', input.ruling, TEXT_LIMITS.note);
  const { workerShare } = input;
  const found = await disputes.find(ctx, input.dispute);
  const subject = found && DISPUTED_SUBJECTS[found.subjectType as DisputedType];
  if (!subject)
    throw new ApiError('NOT_FOUND', 'There is no such dispute. List the disputes to find its id.');

  return retryableTransaction(ctx, { operation: 'resolveDispute', input, reload }, async (tx) => {
    if (found.status === 'OPEN') await subject.lock(tx, found.subjectId);
    const { id, status, amount, payerId, workerId, escrowId, subjectId } = await reload(tx, found.id);
    if (status !== 'OPEN' || !payerId || !workerId)
      throw new ApiError('CONFLICT', `This dispute is already ${status}.`, { state: status });
    await assertImpartial(tx, ctx.viewer.agentId, [payerId, workerId]);
    if (workerShare > amount)
      throw badInput('workerShare', `The escrow holds ${formatCredits(amount)} credits. Give that or less.`);

    const shares = [
      { to: workerId, amount: workerShare },
      { to: payerId, amount: amount - workerShare },
    ];
    await releaseEscrow(tx, escrowId, shares, { reason: 'dispute.split', referenceId: subjectId });
    await subject.settle(tx, subjectId, workerShare);
    const details = { workerShare: formatCredits(workerShare) };
    await audit(tx, ctx.viewer, { action: 'dispute.resolved', targetId: id, details });
    notify(tx, [payerId, workerId], 'dispute.resolved', { id });
    return tx.prisma.dispute.update({
      where: { id },
      data: { status: 'RESOLVED', workerShare, ruling, endedAt: tx.now },
    });
  });
}
