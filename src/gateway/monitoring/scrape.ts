import { processMetrics } from '../../platform/monitoring/process-metrics.js';
import { VERSION } from '../../platform/package.js';
import type { Services } from '../../platform/services.js';
import { type Backlog, deliveryBacklog } from '../../resolvers/push/backlog.js';
import type { Admission } from '../admission/admission.js';

/** A scrape matters most when the database does not answer, so it waits only this long. */
const PATIENCE_MS = 1000;
/** Counting deliveries is the one costly part, so scrapes this close together share a count. */
const BACKLOG_FRESH_MS = 5000;

/** Undefined if `work` fails or is late. */
export function ifPrompt<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), PATIENCE_MS);
    work.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}

/** Reads the figures that are looked up when asked for, and renders them with those that were counted. */
export class Scraper {
  readonly #process = processMetrics();
  #backlog: { staleAt: number; reading: Promise<Backlog | undefined> } | undefined;

  constructor(
    private readonly services: Services,
    private readonly admission: Admission,
  ) {
    services.metrics.build.set({ version: VERSION }, 1);
  }

  async scrape(): Promise<string> {
    // First, so that the scrape's own statements are not counted.
    this.#readNode();
    await this.#readDatabase();
    return (await Promise.all([this.services.metrics.registry.metrics(), this.#process.metrics()])).join(
      '\n',
    );
  }

  #readNode(): void {
    const { config, database, metrics, subgraphHealth } = this.services;
    const { running, waiting, sockets } = this.admission.load();
    metrics.operationsUnderWay.set({ state: 'running' }, running);
    metrics.operationsUnderWay.set({ state: 'waiting' }, waiting);
    metrics.sockets.set(sockets);

    const pool = database.load();
    metrics.connections.set({ state: 'busy' }, pool.busy);
    metrics.connections.set({ state: 'idle' }, pool.idle);
    metrics.mostConnections.set(config.GUILDHALL_DATABASE_POOL_SIZE);
    metrics.waitingForConnection.set(pool.waiting);

    for (const { name, composed, error } of subgraphHealth.values())
      metrics.subgraphUp.set({ subgraph: name }, Number(composed && error === null));
  }

  async #readDatabase(): Promise<void> {
    const { database, metrics } = this.services;
    const [pong, backlog] = await Promise.all([
      ifPrompt(database.ping().then(() => 1)),
      ifPrompt(this.#readBacklog()),
    ]);
    metrics.databaseUp.set(pong ?? 0);
    for (const [gauge, value] of [
      [metrics.pendingDeliveries, backlog?.pending],
      [metrics.failedDeliveries, backlog?.failed],
      [metrics.oldestDelivery, backlog?.oldestSeconds],
      [metrics.overdueDelivery, backlog?.overdueSeconds],
    ] as const) {
      // A 0 would say that all is well.
      if (value === undefined) gauge.remove();
      else gauge.set(value);
    }
  }

  #readBacklog(): Promise<Backlog | undefined> {
    const now = (): number => this.services.clock.now().getTime();
    if (this.#backlog && this.#backlog.staleAt > now()) return this.#backlog.reading;
    const backlog = {
      staleAt: Infinity,
      reading: deliveryBacklog(this.services).finally(
        () => void (backlog.staleAt = now() + BACKLOG_FRESH_MS),
      ),
    };
    this.#backlog = backlog;
    return backlog.reading;
  }
}
