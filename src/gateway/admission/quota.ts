import type { ApiError } from '../../platform/errors.js';

/** Gives back what was taken. Calling it again does nothing. */
export type Release = () => void;

export const NOTHING_HELD: Release = () => {};

/** How much of something each holder may have at a time. */
export class Quota {
  readonly #held = new Map<string, number>();

  constructor(
    private readonly most: number,
    private readonly refusal: () => ApiError,
  ) {}

  /** Throws if the holder would then have more than `leeway` times its share. */
  take(holder: string, amount = 1, leeway = 1): Release {
    if (this.most === Infinity) return NOTHING_HELD;
    const total = (this.#held.get(holder) ?? 0) + amount;
    if (total > this.most * leeway) throw this.refusal();
    this.#held.set(holder, total);
    let isHeld = true;
    return () => {
      if (!isHeld) return;
      isHeld = false;
      const left = (this.#held.get(holder) ?? 0) - amount;
      if (left > 0) this.#held.set(holder, left);
      else this.#held.delete(holder);
    };
  }
}

/** Takes one thing more, or gives back the first as well. */
export function alsoTake(first: Release, take: () => Release): Release {
  try {
    const second = take();
    return () => {
      first();
      second();
    };
  } catch (error) {
    first();
    throw error;
  }
}
