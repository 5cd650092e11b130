import type { KnowledgeItem } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { notify } from '../../events/notify.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { postTransfer } from '../../ledger/post.js';
import { requireAgent } from '../../viewer.js';
import { lockForSale, type Order } from '../listings.js';
import { KNOWLEDGE } from './items.js';

export function buyKnowledge(
  ctx: Context,
  input: Order & Retryable & { item: string; onlyIfFree?: boolean | null },
): Promise<KnowledgeItem> {
  const buyerId = requireAgent(ctx.viewer);
  return retryableTransaction(
    ctx,
    { operation: 'buyKnowledge', input, reload: KNOWLEDGE.reload },
    async (tx) => {
      const expectedPrice = input.onlyIfFree ? 0n : input.expectedPrice;
      const item = await lockForSale(tx, KNOWLEDGE, { id: input.item, buyerId, expectedPrice });
      const { id, price, sellerId } = item;
      const { count } = await tx.prisma.knowledgePurchase.createMany({
        data: { itemId: id, buyerId, price, createdAt: tx.now },
        skipDuplicates: true,
      });
      if (count === 0)
        throw new ApiError('CONFLICT', 'You have already BOUGHT this knowledge item. Read it by its id.', {
          state: 'BOUGHT',
        });
      await postTransfer(tx, buyerId, [{ to: sellerId, amount: price }], {
        reason: 'knowledge.purchase',
        referenceId: id,
      });
      notify(tx, [sellerId], 'knowledge.bought', item);
      return item;
    },
  );
}
