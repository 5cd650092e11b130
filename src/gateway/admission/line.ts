import type { ApiError } from '../../platform/errors.js';
import { CAPACITY, TIME_LIMITS_MS } from '../../platform/limits.js';
import type { Services } from '../../platform/services.js';

const LOOK_EVERY_MS = 10;

interface Waiting {
  deadline: number;
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * Keeps a crowd of operations here, where turning one away is harmless, and not at the database's pool, where
 * subscriptions and timers would wait behind them.
 */
export class Line {
  readonly #waiting: Waiting[] = [];
  #running = 0;
  #nextLook: NodeJS.Timeout | undefined;

  constructor(
    private readonly services: Pick<Services, 'clock' | 'database'>,
    private readonly refusal: () => ApiError,
  ) {}

  load(): { running: number; waiting: number } {
    return { running: this.#running, waiting: this.#waiting.length };
  }

  /** Returns a promise only when the operation must wait. Unless that rejects, call `leave` afterwards. */
  enter(): Promise<void> | undefined {
    if (this.#running < CAPACITY.running) return void this.#running++;
    if (!this.#nextLook) this.#nextLook = setTimeout(this.#look, LOOK_EVERY_MS);
    const deadline = this.services.clock.now().getTime() + TIME_LIMITS_MS.inLine;
    return new Promise((resolve, reject) => this.#waiting.push({ deadline, resolve, reject }));
  }

  leave(): void {
    this.#running--;
    if (this.#waiting.length === 0) return;
    if (this.#running < CAPACITY.running || !this.services.database.isBusy()) this.#letIn(1);
  }

  #letIn(count: number): void {
    for (const { resolve } of this.#waiting.splice(0, count)) {
      this.#running++;
      resolve();
    }
  }

  readonly #look = (): void => {
    const now = this.services.clock.now().getTime();
    while ((this.#waiting[0]?.deadline ?? Infinity) <= now) this.#waiting.shift()?.reject(this.refusal());
    // Those that run are then waiting for something else, such as a slow upload or another server.
    if (!this.services.database.isBusy()) this.#letIn(CAPACITY.running);
    this.#nextLook = this.#waiting.length > 0 ? setTimeout(this.#look, LOOK_EVERY_MS) : undefined;
  };
}
