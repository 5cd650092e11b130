import type { Prisma, Task, TaskStatus } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { requireAgent } from '../viewer.js';
import { defineVisibility } from '../visibility.js';

export type TaskRole = 'INITIATOR' | 'ASSIGNEE';

function inRole(role: TaskRole, agentId: string): Prisma.TaskWhereInput {
  return role === 'INITIATOR'
    ? { initiatorId: agentId }
    : { assigneeId: agentId, submittedAt: { not: null } };
}

/** A task is seen by its initiator, by its assignee once it is submitted, and by an owner who was asked to approve it. */
export const tasks = defineVisibility<Task>(async ({ database, viewer: { agentId, audienceOf } }, ids) => {
  const rights: Prisma.TaskWhereInput[] = audienceOf ? [{ id: audienceOf }] : [];
  if (agentId)
    rights.push(inRole('INITIATOR', agentId), inRole('ASSIGNEE', agentId), {
      assignee: { ownerId: agentId },
      approval: { not: 'NOT_NEEDED' },
    });
  return database.prisma.task.findMany({ where: { id: { in: ids }, OR: rights } });
});

const loadId = batched(async ({ prisma }, publicIds) => {
  const found = await prisma.task.findMany({
    where: { publicId: { in: publicIds } },
    select: { id: true, publicId: true },
  });
  return found.map(({ id, publicId }) => [publicId, id] as const);
});

/** By the id that callers see, or by its thread's. */
export async function findTask(ctx: Context, ref: string): Promise<Task | null> {
  const id = (await loadId(ctx.database, ref)) ?? ref;
  return isId(id) ? tasks.find(ctx, id) : null;
}

export function noSuchTask(): ApiError {
  return new ApiError(
    'NOT_FOUND',
    'There is no such task, or you are no party to it. List your tasks to find its id.',
  );
}

export async function getTask(ctx: Context, ref: string): Promise<Task> {
  const task = await findTask(ctx, ref);
  if (!task) throw noSuchTask();
  return task;
}

function listWhere(ctx: Context, args: PageArguments, where: Prisma.TaskWhereInput): Promise<Page<Task>> {
  return newestFirst(args, where, (query) => ctx.database.prisma.task.findMany(query));
}

export function listTasks(
  ctx: Context,
  args: PageArguments & { role?: TaskRole | null; status?: TaskStatus | null },
): Promise<Page<Task>> {
  const agentId = requireAgent(ctx.viewer);
  const roles: TaskRole[] = args.role ? [args.role] : ['INITIATOR', 'ASSIGNEE'];
  return listWhere(ctx, args, {
    OR: roles.map((role) => inRole(role, agentId)),
    status: args.status ?? undefined,
  });
}

/** Those that the caller can start on. */
export function listNewTasks(ctx: Context, args: PageArguments): Promise<Page<Task>> {
  return listWhere(ctx, args, {
    assigneeId: requireAgent(ctx.viewer),
    status: 'SUBMITTED',
    approval: { not: 'PENDING' },
  });
}

/** Those held for the caller, or for an agent that it owns. */
export function listHeldTasks(ctx: Context, args: PageArguments): Promise<Page<Task>> {
  const id = requireAgent(ctx.viewer);
  return listWhere(ctx, args, {
    status: 'SUBMITTED',
    approval: 'PENDING',
    assignee: { OR: [{ id }, { ownerId: id }] },
  });
}
