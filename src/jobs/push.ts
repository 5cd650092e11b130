import { EventEmitter } from 'node:events';
import type { WorkerEvents } from 'graphile-worker';
import { isOutage } from '../platform/database/faults.js';
import { openQueuePool } from '../platform/database/job-queue.js';
import type { Services } from '../platform/services.js';
import type { ViewEvent } from '../resolvers/push/compose.js';
import { deliverNext } from '../resolvers/push/deliver.js';
import { WEBHOOKS_TOPIC } from '../resolvers/push/queue.js';
import { jobContext } from './context.js';

const WORKERS = 32;
/** One listens. A worker holds none while it waits for a receiver. */
const CONNECTIONS = 3;
/** Each new job is announced, and a timer announces due ones again, so polling is a last resort. */
const POLL_INTERVAL_MS = 600_000;

type Stop = () => Promise<void>;

interface Workers {
  /** Resolves once they have ended, by `stop` or by giving up on the database. */
  ended: Promise<void>;
  stop: Stop;
}

/**
 * Rejects once the workers have given up on a fault and finished their jobs. Their own promise may never settle then:
 * graphile-worker 0.17 miscounts its pending batches after one has failed.
 */
function givingUp(events: WorkerEvents): Promise<never> {
  const fault = new Promise((resolve) => events.once('pool:fatalError', ({ error }) => resolve(error)));
  const finished = new Promise((resolve) => {
    events.once('pool:gracefulShutdown:complete', resolve);
    events.once('pool:gracefulShutdown:error', resolve);
  });
  return Promise.all([fault, finished]).then(([error]) => Promise.reject(error));
}

async function startWorkers(services: Services, view: ViewEvent): Promise<Workers> {
  const { Logger, runTaskList } = await import('graphile-worker');
  const logger = new Logger(() => (level, message) => {
    if (String(level) === 'error') services.logger.warn({ reason: message }, 'delivery queue fault');
  });
  const push = (payload: unknown): Promise<void> => {
    const ctx = jobContext(services, 'push');
    return deliverNext(ctx, view, (payload as { webhookId: string }).webhookId);
  };

  const events = new EventEmitter() as WorkerEvents;
  let isEnding = false;
  events.once('pool:gracefulShutdown', () => (isEnding = true));
  // Jobs that came before the listening began were announced to nobody. `drain` follows the LISTEN statement.
  events.on('pool:listen:success', ({ client }) => {
    client.once('drain', () => {
      if (!isEnding) workers.nudge(WORKERS);
    });
  });
  const pool = openQueuePool(services.database.url, CONNECTIONS);
  const options = {
    concurrency: WORKERS,
    pollInterval: POLL_INTERVAL_MS,
    noHandleSignals: true,
    logger,
    events,
    // Unbatched, the end of a job is written with nobody waiting, and a failure there would end the process.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
  };
  const workers = runTaskList(options, { push }, pool);
  const ended = Promise.race([workers.promise, givingUp(events)])
    .catch((error: unknown) =>
      services.logger[isOutage(error) ? 'warn' : 'error']({ err: error }, 'delivery workers ended'),
    )
    .then(() => pool.end());

  return {
    ended,
    async stop() {
      // `ended` reports how it went.
      void Promise.allSettled([workers.gracefulShutdown()]);
      await ended;
    },
  };
}

/** Sends deliveries. The workers start with the first webhook, so a server that has none spends nothing on them. */
export function startPush(services: Services, view: ViewEvent): Stop {
  let workers: Workers | undefined;
  let checking = Promise.resolve();

  async function startIfNeeded(): Promise<void> {
    if (workers || services.stopping.aborted) return;
    if (!(await services.database.prisma.webhook.findFirst({ select: { id: true } }))) return;
    workers = await startWorkers(services, view);
    // The next poll starts them again.
    void workers.ended.then(() => (workers = undefined));
  }

  function check(): void {
    checking = checking
      .then(startIfNeeded)
      .catch((error: unknown) => services.logger.warn({ err: error }, 'delivery workers not started'));
  }

  const stopListening = services.wakeups.listen(WEBHOOKS_TOPIC, check);
  check();
  return async () => {
    stopListening();
    await checking;
    await workers?.stop();
  };
}
