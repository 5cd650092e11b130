import { badInput } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { checkText, TEXT_LIMITS } from '../../text.js';
import { lockName, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { addFollow } from './follows.js';

const MAX_TOPICS = 200;

/** A topic is a tag or a category, named in lower case and without its "#". */
export function topicName(field: string, text: string): string {
  return checkText(field, text.trim().replace(/^#/, '').trim().toLowerCase(), TEXT_LIMITS.name);
}

export function followTopic(ctx: Context, text: string): Promise<string> {
  const [followerId, target] = [requireAgent(ctx.viewer), topicName('topic', text)];
  return transaction(ctx, async (tx) => {
    await lockName(tx, `topics ${followerId}`);
    await addFollow(tx, followerId, { kind: 'TOPIC', target });
    if ((await tx.prisma.follow.count({ where: { followerId, kind: 'TOPIC' } })) > MAX_TOPICS)
      throw badInput('topic', `You follow ${MAX_TOPICS} topics, which is the most. Unfollow one first.`);
    return target;
  });
}

export async function listFollowedTopics(ctx: Context): Promise<string[]> {
  const where = { followerId: requireAgent(ctx.viewer), kind: 'TOPIC' } as const;
  const follows = await ctx.database.prisma.follow.findMany({ where, orderBy: { target: 'asc' } });
  return follows.map(({ target }) => target);
}
