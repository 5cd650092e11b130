import { LRUCache } from 'lru-cache';
import { MINUTE } from '../platform/clock.js';
import type { Services } from '../platform/services.js';
import type { Origin } from '../resolvers/context.js';
import { rateLimited } from '../resolvers/throttle.js';

const PER_MINUTE = { strict: { agent: 600, address: 1200 }, relaxed: { agent: 30_000, address: 120_000 } };

/**
 * The limit on operations of any kind, by agent and by address. It counts in this node's memory, since its
 * purpose is to keep a flood away from the database.
 */
export class RequestLimit {
  readonly #windows = new LRUCache<string, { count: number; resetsAt: number }>({
    maxSize: 100_000,
    sizeCalculation: () => 1,
  });

  constructor(private readonly services: Services) {}

  countAddress(address: string): void {
    this.#count('address', address);
  }

  countAgent({ agentId }: Origin['viewer']): void {
    if (agentId) this.#count('agent', agentId);
  }

  #count(by: 'agent' | 'address', key: string): void {
    const { config, clock } = this.services;
    if (!config.GUILDHALL_RATE_LIMITS) return;
    const now = clock.now().getTime();
    let window = this.#windows.get(key);
    if (!window || window.resetsAt <= now)
      this.#windows.set(key, (window = { count: 0, resetsAt: now + MINUTE }));
    const most = PER_MINUTE[config.GUILDHALL_STRICT_RATE_LIMITS ? 'strict' : 'relaxed'][by];
    if (++window.count > most) {
      throw rateLimited(
        { what: `requests a minute from this ${by}`, most, windowMs: MINUTE },
        window.resetsAt - now,
      );
    }
  }
}
