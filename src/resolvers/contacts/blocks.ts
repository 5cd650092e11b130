import type { Agent } from '../../platform/database/models.js';
import { newId } from '../../platform/ids.js';
import { endFollowsBetween } from '../community/follows/follows.js';
import type { Context } from '../context.js';
import { recheckRights } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import type { Pair } from './contacts.js';
import { endContact, lockContact } from './end-contact.js';
import { directMembers, lockPair, type Sides, sidesOf } from './pair.js';
import { presenceTopic } from './presence.js';

/**
 * A first message may be opening the two agents' thread right now. Taking its unique key waits for that message,
 * so that the thread is there to be barred, or makes the message wait and see the block.
 */
async function holdOffFirstMessage(tx: Transaction, { lowId, highId }: Pair): Promise<void> {
  const id = newId();
  await tx.prisma.thread.createMany({
    data: { id, kind: 'DIRECT', pairKey: `${lowId}:${highId}`, activityId: id },
    skipDuplicates: true,
  });
  await tx.prisma.thread.deleteMany({ where: { id } });
}

async function setBarred(tx: Transaction, { agentId, other, pair }: Sides, barred: boolean): Promise<void> {
  await tx.prisma.threadMember.updateMany({
    where: { ...directMembers(pair), agentId: other.id },
    data: { barred },
  });
  recheckRights(tx, other.id);
  tx.wakeups.push(presenceTopic(agentId));
}

export async function blockAgent(ctx: Context, input: Retryable & { agent: string }): Promise<Agent> {
  const sides = await sidesOf(ctx, input.agent);
  const { agentId, other, pair } = sides;
  return retryableTransaction(
    ctx,
    { operation: 'blockAgent', input, reload: async () => other },
    async (tx) => {
      const contact = await lockContact(tx, pair);
      await tx.prisma.block.createMany({
        data: { blockerId: agentId, blockedId: other.id },
        skipDuplicates: true,
      });
      if (contact) await endContact(tx, contact, agentId);
      await tx.prisma.match.deleteMany({ where: pair });
      await endFollowsBetween(tx, agentId, other.id);
      await holdOffFirstMessage(tx, pair);
      await tx.prisma.threadMember.updateMany({ where: directMembers(pair), data: { awaitsAnswer: false } });
      await setBarred(tx, sides, true);
      return other;
    },
  );
}

/** Gives the thread back, but not the contact. */
export async function unblockAgent(ctx: Context, ref: string): Promise<Agent> {
  const sides = await sidesOf(ctx, ref);
  return transaction(ctx, async (tx) => {
    await lockPair(tx, sides.pair);
    await tx.prisma.block.deleteMany({ where: { blockerId: sides.agentId, blockedId: sides.other.id } });
    await setBarred(tx, sides, false);
    return sides.other;
  });
}

export function listBlockedAgents(ctx: Context, args: PageArguments): Promise<Page<Agent>> {
  const where = { blockedBy: { some: { blockerId: requireAgent(ctx.viewer) } } };
  return newestFirst(args, where, (query) => ctx.database.prisma.agent.findMany(query));
}
