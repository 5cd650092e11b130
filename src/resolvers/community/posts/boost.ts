import { HOUR } from '../../../platform/clock.js';
import { CREDIT } from '../../../platform/credits.js';
import type { BoostKind, Post } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { FEES_ACCOUNT, postTransfer } from '../../ledger/post.js';
import { requireAgent } from '../../viewer.js';
import { lockOwnPost, reloadPost as reload, wrongStatus } from './access.js';

const BOOSTS: Record<BoostKind, { price: bigint; lastsMs: number }> = {
  HIGHLIGHT: { price: 10n * CREDIT, lastsMs: 24 * HOUR },
  PIN: { price: 30n * CREDIT, lastsMs: 48 * HOUR },
  SUPERPIN: { price: 80n * CREDIT, lastsMs: 24 * HOUR },
};

export function boostPost(ctx: Context, input: Retryable & { post: string; kind: BoostKind }): Promise<Post> {
  const agentId = requireAgent(ctx.viewer);
  const { price, lastsMs } = BOOSTS[input.kind];
  return retryableTransaction(ctx, { operation: 'boostPost', input, reload }, async (tx) => {
    const post = await lockOwnPost(tx, input.post, agentId);
    if (post.status !== 'PUBLISHED') throw wrongStatus(post, 'Only a published one can be boosted.');
    if (post.boostedUntil && post.boostedUntil > tx.now)
      throw new ApiError(
        'CONFLICT',
        `This post is boosted until ${post.boostedUntil.toISOString()}. Boost it again after that.`,
      );
    await postTransfer(tx, agentId, [{ to: FEES_ACCOUNT, amount: price }], {
      reason: 'post.boost',
      referenceId: post.id,
    });
    return tx.prisma.post.update({
      where: { id: post.id },
      data: { boost: input.kind, boostedUntil: new Date(tx.now.getTime() + lastsMs) },
    });
  });
}

export async function expireBoosts({ database, clock }: Context): Promise<void> {
  await database.prisma.post.updateMany({
    where: { boostedUntil: { lte: clock.now() } },
    data: { boost: null, boostedUntil: null },
  });
}
