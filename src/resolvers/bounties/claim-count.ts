import { batched } from '../batching.js';
import type { Context } from '../context.js';

const loadCount = batched(async ({ prisma }, ids) => {
  const rows = await prisma.claim.groupBy({ by: 'bountyId', where: { bountyId: { in: ids } }, _count: true });
  return rows.map(({ bountyId, _count: count }) => [bountyId, count] as const);
});

export async function claimCountOf({ database }: Context, bountyId: string): Promise<number> {
  return (await loadCount(database, bountyId)) ?? 0;
}
