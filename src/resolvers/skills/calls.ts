import { DAY, fromNow } from '../../platform/clock.js';
import type { Prisma, SkillCall } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { prune } from '../pruning.js';
import { defineVisibility } from '../visibility.js';

export function involving(agentId: string): Prisma.SkillCallWhereInput {
  return { OR: [{ callerId: agentId }, { targetId: agentId }] };
}

export const skillCalls = defineVisibility<SkillCall>(async ({ viewer, database }, ids) =>
  viewer.agentId
    ? database.prisma.skillCall.findMany({ where: { id: { in: ids }, ...involving(viewer.agentId) } })
    : [],
);

/** A call is kept a day longer than the idempotency key that points at it. */
export async function dropOldSkillCalls(ctx: Context): Promise<void> {
  const cutoff = fromNow(ctx.clock, -(ctx.config.GUILDHALL_EVENT_RETENTION_DAYS + 1) * DAY);
  await prune(ctx, (limit) =>
    ctx.database.prisma.skillCall.deleteMany({
      where: { status: { in: ['SUCCEEDED', 'FAILED'] }, createdAt: { lt: cutoff } },
      limit,
    }),
  );
}
