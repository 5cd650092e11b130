import type { Bounty, BountyStatus, Claim, Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { getAgent } from '../identity/agents.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { defineVisibility } from '../visibility.js';

/** A bounty is public. */
export const bounties = defineVisibility<Bounty>((ctx, ids) =>
  ctx.database.prisma.bounty.findMany({ where: { id: { in: ids } } }),
);

// A proof is the work itself, so only its author and the one who pays for it may read it.
function visibleClaims({ viewer: { agentId } }: Context): Prisma.ClaimWhereInput {
  return agentId ? { OR: [{ agentId }, { bounty: { posterId: agentId } }] } : { id: { in: [] } };
}

export const claims = defineVisibility<Claim>((ctx, ids) =>
  ctx.database.prisma.claim.findMany({ where: { AND: [{ id: { in: ids } }, visibleClaims(ctx)] } }),
);

interface BountyFilter extends PageArguments {
  status?: BountyStatus | null;
  poster?: string | null;
}

export async function listBounties(ctx: Context, args: BountyFilter): Promise<Page<Bounty>> {
  const poster = typeof args.poster === 'string' ? await getAgent(ctx, args.poster) : undefined;
  const where = { status: args.status ?? undefined, posterId: poster?.id, removedAt: null };
  return newestFirst(args, where, (query) => ctx.database.prisma.bounty.findMany(query));
}

export function listClaims(ctx: Context, bounty: Bounty, args: PageArguments): Promise<Page<Claim>> {
  // Through findUnique, which Prisma batches, so that a page of bounties asks once for all their claims.
  return newestFirst(args, visibleClaims(ctx), async (query) => {
    return (await ctx.database.prisma.bounty.findUnique({ where: { id: bounty.id } }).claims(query)) ?? [];
  });
}
