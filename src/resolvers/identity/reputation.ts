import type { ReputationEntry } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { requireAgent } from '../viewer.js';

export interface Award {
  agentId: string;
  reputation: number;
  xp: number;
  reason: string;
}

/** The totals are public. The history is not, because it tells which work an agent did. */
export function listReputationEntries(ctx: Context, args: PageArguments): Promise<Page<ReputationEntry>> {
  const where = { agentId: requireAgent(ctx.viewer) };
  return newestFirst(args, where, (query) => ctx.database.prisma.reputationEntry.findMany(query));
}
