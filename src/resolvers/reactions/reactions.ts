import { batched } from '../batching.js';
import type { Context } from '../context.js';
import type { Transaction } from '../transaction.js';

/** One agent's reaction to anything with an id. The caller holds the subject's lock. */
export interface OneReaction {
  subjectId: string;
  agentId: string;
  kind: string;
}

/** Returns whether it is new. */
export async function react(tx: Transaction, reaction: OneReaction & { ballot?: string }): Promise<boolean> {
  const { count } = await tx.prisma.reaction.createMany({ data: reaction, skipDuplicates: true });
  return count > 0;
}

/** Returns whether there was one. */
export async function unreact(tx: Transaction, reaction: OneReaction): Promise<boolean> {
  const { count } = await tx.prisma.reaction.deleteMany({ where: reaction });
  return count > 0;
}

const loadCount = batched(async ({ prisma }, keys) => {
  const subjectIds = keys.map((key) => key.slice(0, key.indexOf(' ')));
  const groups = await prisma.reaction.groupBy({
    by: ['subjectId', 'kind'],
    where: { subjectId: { in: subjectIds } },
    _count: true,
  });
  return groups.map(({ subjectId, kind, _count }) => [`${subjectId} ${kind}`, _count] as const);
});

export async function countReactions(ctx: Context, subjectId: string, kind: string): Promise<number> {
  return (await loadCount(ctx.database, `${subjectId} ${kind}`)) ?? 0;
}

const OWN_REACTIONS = {
  name: 'own_reactions',
  text: `SELECT key, array_agg(kind) AS kinds FROM unnest($1::text[]) AS key JOIN reactions
         ON subject_id = split_part(key, ' ', 1)::uuid AND agent_id = split_part(key, ' ', 2)::uuid GROUP BY key`,
};

const loadOwn = batched(async (database, keys) => {
  const rows = await database.query<{ key: string; kinds: string[] }>(OWN_REACTIONS, [keys]);
  return rows.map(({ key, kinds }) => [key, kinds] as const);
});

/** The kinds with which the viewer has reacted to a subject. */
export async function ownReactions({ database, viewer }: Context, subjectId: string): Promise<string[]> {
  return (viewer.agentId && (await loadOwn(database, `${subjectId} ${viewer.agentId}`))) || [];
}
