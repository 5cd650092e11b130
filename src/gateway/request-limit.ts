import { LRUCache } from 'lru-cache';
import { MINUTE } from '../platform/clock.js';
import { countCheaply } from '../platform/counters.js';
import { hashSecret } from '../platform/secrets.js';
import type { Services } from '../platform/services.js';
import type { Origin } from '../resolvers/context.js';
import { rateLimited } from '../resolvers/throttle.js';

const PER_MINUTE = { strict: { agent: 600, address: 1200 }, relaxed: { agent: 30_000, address: 120_000 } };
/** A caller's requests are worth reporting once they make up this share of its limit. */
const REPORTED_SHARE = 1 / 20;
const REPORT_EVERY_MS = 250;

interface Window {
  /** What all nodes had counted at the last report, and what this one has admitted since. */
  count: number;
  unreported: number;
  resetsAt: number;
}

/**
 * The limit on operations of any kind, by agent and by address. Its purpose is to keep a flood away from the
 * database, so it decides from memory, and trades counts with other nodes in the background.
 */
export class RequestLimit {
  readonly #windows = new LRUCache<string, Window>({ maxSize: 100_000, sizeCalculation: () => 1 });
  readonly #due = new Map<string, Window>();
  #isReporting = false;

  constructor(private readonly services: Services) {
    for (const by of ['agent', 'address'])
      services.metrics.rateLimited.inc({ limit: `requests_per_${by}` }, 0);
  }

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
      this.#windows.set(key, (window = { count: 0, unreported: 0, resetsAt: now + MINUTE }));
    const most = PER_MINUTE[config.GUILDHALL_STRICT_RATE_LIMITS ? 'strict' : 'relaxed'][by];
    if (window.count >= most) {
      this.services.metrics.rateLimited.inc({ limit: `requests_per_${by}` });
      throw rateLimited(
        { what: `requests a minute from this ${by}`, most, windowMs: MINUTE },
        window.resetsAt - now,
      );
    }
    window.count++;
    if (++window.unreported >= most * REPORTED_SHARE || window.count === most) {
      this.#due.set(key, window);
      this.#reportSoon();
    }
  }

  #reportSoon(): void {
    if (this.#isReporting || this.#due.size === 0) return;
    this.#isReporting = true;
    setTimeout(async () => {
      if (this.services.stopping.aborted) return;
      await this.#report().catch((error: unknown) =>
        this.services.logger.debug({ err: error }, 'request counts not shared'),
      );
      this.#isReporting = false;
      this.#reportSoon();
    }, REPORT_EVERY_MS).unref();
  }

  async #report(): Promise<void> {
    const now = this.services.clock.now().getTime();
    const open = [...this.#due].filter(([, { resetsAt }]) => resetsAt > now);
    this.#due.clear();
    if (open.length === 0) return;
    const windows = new Map(open.map(([caller, window]) => [hashSecret(`requests ${caller}`), window]));
    const additions = [...windows].map(([key, { unreported: uses, resetsAt }]) => ({ key, uses, resetsAt }));
    for (const window of windows.values()) window.unreported = 0;

    for (const { key, count, resetsAt } of await countCheaply(this.services, additions)) {
      const window = windows.get(key);
      // A lower tally means that the store has lost counts, which this node still knows.
      if (window && count + window.unreported > window.count)
        Object.assign(window, { count: count + window.unreported, resetsAt });
    }
  }
}
