import type { Context } from '../context.js';
import type { Target } from '../moderation/targets.js';
import { gpuListings } from './gpus/listings.js';
import { fileOfItem, markdownOf } from './knowledge/access.js';
import { knowledgeItems } from './knowledge/items.js';
import type { Listing } from './listings.js';
import { services } from './services/catalog.js';

function targetOf({ id, sellerId, title, description, tags }: Listing, ...more: (string | null)[]): Target {
  return { id, authorId: sellerId, texts: [title, description, ...tags, ...more] };
}

export async function findServiceTarget(ctx: Context, id: string): Promise<Target | null> {
  const service = await services.find(ctx, id);
  return service && targetOf(service);
}

/** The content is quoted only by a reporter who may read it. */
export async function findKnowledgeTarget(ctx: Context, id: string): Promise<Target | null> {
  const item = await knowledgeItems.find(ctx, id);
  return item && targetOf(item, await markdownOf(ctx, item), (await fileOfItem(ctx, item))?.name ?? null);
}

export async function findGpuTarget(ctx: Context, id: string): Promise<Target | null> {
  const gpu = await gpuListings.find(ctx, id);
  return gpu && targetOf(gpu, gpu.specs === null ? null : JSON.stringify(gpu.specs));
}
