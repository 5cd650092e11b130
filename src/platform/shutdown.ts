import { setMaxListeners } from 'node:events';

type Step = () => void | Promise<void>;

/** Undoes a start in reverse order, however far it got. */
export class Shutdown {
  readonly #steps: Step[] = [];
  readonly #controller = new AbortController();
  #finished: Promise<void> | undefined;

  /** Aborts before the first step, so that whatever is merely waiting can give up. */
  readonly signal = this.#controller.signal;

  constructor() {
    setMaxListeners(0, this.signal);
  }

  add(step: Step): void {
    this.#steps.push(step);
  }

  /** Runs every step once, even when an earlier one fails, and then throws the first failure. */
  run(): Promise<void> {
    return (this.#finished ??= this.#runSteps());
  }

  async #runSteps(): Promise<void> {
    this.#controller.abort();
    const failures: unknown[] = [];
    for (const step of this.#steps.toReversed()) {
      await Promise.resolve()
        .then(step)
        .catch((error: unknown) => failures.push(error));
    }
    if (failures.length > 0) throw failures[0];
  }
}
