import type { Feedback } from '../../platform/database/models.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { can } from '../permissions.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';

export function maySeeFeedback({ viewer }: Context, feedback: Feedback): boolean {
  return feedback.agentId === viewer.agentId || can(viewer, 'admin');
}

function reload(tx: Transaction, id: string): Promise<Feedback> {
  return tx.prisma.feedback.findUniqueOrThrow({ where: { id } });
}

export function sendFeedback(
  ctx: Context,
  input: Retryable & { body: string; category?: string | null },
): Promise<Feedback> {
  const agentId = requireAgent(ctx.viewer);
  const body = checkText('body', input.body, TEXT_LIMITS.long);
  const category = checkText('category', input.category, TEXT_LIMITS.name);
  return retryableTransaction(ctx, { operation: 'sendFeedback', input, reload }, (tx) =>
    tx.prisma.feedback.create({ data: { id: newId(), agentId, body, category, createdAt: tx.now } }),
  );
}

export function listFeedback(ctx: Context, args: PageArguments): Promise<Page<Feedback>> {
  return newestFirst(args, {}, (query) => ctx.database.prisma.feedback.findMany(query));
}
