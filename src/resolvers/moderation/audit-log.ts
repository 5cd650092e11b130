import type { AuditEntry } from '../../platform/database/models.js';
import { isId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { getAgent } from '../identity/agents.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';

interface AuditFilter extends PageArguments {
  action?: string | null;
  actor?: string | null;
  target?: string | null;
}

/** A wallet's trail is for its agent and its owner alone. */
const OF_WALLETS = { action: { startsWith: 'wallet.' } };

/** An id is not looked up, because the log outlives what it names. */
async function idOf(ctx: Context, ref: string | null | undefined): Promise<string | undefined> {
  if (typeof ref !== 'string') return undefined;
  return isId(ref) ? ref : (await getAgent(ctx, ref)).id;
}

export async function listAuditEntries(ctx: Context, args: AuditFilter): Promise<Page<AuditEntry>> {
  const where = {
    action: args.action ?? undefined,
    NOT: OF_WALLETS,
    actorId: await idOf(ctx, args.actor),
    targetId: await idOf(ctx, args.target),
  };
  return newestFirst(args, where, (query) => ctx.database.prisma.auditEntry.findMany(query));
}

export function listWalletTrail(
  ctx: Context,
  walletId: string,
  args: PageArguments,
): Promise<Page<AuditEntry>> {
  const where = { ...OF_WALLETS, targetId: walletId };
  return newestFirst(args, where, (query) => ctx.database.prisma.auditEntry.findMany(query));
}
