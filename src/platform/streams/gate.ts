import pLimit, { type LimitFunction } from 'p-limit';
import type { Database } from '../database/database.js';

const LARGEST_BATCH = 128;
/** Of a node's connections. There are two gates, so more than half stay free for requests. */
const POOL_SHARE = 0.2;

interface Batch {
  items: unknown[];
  results: Promise<unknown[]>;
}

/** Lets a few batches run at a time. What arrives while a batch waits for its turn joins it. */
export class Gate {
  readonly #limit: LimitFunction;
  readonly #waiting = new Map<object, Batch>();

  constructor(poolSize: number) {
    this.#limit = pLimit(Math.max(1, Math.floor(poolSize * POOL_SHARE)));
  }

  /** Items of one `kind` are given to one call of `run`, which answers them in their order. */
  async pass<Item, Result>(
    kind: object,
    item: Item,
    run: (items: Item[]) => Promise<Result[]>,
  ): Promise<Result> {
    const batch = this.#waiting.get(kind) ?? this.#enqueue(kind, run);
    const index = batch.items.push(item) - 1;
    if (batch.items.length === LARGEST_BATCH) this.#waiting.delete(kind);
    return (await batch.results)[index] as Result;
  }

  #enqueue<Item>(kind: object, run: (items: Item[]) => Promise<unknown[]>): Batch {
    const items: Item[] = [];
    const results = this.#limit(() => {
      if (this.#waiting.get(kind)?.items === items) this.#waiting.delete(kind);
      return run(items);
    });
    this.#waiting.set(kind, { items, results });
    return { items, results };
  }
}

interface Gates {
  /** For the statements that open subscriptions and read what they missed. */
  reads: Gate;
  /** For working out the results of missed events. Apart, so that a slow subgraph keeps nobody from subscribing. */
  replays: Gate;
}

const byNode = new WeakMap<Database, Gates>();

/** What keeps clients that all come back at once from taking the connections that writers need. */
export function openGates(database: Database, poolSize: number): void {
  byNode.set(database, { reads: new Gate(poolSize), replays: new Gate(poolSize) });
}

export function gatesOf(database: Database): Gates {
  const gates = byNode.get(database);
  if (!gates) throw new Error('This database has no gates: openGates comes first.');
  return gates;
}

/** A look-up that many subscriptions make in one statement, behind the gate. */
export function gatedRead<Key, Value>(
  load: (database: Database, keys: Key[]) => Promise<Value[]>,
): (database: Database, key: Key) => Promise<Value> {
  return (database, key) => gatesOf(database).reads.pass(load, key, (keys) => load(database, keys));
}
