import { setImmediate as endOfTurn } from 'node:timers/promises';
import type { Database, Statement } from '../platform/database/database.js';
import { refusalOf, wasRolledBack } from '../platform/database/faults.js';
import { perNode } from '../platform/per-node.js';

const MOST_CALLS = 64;
/** In characters, so that a group of long messages stays a short transaction. */
const MOST_SIZE = 256_000;

interface Waiting<Row> {
  call: string;
  resolve(row: Row | Promise<Row>): void;
  reject(error: unknown): void;
}

/**
 * Runs calls of one SQL function, with those that arrive while a commit is under way sharing the next. No call
 * waits for company, and none is answered before its commit.
 *
 * The statement takes a JSON list of calls and whether it may wait for locks, and selects a row for each call, in
 * order. A group may not wait. If it meets a held lock or a refusal it is rolled back and its calls run one by one,
 * so no call is failed or held up by another.
 */
class Grouper<Row> {
  readonly #waiting: Waiting<Row>[] = [];
  #running = false;

  constructor(
    private readonly database: Database,
    private readonly statement: Statement,
  ) {}

  run(call: object): Promise<Row> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ call: JSON.stringify(call), resolve, reject });
      if (!this.#running) void this.#drain();
    });
  }

  async #drain(): Promise<void> {
    this.#running = true;
    await endOfTurn();
    while (this.#waiting.length > 0) await this.#commit(this.#nextGroup());
    this.#running = false;
  }

  #nextGroup(): Waiting<Row>[] {
    let size = 0;
    const full = this.#waiting.findIndex(
      ({ call }, index) => index === MOST_CALLS - 1 || (size += call.length) > MOST_SIZE,
    );
    return this.#waiting.splice(0, full + 1 || this.#waiting.length);
  }

  async #commit(group: Waiting<Row>[]): Promise<void> {
    try {
      const rows = await this.#query(group, false);
      group.forEach(({ resolve }, index) => resolve(rows[index] as Row));
    } catch (error) {
      const isOwnRefusal = group.length === 1 && refusalOf(error);
      // After a lost connection the group may have committed, so nothing may run again.
      if (isOwnRefusal || !wasRolledBack(error)) for (const { reject } of group) reject(error);
      else for (const one of group) one.resolve(this.#query([one], true).then(([row]) => row as Row));
    }
  }

  #query(group: Waiting<Row>[], mayWait: boolean): Promise<Row[]> {
    return this.database.query(this.statement, [`[${group.map(({ call }) => call).join()}]`, mayWait]);
  }
}

export function groupCommitted<Row>(
  statement: Statement,
): (database: Database, call: object) => Promise<Row> {
  const grouperAt = perNode(({ database }) => new Grouper<Row>(database, statement));
  return (database, call) => grouperAt({ database }).run(call);
}
