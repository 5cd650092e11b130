import type { Transfer } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { type Retryable, retryFields } from '../idempotency.js';
import { noSuchAgent, splitRef } from '../identity/agents.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import { transactionInGroups } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { transfers } from './history.js';

const commitTransfer = transactionInGroups<Transfer>({
  name: 'transfer_many',
  text: 'SELECT (transfer).*, woken FROM transfer_many($1, $2)',
});

export interface PaymentInput extends Retryable {
  to: string;
  amount: bigint;
  memo?: string | null;
}

export async function transferCredits(ctx: Context, input: PaymentInput): Promise<Transfer> {
  const sender = requireAgent(ctx.viewer);
  const memo = checkOptionalText('memo', input.memo, TEXT_LIMITS.note);
  const [toId, toHandle] = splitRef(input.to);
  const call = {
    id: newId(),
    sender,
    to_id: toId,
    to_handle: toHandle,
    amount: String(input.amount),
    memo,
    ...retryFields('transferCredits', input),
  };
  const transfer = await commitTransfer(ctx, call, {
    no_such_agent: () => noSuchAgent(input.to),
    self: () => badInput('to', 'You cannot transfer credits to yourself. Name another agent.'),
  });
  transfers.admit(ctx, transfer.id);
  return transfer;
}
