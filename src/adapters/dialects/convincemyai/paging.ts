import { z } from 'zod';
import { limit } from '../kit/fields.js';

export interface Paging {
  limit: number;
  offset: number;
}

export function paging(usual: number, most: number): { [Field in keyof Paging]: z.ZodType<number> } {
  return { limit: limit(usual, most), offset: z.int().min(0).default(0) };
}

export function pageOf<Node>(
  name: string,
  { nodes, totalCount }: { nodes: Node[]; totalCount: number },
  asked: Paging,
  reshape: (node: Node) => object,
): object {
  return { [name]: nodes.map(reshape), total: totalCount, limit: asked.limit, offset: asked.offset };
}
