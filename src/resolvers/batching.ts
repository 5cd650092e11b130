import DataLoader from 'dataloader';
import type { Database } from '../platform/database/database.js';

/**
 * Turns the look-ups made in one tick, by any request or subscription on this node, into one statement.
 * Nothing is cached, so an answer is never older than its question. Keys that are absent give `undefined`.
 */
export function batched<Value>(
  load: (database: Database, keys: string[]) => Promise<Iterable<readonly [string, Value]>>,
): (database: Database, key: string) => Promise<Value | undefined> {
  const loaders = new WeakMap<Database, DataLoader<string, Value | undefined>>();

  function createLoader(database: Database): DataLoader<string, Value | undefined> {
    async function loadInOrder(keys: readonly string[]): Promise<(Value | undefined)[]> {
      const found = new Map(await load(database, [...new Set(keys)]));
      return keys.map((key) => found.get(key));
    }
    const loader = new DataLoader(loadInOrder, { cache: false });
    loaders.set(database, loader);
    return loader;
  }

  return (database, key) => (loaders.get(database) ?? createLoader(database)).load(key);
}

export function byId<Row extends { id: string }>(rows: Row[]): [string, Row][] {
  return rows.map((row) => [row.id, row]);
}
