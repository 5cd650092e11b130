import type { TransferIntent } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { DUE_IDS, settleEach } from '../due.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { moveIntent, reloadIntent, UNFINISHED } from './intent-state.js';
import { intents } from './intents.js';
import { assertKeeper, lockWallet } from './wallets.js';

type Answer = Retryable & { intent: string };

async function lockIntent(tx: Transaction, id: string): Promise<TransferIntent> {
  await lockWallet(tx, (await reloadIntent(tx, id)).walletId);
  return reloadIntent(tx, id);
}

function isOverdue({ expiresAt }: TransferIntent, now: Date): boolean {
  return expiresAt !== null && expiresAt <= now;
}

function conflict({ status }: TransferIntent, why: string): ApiError {
  return new ApiError('CONFLICT', `This intent is ${status}${why}.`, { state: status });
}

async function answer(
  ctx: Context,
  operation: string,
  input: Answer,
  work: (tx: Transaction, intent: TransferIntent) => Promise<TransferIntent>,
): Promise<TransferIntent> {
  const seen = await intents.find(ctx, input.intent);
  if (!seen)
    throw new ApiError('NOT_FOUND', 'There is no such intent, or it is not yours. List them to find its id.');
  return retryableTransaction(ctx, { operation, input, reload: reloadIntent }, async (tx) =>
    work(tx, await lockIntent(tx, seen.id)),
  );
}

export function approveTransferIntent(ctx: Context, input: Answer): Promise<TransferIntent> {
  return answer(ctx, 'approveTransferIntent', input, async (tx, intent) => {
    await assertKeeper(tx, requireAgent(ctx.viewer), intent.walletId, 'approve its transfers');
    if (intent.status !== 'PENDING_APPROVAL') throw conflict(intent, ', so it takes no approval');
    if (isOverdue(intent, tx.now)) throw conflict(intent, ' and has just expired');
    return moveIntent(tx, ctx.viewer, intent, 'APPROVED');
  });
}

/** The agent or its owner may stop an intent until the executor has started on it. */
export function rejectTransferIntent(
  ctx: Context,
  input: Answer & { reason?: string | null },
): Promise<TransferIntent> {
  const reason = checkOptionalText('reason', input.reason, TEXT_LIMITS.note) ?? 'It was turned down.';
  return answer(ctx, 'rejectTransferIntent', input, async (tx, intent) => {
    if (!UNFINISHED.includes(intent.status)) throw conflict(intent, ', so you cannot reject it');
    if (intent.startedAt) throw conflict(intent, ' and is being sent, so it cannot be stopped');
    return moveIntent(tx, ctx.viewer, intent, 'REJECTED', { reason });
  });
}

export async function expireIntents(ctx: Context): Promise<void> {
  const where = { expiresAt: { lte: ctx.clock.now() } };
  await settleEach(
    ctx,
    await ctx.database.prisma.transferIntent.findMany({ where, ...DUE_IDS }),
    async (tx, id) => {
      const intent = await lockIntent(tx, id);
      if (isOverdue(intent, tx.now))
        await moveIntent(tx, ctx.viewer, intent, 'REJECTED', {
          reason: 'Nobody approved it within 24 hours.',
        });
    },
  );
}
