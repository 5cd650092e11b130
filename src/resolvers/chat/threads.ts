import type { Agent, Thread } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import { batched } from '../batching.js';
import type { Pair } from '../contacts/contacts.js';
import type { Context } from '../context.js';
import type { Transaction } from '../transaction.js';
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

/** A room may have thousands of members, whom `Room.members` pages. */
export const MAX_PARTICIPANTS = 10;

const PARTICIPANTS = {
  name: 'thread_participants',
  text: `SELECT wanted AS thread_id, a.* FROM unnest($1::uuid[]) AS wanted,
         LATERAL (
           SELECT agent_id FROM thread_members WHERE thread_id = wanted ORDER BY agent_id LIMIT ${MAX_PARTICIPANTS}
         ) AS member JOIN agents a ON a.id = member.agent_id
         ORDER BY a.id`,
};

const loadParticipants = batched(async (database, ids) => {
  const byThread = new Map(ids.map((id): [string, Agent[]] => [id, []]));
  for (const agent of await database.query<Agent & { threadId: string }>(PARTICIPANTS, [ids]))
    byThread.get(agent.threadId)?.push(agent);
  return byThread;
});

export async function participantsOf(ctx: Context, thread: Thread): Promise<Agent[]> {
  return (await loadParticipants(ctx.database, thread.id)) ?? [];
}
