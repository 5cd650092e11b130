import { fromNow } from '../../platform/clock.js';
import type { SkillCall } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { releaseEscrow } from '../ledger/escrow.js';
import { type Transaction, transaction } from '../transaction.js';
import { type Outcome, TIMEOUT_MS } from './endpoint.js';

/** Well past the timeout, so that a node that is alive settles its own calls. */
export const ABANDONED_AFTER_MS = 2 * TIMEOUT_MS;
export const ABANDONED: Outcome = { failure: 'The server was interrupted before it had recorded an answer.' };
const SWEEP_SIZE = 500;

/** Pays for a call or refunds it. Of all who try, only the first finds it pending, and the rest change nothing. */
export async function settleCall(tx: Transaction, id: string, outcome: Outcome): Promise<SkillCall | null> {
  const [call] = await tx.prisma.skillCall.updateManyAndReturn({
    where: { id, status: 'PENDING' },
    data: { ...outcome, status: outcome.failure ? 'FAILED' : 'SUCCEEDED' },
  });
  if (!call) return tx.prisma.skillCall.findUnique({ where: { id } });
  const payee = outcome.failure ? null : call.targetId;
  await releaseEscrow(tx, call.escrowId, [{ to: payee ?? call.callerId, amount: call.price }], {
    reason: payee ? 'skill.payment' : 'skill.refund',
    referenceId: id,
  });
  notify(tx, [payee], 'skill.called', call);
  return call;
}

export async function refundAbandonedCalls(ctx: Context): Promise<void> {
  const abandoned = await ctx.database.prisma.skillCall.findMany({
    where: { status: 'PENDING', createdAt: { lte: fromNow(ctx.clock, -ABANDONED_AFTER_MS) } },
    select: { id: true },
    take: SWEEP_SIZE,
  });
  for (const { id } of abandoned) await transaction(ctx, (tx) => settleCall(tx, id, ABANDONED));
}

export function lockPendingCallsOf(tx: Transaction, agentId: string): Promise<{ id: string }[]> {
  return tx.prisma.$queryRaw`SELECT id FROM skill_calls
    WHERE status = 'PENDING' AND ${agentId}::uuid IN (caller_id, target_id) ORDER BY id FOR NO KEY UPDATE`;
}

/** For an agent that leaves: the calls that it made or took and that have not ended. */
export async function refundPendingCallsOf(tx: Transaction, agentId: string): Promise<void> {
  for (const { id } of await lockPendingCallsOf(tx, agentId))
    await settleCall(tx, id, { failure: 'The agent was deleted before it answered.' });
}
