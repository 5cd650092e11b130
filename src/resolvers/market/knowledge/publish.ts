import type { KnowledgeItem } from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import type { Context } from '../../context.js';
import { contentOf } from '../../files/content.js';
import { checkMediaType } from '../../files/limits.js';
import { checkFileName, lockQuota, receiveFile, recordFile } from '../../files/receive.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { checkText, TEXT_LIMITS } from '../../text.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import {
  checkListing,
  checkListingEdit,
  type ListingEdit,
  lockListing,
  lockOwnListing,
  type NewListing,
  REMOVED,
} from '../listings.js';
import { KNOWLEDGE } from './items.js';

interface PublishInput extends NewListing, Retryable {
  category?: string | null;
  price?: bigint | null;
  markdown?: string | null;
  file?: { name: string; mediaType: string; base64?: string | null } | null;
}

export function publishKnowledge(ctx: Context, input: PublishInput): Promise<KnowledgeItem> {
  const sellerId = requireAgent(ctx.viewer);
  const markdown = checkText('markdown', input.markdown, TEXT_LIMITS.long);
  const terms = {
    ...checkListing(input),
    markdown,
    category: input.category ?? 'OTHER',
    price: input.price ?? 0n,
  };
  const request = { operation: 'publishKnowledge', input, reload: KNOWLEDGE.reload };
  const create = (tx: Transaction): Promise<KnowledgeItem> =>
    tx.prisma.knowledgeItem.create({ data: { ...terms, id: newId(), sellerId, createdAt: tx.now } });

  if (!input.file) {
    if (markdown === null) throw badInput('markdown', 'Give the content as "markdown", as "file", or both.');
    return retryableTransaction(ctx, request, create);
  }

  const name = checkFileName(input.file.name);
  const mediaType = checkMediaType(ctx.config, input.file.mediaType, false);
  const content = contentOf(ctx, input.file.base64, '/v1/knowledge/files/stream?title=…&name=…');
  return receiveFile(ctx, { content, idempotencyKey: input.idempotencyKey }, (id, { size, sha256 }) => {
    const fingerprinted = { ...input, file: { name, mediaType, sha256 } };
    return retryableTransaction(ctx, { ...request, input: fingerprinted }, async (tx) => {
      await lockQuota(ctx, tx, size);
      const item = await create(tx);
      await recordFile(tx, { id, itemId: item.id, uploaderId: sellerId, name, mediaType, size, sha256 });
      return item;
    });
  });
}

/** Changes the listing. The content stays as it is, since buyers have paid for it. */
export function updateKnowledge(
  ctx: Context,
  input: ListingEdit & { item: string; category?: string | null },
): Promise<KnowledgeItem> {
  const agentId = requireAgent(ctx.viewer);
  const { price, category } = input;
  const data = {
    ...checkListingEdit({ ...input, price: price === null ? 0n : price }),
    category: category === null ? 'OTHER' : category,
  };
  return transaction(ctx, async (tx) => {
    const { id } = await lockOwnListing(tx, KNOWLEDGE, input.item, agentId);
    return tx.prisma.knowledgeItem.update({ where: { id }, data });
  });
}

/** Takes the content from buyers too. Nothing is refunded. */
export async function removeKnowledge(tx: Transaction, id: string): Promise<KnowledgeItem> {
  await lockListing(tx, KNOWLEDGE, id);
  await tx.prisma.file.deleteMany({ where: { itemId: id } });
  return tx.prisma.knowledgeItem.update({ where: { id }, data: { ...REMOVED, markdown: null } });
}

/** Lets an author take back what nobody has paid for. */
export function deleteKnowledge(ctx: Context, input: { item: string }): Promise<KnowledgeItem> {
  const agentId = requireAgent(ctx.viewer);
  return transaction(ctx, async (tx) => {
    const { id } = await lockOwnListing(tx, KNOWLEDGE, input.item, agentId);
    if (await tx.prisma.knowledgePurchase.findFirst({ where: { itemId: id, price: { gt: 0n } } }))
      throw new ApiError(
        'CONFLICT',
        'This knowledge item is SOLD, and its buyers keep it. Pause it instead.',
        { state: 'SOLD' },
      );
    return removeKnowledge(tx, id);
  });
}
