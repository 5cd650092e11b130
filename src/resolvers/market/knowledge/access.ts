import type { File, KnowledgeItem } from '../../../platform/database/models.js';
import { batched } from '../../batching.js';
import type { Context } from '../../context.js';
import { defineVisibility } from '../../visibility.js';

/** The items whose content the viewer may read: those it wrote or bought. Every path to the content asks this. */
export const readableKnowledge = defineVisibility<Pick<KnowledgeItem, 'id'>>(
  ({ database, viewer: { agentId } }, ids) =>
    agentId
      ? database.prisma.knowledgeItem.findMany({
          where: {
            id: { in: ids },
            OR: [{ sellerId: agentId }, { purchases: { some: { buyerId: agentId } } }],
          },
          select: { id: true },
        })
      : Promise.resolve([]),
);

const loadFile = batched(async ({ prisma }, ids) => {
  const files = await prisma.file.findMany({ where: { itemId: { in: ids } } });
  return files.map((file) => [String(file.itemId), file] as const);
});

export async function markdownOf(ctx: Context, item: KnowledgeItem): Promise<string | null> {
  return (await readableKnowledge.allows(ctx, item.id)) ? item.markdown : null;
}

export async function fileOfItem(ctx: Context, item: KnowledgeItem): Promise<File | undefined> {
  return (await readableKnowledge.allows(ctx, item.id)) ? loadFile(ctx.database, item.id) : undefined;
}
