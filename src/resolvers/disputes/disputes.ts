import type { Dispute, DisputeStatus, Prisma } from '../../platform/database/models.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { can } from '../permissions.js';
import { agentRequired } from '../viewer.js';
import { defineVisibility } from '../visibility.js';

function visibleDisputes({ viewer }: Context): Prisma.DisputeWhereInput {
  if (can(viewer, 'moderation')) return {};
  const { agentId } = viewer;
  return agentId ? { OR: [{ payerId: agentId }, { workerId: agentId }] } : { id: { in: [] } };
}

/** A dispute is seen by its two parties and by moderators. */
export const disputes = defineVisibility<Dispute>((ctx, ids) =>
  ctx.database.prisma.dispute.findMany({ where: { AND: [{ id: { in: ids } }, visibleDisputes(ctx)] } }),
);

export function listDisputes(
  ctx: Context,
  args: PageArguments & { status?: DisputeStatus | null },
): Promise<Page<Dispute>> {
  if (!ctx.viewer.agentId && !ctx.viewer.hasAdminSecret) throw agentRequired();
  const where = { ...visibleDisputes(ctx), status: args.status ?? undefined };
  return newestFirst(args, where, (query) => ctx.database.prisma.dispute.findMany(query));
}

const loadDisputeId = batched(async ({ prisma }, subjectIds) => {
  const found = await prisma.dispute.findMany({
    where: { subjectId: { in: subjectIds } },
    select: { id: true, subjectId: true },
  });
  return found.map(({ id, subjectId }) => [subjectId, id] as const);
});

export async function disputeOf(ctx: Context, subjectId: string): Promise<Dispute | null> {
  const id = await loadDisputeId(ctx.database, subjectId);
  return id ? disputes.find(ctx, id) : null;
}
