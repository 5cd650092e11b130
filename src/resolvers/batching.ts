import { setImmediate as endOfTurn } from 'node:timers/promises';
import type { Database } from '../platform/database/database.js';

interface Batch<Value> {
  keys: Set<string>;
  found: Promise<Map<string, Value>>;
}

/**
 * Turns the look-ups made in one turn of the event loop, by any request or subscription on this node, into one
 * statement. Nothing is cached, so an answer is never older than its question. Absent keys give `undefined`.
 */
export function batched<Value>(
  load: (database: Database, keys: string[]) => Promise<Iterable<readonly [string, Value]>>,
): (database: Database, key: string) => Promise<Value | undefined> {
  const open = new WeakMap<Database, Batch<Value>>();

  function openBatch(database: Database): Batch<Value> {
    const keys = new Set<string>();
    const found = endOfTurn().then(async () => {
      open.delete(database);
      return new Map(await load(database, [...keys]));
    });
    open.set(database, { keys, found });
    return { keys, found };
  }

  return (database, key) => {
    const { keys, found } = open.get(database) ?? openBatch(database);
    keys.add(key);
    return found.then((values) => values.get(key));
  };
}

export function byId<Row extends { id: string }>(rows: Row[]): [string, Row][] {
  return rows.map((row) => [row.id, row]);
}
