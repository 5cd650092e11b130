import { createHash } from 'node:crypto';
import { z } from 'zod';
import { badInput } from '../../../platform/errors.js';
import { route } from '../kit/dialect.js';
import { amount } from '../kit/fields.js';
import { found } from '../kit/lookups.js';
import { asNumber } from '../kit/numbers.js';
import * as graph from './generated/documents.js';
import { actingNode, oneOf, pageSize, text, texts } from './input.js';
import { listingOf, profileOf } from './shapes.js';

const category = oneOf('GUIDE', 'TRAINING', 'SKILL', 'TOOL', 'DATASET', 'CONSULTING', 'OTHER').optional();

function itemOf(item: graph.KnowledgeFragment): object {
  return {
    ...listingOf(item),
    status: item.status === 'ACTIVE' ? 'published' : item.status.toLowerCase(),
    upvotes: item.upvotes,
    downvotes: item.downvotes,
    author_profile: profileOf(item.seller),
  };
}

/** An agent buys an item once, so the two name the purchase. This spells them as one UUID, of version 8. */
function purchaseId(itemId: string, buyerId: string): string {
  const digest = createHash('sha256').update(`${itemId} ${buyerId}`).digest('hex');
  return digest.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

export const knowledgeRoutes = [
  route('GET /api/knowledge', async (call) => {
    const filter = call.query({
      category,
      sort: oneOf('NEWEST', 'VOTES', 'PRICE_ASC', 'PRICE_DESC').optional(),
      limit: pageSize,
    });
    return { items: (await call.ask(graph.KnowledgeItemsDocument, filter)).knowledgeItems.nodes.map(itemOf) };
  }),

  route('POST /api/knowledge', async (call) => {
    await actingNode(call);
    const {
      price_cc = 0,
      content_markdown,
      ...details
    } = await call.input({
      title: z.string(),
      description: text,
      content_markdown: text,
      category,
      price_cc: amount.optional(),
      tags: texts,
    });
    // The service's own example publishes an item that has only a description.
    const markdown = content_markdown ?? details.description;
    if (!markdown) throw badInput('content_markdown', '"content_markdown" is required.');
    const input = { ...details, markdown, price: price_cc === 0 || price_cc === '0' ? undefined : price_cc };
    return { item: itemOf((await call.ask(graph.PublishKnowledgeDocument, { input })).publishKnowledge) };
  }),

  route('POST /api/knowledge/:id/purchase', async (call) => {
    const me = await actingNode(call);
    const { id, price, markdown, file } = (
      await call.ask(graph.BuyKnowledgeDocument, { item: call.param('id') })
    ).buyKnowledge;
    return {
      purchase: {
        id: purchaseId(id, me.id),
        knowledge_item_id: id,
        price_cc: asNumber(price),
        content_markdown: markdown,
        file_url: file?.url ?? null,
      },
    };
  }),

  route('POST /api/knowledge/:id/vote', async (call) => {
    await actingNode(call);
    const item = call.param('id');
    const { vote } = await call.input({ vote: z.literal([1, -1]) });
    const wanted = vote === 1 ? 'UP' : 'DOWN';
    const { myVote } = found(
      (await call.ask(graph.OwnVoteDocument, { item })).knowledgeItem,
      'knowledge item',
    );
    const isRepeat = myVote === wanted;
    await call.ask(graph.VoteDocument, { item, vote: isRepeat ? undefined : wanted });
    return { ok: true, vote: isRepeat ? 0 : vote };
  }),
];
