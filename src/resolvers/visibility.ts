import DataLoader from 'dataloader';
import { isId } from '../platform/ids.js';
import { byId } from './batching.js';
import { type Context, perContext } from './context.js';

/** Who may see the objects of one type. Look-ups and the type's own guard both go through it. */
export interface Visibility<Row> {
  /** Null both when there is no such object and when the viewer may not see it. */
  find(ctx: Context, id: string): Promise<Row | null>;
  allows(ctx: Context, id: string): boolean | Promise<boolean>;
  /** Records that a use case has just established the right, which saves asking again in this operation. */
  admit(ctx: Context, id: string): void;
}

interface Seen<Row> {
  admitted: Set<string>;
  loader: DataLoader<string, Row | null>;
}

/** `findVisible` is the rule: it returns those of the given objects that the viewer may see. */
export function defineVisibility<Row extends { id: string }>(
  findVisible: (ctx: Context, ids: string[]) => Promise<Row[]>,
): Visibility<Row> {
  const seen = perContext((ctx): Seen<Row> => {
    const admitted = new Set<string>();
    async function load(ids: readonly string[]): Promise<(Row | null)[]> {
      const rows = new Map(byId(await findVisible(ctx, [...new Set(ids)])));
      for (const id of rows.keys()) admitted.add(id);
      return ids.map((id) => rows.get(id) ?? null);
    }
    // Uncached, so that the second mutation of a request sees what the first one did.
    return { admitted, loader: new DataLoader(load, { cache: false }) };
  });

  async function find(ctx: Context, id: string): Promise<Row | null> {
    return isId(id) ? seen(ctx).loader.load(id.toLowerCase()) : null;
  }

  return {
    find,
    allows: (ctx, id) => seen(ctx).admitted.has(id) || find(ctx, id).then((row) => row !== null),
    admit: (ctx, id) => void seen(ctx).admitted.add(id),
  };
}
