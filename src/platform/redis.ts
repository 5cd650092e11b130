import type { Redis as Client, RedisOptions } from 'ioredis';
import { messageOf } from './errors.js';
import type { Logger } from './logger.js';

/** Starts every key and channel. */
export const REDIS_PREFIX = 'guildhall:';
const ANSWER_WITHIN_MS = 100;
const SILENCE_MS = 2000;
const PING_EVERY_MS = 5000;

// Nothing waits for a connection or is sent twice, and a connection that owes an answer for long is dropped.
const OPTIONS: RedisOptions = {
  enableOfflineQueue: false,
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
  autoResubscribe: false,
  connectTimeout: SILENCE_MS,
  socketTimeout: SILENCE_MS,
  disconnectTimeout: ANSWER_WITHIN_MS,
  retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
};

/** Holds only what may be lost, so whoever uses it has a way to do without. */
export interface Redis {
  /** Never fails. The result is undefined when Redis is away, slow, or refuses. */
  ask<Answer>(command: (client: Client) => Promise<Answer>): Promise<Answer | undefined>;
  /** A connection for subscriptions alone. It emits `ready` each time that it has come back without them. */
  subscriber: Client;
  /** Logs a failure, unless one was logged in the last minute. */
  refused(error: unknown): void;
  close(): void;
}

/** Returns without waiting for a connection, so that a node starts while Redis is down. */
export async function openRedis(url: string, logger: Logger): Promise<Redis> {
  const { Redis: Connection } = await import('ioredis');
  const [client, subscriber] = [new Connection(url, OPTIONS), new Connection(url, OPTIONS)];
  const connections = [client, subscriber];
  const isConnected = (): boolean => connections.every(({ status }) => status === 'ready');
  let state: 'starting' | 'connected' | 'away' | 'closed' = 'starting';
  let overdue = 0;
  let quietUntil = 0;

  function lost(error?: unknown): void {
    if (state === 'away' || state === 'closed') return;
    state = 'away';
    logger.warn(
      { reason: error ? messageOf(error) : 'connection closed' },
      'Redis (REDIS_URL) is away; until it is back, other nodes hear of changes by their poll',
    );
  }

  function refused(error: unknown): void {
    // The commands that a lost connection takes with it are no news.
    if (!isConnected() || performance.now() < quietUntil) return;
    quietUntil = performance.now() + 60_000;
    logger.warn({ reason: messageOf(error) }, 'Redis refused a command');
  }

  for (const connection of connections) {
    connection.on('error', lost).on('close', lost);
    connection.on('ready', () => {
      if (!isConnected()) return;
      state = 'connected';
      logger.info('Redis connected');
    });
  }
  // A connection that only listens would never notice that its peer has vanished.
  const pings = setInterval(() => void subscriber.ping().catch(refused), PING_EVERY_MS);

  function ask<Answer>(command: (client: Client) => Promise<Answer>): Promise<Answer | undefined> {
    if (client.status !== 'ready' || overdue > 0) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      const answer = command(client).catch((error: unknown) => void refused(error));
      const giveUp = (): void => {
        overdue++;
        void answer.then(() => overdue--);
        resolve(undefined);
      };
      // Sockets are read before an immediate, so that a busy node does not blame Redis for its own delay.
      const timer = setTimeout(() => setImmediate(giveUp), ANSWER_WITHIN_MS);
      void answer.then(resolve).then(() => clearTimeout(timer));
    });
  }

  return {
    ask,
    subscriber,
    refused,
    close() {
      state = 'closed';
      clearInterval(pings);
      for (const connection of connections) connection.disconnect();
    },
  };
}
