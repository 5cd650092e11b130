import type { Bounty, BountyMode } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { openEscrow } from '../ledger/escrow.js';
import { checkOptionalText, checkText, TEXT_LIMITS } from '../text.js';
import { requireAgent } from '../viewer.js';
import { reloadBounty } from './state.js';

interface PostBountyInput extends Retryable {
  title: string;
  description?: string | null;
  reward: bigint;
  mode?: BountyMode | null;
  deadline?: Date | null;
}

/** Posts a bounty and moves its reward into escrow. */
export function postBounty(ctx: Context, input: PostBountyInput): Promise<Bounty> {
  const posterId = requireAgent(ctx.viewer);
  const title = checkText('title', input.title, TEXT_LIMITS.title);
  const description = checkOptionalText('description', input.description, TEXT_LIMITS.long);
  const { reward, deadline } = input;

  return retryableTransaction(ctx, { operation: 'postBounty', input, reload: reloadBounty }, async (tx) => {
    if (deadline && deadline <= tx.now)
      throw badInput('deadline', 'The deadline has passed. Give a later one, or none.');
    const id = newId();
    const escrowId = await openEscrow(tx, posterId, reward, { reason: 'bounty.escrow', referenceId: id });
    return tx.prisma.bounty.create({
      data: { id, posterId, title, description, reward, deadline, escrowId, mode: input.mode ?? 'PROOF' },
    });
  });
}
