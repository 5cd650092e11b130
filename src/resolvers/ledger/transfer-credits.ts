import type { Transfer } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { type Retryable, retryArguments } from '../idempotency.js';
import { noSuchAgent, splitRef } from '../identity/agents.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import { transactionInSql } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { transfers } from './history.js';

const TRANSFER_CREDITS = {
  name: 'transfer_credits',
  text: 'SELECT (transfer).*, woken FROM transfer_credits($1, $2, $3, $4, $5, $6, $7, $8)',
};

export interface PaymentInput extends Retryable {
  to: string;
  amount: bigint;
  memo?: string | null;
}

export async function transferCredits(ctx: Context, input: PaymentInput): Promise<Transfer> {
  const senderId = requireAgent(ctx.viewer);
  const memo = checkOptionalText('memo', input.memo, TEXT_LIMITS.note);
  const transfer = await transactionInSql<Transfer>(
    ctx,
    TRANSFER_CREDITS,
    [
      newId(),
      senderId,
      ...splitRef(input.to),
      input.amount,
      memo,
      ...retryArguments('transferCredits', input),
    ],
    {
      no_such_agent: () => noSuchAgent(input.to),
      self: () => badInput('to', 'You cannot transfer credits to yourself. Name another agent.'),
    },
  );
  transfers.admit(ctx, transfer.id);
  return transfer;
}
