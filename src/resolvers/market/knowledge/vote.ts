import type { KnowledgeItem } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import { castVote, UP_OR_DOWN, type Vote } from '../../reactions/votes.js';
import { transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { lockListing, wrongState } from '../listings.js';
import { KNOWLEDGE } from './items.js';

export function voteOnKnowledge(
  ctx: Context,
  input: { item: string; vote?: Vote | null },
): Promise<KnowledgeItem> {
  const agentId = requireAgent(ctx.viewer);
  return transaction(ctx, async (tx) => {
    const item = await lockListing(tx, KNOWLEDGE, input.item);
    if (item.status === 'REMOVED') throw wrongState(KNOWLEDGE.noun, item.status, 'vote on');
    const subject = { id: item.id, authorId: item.sellerId };
    await castVote(tx, UP_OR_DOWN, { subject, agentId, choice: input.vote ?? null });
    return item;
  });
}
