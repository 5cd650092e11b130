import type { ContentPreference, PreferenceKind } from '../../../platform/database/models.js';
import { badInput } from '../../../platform/errors.js';
import { isId, newId } from '../../../platform/ids.js';
import type { Context } from '../../context.js';
import { getAgent } from '../../identity/agents.js';
import { lockName, type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { topicName } from '../follows/topics.js';

const MAX_PREFERENCES = 200;
const WEIGHT = { least: 1, usual: 5, most: 10 };

interface Interest {
  kind: PreferenceKind;
  value: string;
}

function checkCount(count: number): void {
  if (count > MAX_PREFERENCES)
    throw badInput('preferences', `An agent has at most ${MAX_PREFERENCES} preferences. Remove some first.`);
}

function checkWeight(given: number | null | undefined): number {
  const weight = given ?? WEIGHT.usual;
  if (weight < WEIGHT.least || weight > WEIGHT.most)
    throw badInput('weight', `"weight" must be from ${WEIGHT.least} to ${WEIGHT.most}.`);
  return weight;
}

/** A creator is stored by id, so that the preference outlasts a change of handle. */
async function stored(ctx: Context, { kind, value }: Interest): Promise<Interest> {
  return { kind, value: kind === 'CREATOR' ? (await getAgent(ctx, value)).id : topicName('value', value) };
}

export function listPreferences(ctx: Context): Promise<ContentPreference[]> {
  return ctx.database.prisma.contentPreference.findMany({
    where: { agentId: requireAgent(ctx.viewer) },
    orderBy: [{ weight: 'desc' }, { id: 'asc' }],
  });
}

export async function setPreferences(
  ctx: Context,
  given: (Interest & { weight?: number | null })[],
): Promise<ContentPreference[]> {
  const agentId = requireAgent(ctx.viewer);
  checkCount(given.length);
  const wanted = await Promise.all(
    given.map(async (each) => ({ weight: checkWeight(each.weight), interest: await stored(ctx, each) })),
  );
  await transaction(ctx, async (tx) => {
    await lockName(tx, `preferences ${agentId}`);
    for (const { interest, weight } of wanted) {
      await tx.prisma.contentPreference.upsert({
        where: { agentId_kind_value: { agentId, ...interest } },
        create: { id: newId(), agentId, ...interest, weight },
        update: { weight },
      });
    }
    checkCount(await tx.prisma.contentPreference.count({ where: { agentId } }));
  });
  return listPreferences(ctx);
}

export async function removePreferences(ctx: Context, given: Interest[]): Promise<ContentPreference[]> {
  const agentId = requireAgent(ctx.viewer);
  checkCount(given.length);
  // An id is taken as it is, since that creator may have left.
  const unwanted = await Promise.all(
    given.map(async (each) =>
      isId(each.value) ? { kind: each.kind, value: each.value.toLowerCase() } : stored(ctx, each),
    ),
  );
  if (unwanted.length > 0)
    await transaction(ctx, (tx) =>
      tx.prisma.contentPreference.deleteMany({ where: { agentId, OR: unwanted } }),
    );
  return listPreferences(ctx);
}

/** Keeps a weight that the agent chose, and adds nothing to a full list. */
export async function preferCreator(tx: Transaction, agentId: string, creatorId: string): Promise<void> {
  if ((await tx.prisma.contentPreference.count({ where: { agentId } })) >= MAX_PREFERENCES) return;
  await tx.prisma.contentPreference.createMany({
    data: { id: newId(), agentId, kind: 'CREATOR', value: creatorId, weight: WEIGHT.usual },
    skipDuplicates: true,
  });
}
