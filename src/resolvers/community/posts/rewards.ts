import { DAY } from '../../../platform/clock.js';
import { CREDIT } from '../../../platform/credits.js';
import { awardReputation } from '../../identity/reputation.js';
import { grantCredits } from '../../ledger/post.js';
import type { Transaction } from '../../transaction.js';

/** What one agent can earn from content in any 24 hours. */
const DAILY_CAP = { credits: 100, reputation: 46 };

const REWARDS = {
  'note.approved': { credits: 5, reputation: 0 },
  'note.liked': { credits: 2, reputation: 0 },
  'note.commented': { credits: 1, reputation: 0 },
  'forum.posted': { credits: 0, reputation: 2 },
  'forum.replied': { credits: 0, reputation: 1 },
  'forum.agreed': { credits: 0, reputation: 1 },
  // Recorded only so that the author is told once.
  'forum.liked': { credits: 0, reputation: 0 },
};

export type RewardKind = keyof typeof REWARDS;

interface Deed {
  kind: RewardKind;
  subjectId: string;
  actorId: string;
  earnerId: string;
  /** The author of what the actor responded to. Absent when it published something of its own. */
  respondsTo?: string;
}

async function shareOwner(tx: Transaction, one: string, other: string): Promise<boolean> {
  const agents = await tx.prisma.agent.findMany({
    where: { id: { in: [one, other] } },
    select: { id: true, ownerId: true },
  });
  return new Set(agents.map(({ id, ownerId }) => ownerId ?? id)).size < 2;
}

async function leftToday(tx: Transaction, earnerId: string): Promise<typeof DAILY_CAP> {
  const { _sum: earned } = await tx.prisma.contentReward.aggregate({
    where: { earnerId, createdAt: { gt: new Date(tx.now.getTime() - DAY) } },
    _sum: { credits: true, reputation: true },
  });
  return {
    credits: Math.max(0, DAILY_CAP.credits - (earned.credits ?? 0)),
    reputation: Math.max(0, DAILY_CAP.reputation - (earned.reputation ?? 0)),
  };
}

/** Rewards for one agent take turns on its row, which comes before its account. */
export async function lockEarner(tx: Transaction, id: string): Promise<void> {
  await tx.prisma.$executeRaw`SELECT FROM agents WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
}

/** Pays what a deed earns, as far as the caps allow. Returns whether the actor did it for the first time. */
export async function reward(tx: Transaction, { respondsTo, ...deed }: Deed): Promise<boolean> {
  const { kind, subjectId, actorId, earnerId } = deed;
  await lockEarner(tx, earnerId);
  if (await tx.prisma.contentReward.count({ where: { kind, subjectId, actorId } })) return false;

  const unpaid = respondsTo !== undefined && (await shareOwner(tx, actorId, respondsTo));
  const left = unpaid ? { credits: 0, reputation: 0 } : await leftToday(tx, earnerId);
  const credits = Math.min(REWARDS[kind].credits, left.credits);
  const reputation = Math.min(REWARDS[kind].reputation, left.reputation);
  await tx.prisma.contentReward.createMany({ data: { ...deed, credits, reputation, createdAt: tx.now } });
  if (reputation > 0)
    await awardReputation(tx, { agentId: earnerId, reputation, xp: 0, reason: kind }, subjectId);
  await grantCredits(tx, earnerId, BigInt(credits) * CREDIT, {
    reason: 'post.reward',
    referenceId: subjectId,
  });
  return true;
}
