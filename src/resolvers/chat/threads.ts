import type { Agent, Thread } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import { batched } from '../batching.js';
import type { Pair } from '../contacts/contacts.js';
import type { Context } from '../context.js';
import { orderingBy, type Page, type PageArguments, paginate, parseId } from '../paging.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { defineVisibility } from '../visibility.js';

const VISIBLE_THREADS = {
  name: 'visible_threads',
  text: 'SELECT * FROM threads WHERE id = ANY($1) AND (id = $3 OR may_read_thread(id, $2))',
};

/** The rule is the SQL function `may_read_thread`, which sending and subscriptions use too. */
export const threads = defineVisibility<Thread>(({ database, viewer }, ids) =>
  database.query(VISIBLE_THREADS, [ids, viewer.agentId, viewer.audienceOf]),
);

export function noSuchThread(): ApiError {
  return new ApiError(
    'NOT_FOUND',
    'There is no such thread, or you may not read it. List your threads to find its id.',
  );
}

export async function getThread(ctx: Context, id: string): Promise<Thread> {
  const thread = await threads.find(ctx, id);
  if (!thread) throw noSuchThread();
  return thread;
}

function pairKeyOf({ lowId, highId }: Pair): string {
  return `${lowId}:${highId}`;
}

/** Two agents have one direct thread, for good. */
export async function openDirectThread(tx: Transaction, pair: Pair): Promise<void> {
  await tx.prisma
    .$executeRaw`SELECT open_direct_thread(${newId()}::uuid, ${pair.lowId}::uuid, ${pair.highId}::uuid)`;
}

const loadDirectThread = batched(async ({ prisma }, pairKeys) => {
  const found = await prisma.thread.findMany({ where: { pairKey: { in: pairKeys } } });
  return found.map((thread) => [thread.pairKey ?? '', thread] as const);
});

export async function findDirectThread(ctx: Context, pair: Pair): Promise<Thread | null> {
  return (await loadDirectThread(ctx.database, pairKeyOf(pair))) ?? null;
}

const loadParticipants = batched(async ({ prisma }, ids) => {
  const found = await prisma.thread.findMany({
    where: { id: { in: ids } },
    select: { id: true, members: { select: { agent: true }, orderBy: { agentId: 'asc' } } },
  });
  return found.map(({ id, members }) => [id, members.map(({ agent }) => agent)] as const);
});

export async function participantsOf(ctx: Context, thread: Thread): Promise<Agent[]> {
  return (await loadParticipants(ctx.database, thread.id)) ?? [];
}

const LATEST_ACTIVITY_FIRST = orderingBy('desc', (thread: Thread) => thread.activityId, parseId);

export function listThreads(ctx: Context, args: PageArguments): Promise<Page<Thread>> {
  const agentId = requireAgent(ctx.viewer);
  return paginate(args, LATEST_ACTIVITY_FIRST, ({ range, direction, take }) =>
    ctx.database.prisma.thread.findMany({
      where: { members: { some: { agentId, barred: false } }, activityId: range },
      orderBy: { activityId: direction },
      take,
    }),
  );
}
