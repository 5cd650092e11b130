import { isRecord } from '../catalog/lenient-input.js';
import type { Operation } from '../catalog/operation.js';
import { takes } from './input.js';

const DIRECTIONS = [
  { rel: 'next', more: 'hasNextPage', edge: 'endCursor', from: 'after', size: 'first' },
  { rel: 'prev', more: 'hasPreviousPage', edge: 'startCursor', from: 'before', size: 'last' },
];

/** The `Link` header's values for a page: the same request, from the cursor at either end. */
export function pageLinks(
  operation: Operation,
  { pageInfo }: Record<string, unknown>,
  page: string,
): string[] {
  if (operation.kind !== 'query' || !isRecord(pageInfo)) return [];
  const { searchParams } = new URL(page);
  const count = searchParams.get('first') || searchParams.get('last');
  return DIRECTIONS.flatMap(({ rel, more, edge, from, size }) => {
    const cursor = pageInfo[edge];
    if (!pageInfo[more] || typeof cursor !== 'string' || !takes(operation, from)) return [];
    const link = new URL(page);
    for (const name of DIRECTIONS.flatMap((direction) => [direction.from, direction.size]))
      link.searchParams.delete(name);
    if (count && takes(operation, size)) link.searchParams.set(size, count);
    link.searchParams.set(from, cursor);
    return `<${link.href}>; rel="${rel}"`;
  });
}
