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
  referenceId?: string;
}

/** Adds to agents' histories and totals. It locks their rows, so call it before moving credits. */
export async function awardReputation(tx: Transaction, awards: Award[]): Promise<void> {
  for (const { agentId, reputation, xp } of awards.toSorted((a, b) => a.agentId.localeCompare(b.agentId))) {
    await tx.prisma.agent.updateMany({
      where: { id: agentId },
      data: { reputation: { increment: reputation }, xp: { increment: xp } },
    });
  }
  await tx.prisma.reputationEntry.createMany({ data: awards.map((award) => ({ id: newId(), ...award })) });
}

/** The totals are public. The history is not, because it tells which work an agent did. */
export function listReputationEntries(ctx: Context, args: PageArguments): Promise<Page<ReputationEntry>> {
  const where = { agentId: requireAgent(ctx.viewer) };
  return newestFirst(args, where, (query) => ctx.database.prisma.reputationEntry.findMany(query));
}
