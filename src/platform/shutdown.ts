type Step = () => void | Promise<void>;

/** Undoes a start in reverse order, however far it got. */
export class Shutdown {
  readonly #steps: Step[] = [];
  #finished: Promise<void> | undefined;

  add(step: Step): void {
    this.#steps.push(step);
  }

  /** Runs every step once, even when an earlier one fails, and then throws the first failure. */
  run(): Promise<void> {
    return (this.#finished ??= this.#runSteps());
  }

  async #runSteps(): Promise<void> {
    const failures: unknown[] = [];
    for (const step of this.#steps.toReversed()) {
      await Promise.resolve()
        .then(step)
        .catch((error: unknown) => failures.push(error));
    }
    if (failures.length > 0) throw failures[0];
  }
}
