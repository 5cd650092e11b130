import { ApiError } from '../../../platform/errors.js';

/** What the graph found, where it answers null for what is missing or hidden. */
export function found<Value>(value: Value | null | undefined, what: string): Value {
  if (value === null || value === undefined) throw new ApiError('NOT_FOUND', `There is no such ${what}.`);
  return value;
}

interface Connection<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
}

/** For a list that the service does not page. It stops at `most`, so that no request reads a whole table. */
export async function allNodes<Node>(
  pageAfter: (after: string | undefined) => Promise<Connection<Node>>,
  most = 1000,
): Promise<Node[]> {
  const all: Node[] = [];
  let after: string | undefined;
  do {
    const { nodes, pageInfo } = await pageAfter(after);
    all.push(...nodes);
    after = (pageInfo.hasNextPage && pageInfo.endCursor) || undefined;
  } while (after && all.length < most);
  return all.slice(0, most);
}
