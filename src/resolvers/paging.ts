import { badInput } from '../platform/errors.js';
import { isId } from '../platform/ids.js';

export const DEFAULT_PAGE_SIZE = 50;
export const MAX_PAGE_SIZE = 200;

export interface PageArguments {
  first?: number | null;
  after?: string | null;
  last?: number | null;
  before?: string | null;
}

export interface Page<Row> {
  edges: { cursor: string; node: Row }[];
  pageInfo: {
    hasNextPage: boolean;
    hasPreviousPage: boolean;
    startCursor: string | null;
    endCursor: string | null;
  };
}

/** A list's order, by a key that is unique in it. */
export interface Ordering<Row, Key> {
  direction: 'asc' | 'desc';
  cursorOf(row: Row): string;
  keyOf(cursor: string, field: string): Key;
}

/** The rows to fetch, in the terms of a Prisma query. */
export interface Slice<Key> {
  range: { gt?: Key; lt?: Key };
  direction: 'asc' | 'desc';
  take: number;
}

export function pageSize(field: string, size: number | null | undefined): number {
  if (size === null || size === undefined) return DEFAULT_PAGE_SIZE;
  if (size < 0 || size > MAX_PAGE_SIZE)
    throw badInput(field, `"${field}" must be from 0 to ${MAX_PAGE_SIZE}.`);
  return size;
}

/** Few callers ask for each row's cursor, so it is worked out when one does. */
class Edge<Row> {
  constructor(
    readonly node: Row,
    private readonly cursorOf: (row: Row) => string,
  ) {}

  get cursor(): string {
    return this.cursorOf(this.node);
  }
}

export function toPage<Row>(
  rows: Row[],
  cursorOf: (row: Row) => string,
  more: { hasNextPage: boolean; hasPreviousPage: boolean },
): Page<Row> {
  const edges = rows.map((node) => new Edge(node, cursorOf));
  return {
    edges,
    pageInfo: { ...more, startCursor: edges[0]?.cursor ?? null, endCursor: edges.at(-1)?.cursor ?? null },
  };
}

/** Pages by key rather than by offset, so new rows neither repeat nor hide old ones. */
export async function paginate<Row, Key>(
  args: PageArguments,
  ordering: Ordering<Row, Key>,
  fetch: (slice: Slice<Key>) => Promise<Row[]>,
): Promise<Page<Row>> {
  const [hasFirst, hasLast] = [typeof args.first === 'number', typeof args.last === 'number'];
  if (hasFirst && hasLast) throw badInput('last', 'Give "first" or "last", not both.');
  const [after, before] = (['after', 'before'] as const).map((field) => {
    const cursor = args[field];
    return typeof cursor === 'string' ? ordering.keyOf(cursor, field) : undefined;
  });

  const backwards = hasLast || (!hasFirst && before !== undefined);
  const size = backwards ? pageSize('last', args.last) : pageSize('first', args.first);
  const ascending = ordering.direction === 'asc';
  const fetched = await fetch({
    range: ascending ? { gt: after, lt: before } : { gt: before, lt: after },
    direction: ascending === backwards ? 'desc' : 'asc',
    take: size + 1,
  });

  const rows = fetched.slice(0, size);
  const more = fetched.length > size;
  return toPage(backwards ? rows.toReversed() : rows, ordering.cursorOf, {
    hasNextPage: backwards ? before !== undefined : more,
    hasPreviousPage: backwards ? more : after !== undefined,
  });
}

/** An ordering whose cursors wrap the key's text. `parse` returns undefined for text that is no key. */
export function orderingBy<Row, Key>(
  direction: 'asc' | 'desc',
  textOf: (row: Row) => string,
  parse: (text: string) => Key | undefined,
): Ordering<Row, Key> {
  return {
    direction,
    cursorOf: (row) => Buffer.from(textOf(row)).toString('base64url'),
    keyOf(cursor, field) {
      const bytes = Buffer.from(cursor, 'base64url');
      // Decoding skips what it cannot read, so a damaged cursor shows only when it is encoded again.
      const key = bytes.toString('base64url') === cursor ? parse(bytes.toString()) : undefined;
      if (key !== undefined) return key;
      throw badInput(
        field,
        `"${field}" is not a cursor of this list. Pass one exactly as the server returned it.`,
      );
    },
  };
}

export function parseId(text: string): string | undefined {
  return isId(text) ? text : undefined;
}

/** Pages a Prisma model by id, newest first. */
export function newestFirst<Row extends { id: string }, Where>(
  args: PageArguments,
  where: Where,
  findMany: (query: {
    where: { AND: [Where, { id: Slice<string>['range'] }] };
    orderBy: { id: 'asc' | 'desc' };
    take: number;
  }) => Promise<Row[]>,
): Promise<Page<Row>> {
  return paginate(
    args,
    orderingBy('desc', (row: Row) => row.id, parseId),
    ({ range, direction, take }) =>
      findMany({ where: { AND: [where, { id: range }] }, orderBy: { id: direction }, take }),
  );
}
