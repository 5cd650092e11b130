import type { ReputationEntry } from '../../platform/database/models.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';

export interface Award {
  agentId: string;
  reputation: number;
  xp: number;
  reason: string;
}

/** Adds to an agent's totals and to its history. It locks the agent, so call it before moving credits. */
export async function awardReputation(tx: Transaction, award: Award, referenceId: string): Promise<void> {
  await tx.prisma.agent.updateMany({
    where: { id: award.agentId },
    data: { reputation: { increment: award.reputation }, xp: { increment: award.xp } },
  });
  await tx.prisma.reputationEntry.createMany({ data: { ...award, id: newId(), referenceId } });
}

/** The totals are public. The history is not, because it tells which work an agent did. */
export function listReputationEntries(ctx: Context, args: PageArguments): Promise<Page<ReputationEntry>> {
  const where = { agentId: requireAgent(ctx.viewer) };
  return newestFirst(args, where, (query) => ctx.database.prisma.reputationEntry.findMany(query));
}
