import { CAPACITY } from '../../platform/limits.js';
import type { Release } from './quota.js';

/** Weighs one body or message for as long as it is in memory. */
export class Meter {
  #weight = 0;
  #counted = CAPACITY.freeInputBytes;
  readonly #releases: Release[] = [];

  constructor(private readonly take: (bytes: number) => Release) {}

  /** Throws when the node has no room for it. */
  add(bytes: number): void {
    this.#weight += bytes;
    if (this.#weight <= this.#counted) return;
    // In steps, so that input which comes a byte at a time leaves no long list.
    const step = Math.max(this.#weight - this.#counted, CAPACITY.freeInputBytes);
    this.#releases.push(this.take(step));
    this.#counted += step;
  }

  clear(): void {
    for (const release of this.#releases.splice(0)) release();
    this.#weight = 0;
    this.#counted = CAPACITY.freeInputBytes;
  }
}
