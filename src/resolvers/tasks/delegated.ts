import type { Prisma, Task, TaskStatus } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { orderingBy, type Page, type PageArguments, paginate, parseId } from '../paging.js';
import { requireAgent } from '../viewer.js';

export interface DelegationFilter {
  statuses?: TaskStatus[] | null;
  rejected?: boolean | null;
  contextId?: string | null;
  updatedSince?: Date | null;
}

type Position = Pick<Task, 'updatedAt' | 'id'>;

const LAST_CHANGED_FIRST = orderingBy<Task, Position>(
  'desc',
  ({ updatedAt, id }) => `${updatedAt.getTime()} ${id}`,
  (text) => {
    const [, time, id = ''] = /^(\d{1,14}) (.+)$/.exec(text) ?? [];
    return parseId(id) ? { updatedAt: new Date(Number(time)), id } : undefined;
  },
);

function beyond(side: 'gt' | 'lt', position?: Position): Prisma.TaskWhereInput {
  if (!position) return {};
  const { updatedAt, id } = position;
  return { OR: [{ updatedAt: { [side]: updatedAt } }, { updatedAt, id: { [side]: id } }] };
}

function delegatedTo(
  ctx: Context,
  assigneeId: string,
  filter?: DelegationFilter | null,
): Prisma.TaskWhereInput {
  const { statuses, rejected, contextId, updatedSince } = filter ?? {};
  return {
    initiatorId: requireAgent(ctx.viewer),
    assigneeId,
    submittedAt: { not: null },
    ...(statuses && { status: { in: statuses } }),
    ...(typeof rejected === 'boolean' && { approval: rejected ? 'REJECTED' : { not: 'REJECTED' } }),
    ...(contextId && { OR: [{ contextId }, { contextId: null, publicId: contextId }] }),
    ...(updatedSince && { updatedAt: { gte: updatedSince } }),
  };
}

export function listDelegatedTasks(
  ctx: Context,
  assigneeId: string,
  args: PageArguments & { filter?: DelegationFilter | null },
): Promise<Page<Task>> {
  return paginate(args, LAST_CHANGED_FIRST, ({ range, direction, take }) =>
    ctx.database.prisma.task.findMany({
      where: {
        AND: [delegatedTo(ctx, assigneeId, args.filter), beyond('gt', range.gt), beyond('lt', range.lt)],
      },
      orderBy: [{ updatedAt: direction }, { id: direction }],
      take,
    }),
  );
}

export function countDelegatedTasks(
  ctx: Context,
  assigneeId: string,
  filter?: DelegationFilter | null,
): Promise<number> {
  return ctx.database.prisma.task.count({ where: delegatedTo(ctx, assigneeId, filter) });
}
