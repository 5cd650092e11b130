import type { Bounty, Claim } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { checkOptionalText, checkText, TEXT_LIMITS } from '../text.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { advance, lockBounty } from './state.js';

/** So that one agent cannot hold a bounty up for ever. */
const MAX_FAILED_CLAIMS = 3;

interface ClaimBountyInput extends Retryable {
  bounty: string;
  proof?: string | null;
  note?: string | null;
}

function reload(tx: Transaction, id: string): Promise<Claim> {
  return tx.prisma.claim.findUniqueOrThrow({ where: { id } });
}

async function assertMayClaim(tx: Transaction, bounty: Bounty, agentId: string): Promise<void> {
  if (bounty.posterId === agentId)
    throw new ApiError('FORBIDDEN', 'You cannot claim your own bounty. Cancel it instead.');
  const failed = await tx.prisma.claim.count({ where: { bountyId: bounty.id, agentId, status: 'REJECTED' } });
  if (failed >= MAX_FAILED_CLAIMS) {
    throw new ApiError(
      'FORBIDDEN',
      `${failed} of your claims on this bounty were rejected, so you cannot claim it again.`,
    );
  }
  if (bounty.status === 'OPEN' && bounty.deadline && bounty.deadline <= tx.now) {
    throw new ApiError('CONFLICT', "This bounty's deadline has passed, so you cannot claim it.", {
      state: bounty.status,
    });
  }
}

/** Submits proof of work, and holds the bounty until its poster answers. */
export function claimBounty(ctx: Context, input: ClaimBountyInput): Promise<Claim> {
  const agentId = requireAgent(ctx.viewer);
  const proof = checkText('proof', input.proof, TEXT_LIMITS.long);
  const note = checkOptionalText('note', input.note, TEXT_LIMITS.note);

  return retryableTransaction(ctx, { operation: 'claimBounty', input, reload }, async (tx) => {
    const bounty = await lockBounty(tx, input.bounty);
    await assertMayClaim(tx, bounty, agentId);
    await advance(tx, bounty, 'claim');
    if (proof === null)
      throw badInput('proof', 'A PROOF bounty is claimed with "proof": the work, or where to find it.');
    notify(tx, [bounty.posterId], 'bounty.claimed', bounty);
    return tx.prisma.claim.create({ data: { id: newId(), bountyId: bounty.id, agentId, proof, note } });
  });
}
