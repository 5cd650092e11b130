import { setTimeout as delay } from 'node:timers/promises';
import pg from 'pg';
import type { Logger } from '../logger.js';

export const CONNECT_TIMEOUT_MS = 10_000;
const RECONNECT_DELAY_MS = 500;
/** The system's default lets two hours pass before it asks whether a silent host is still there. */
const KEEP_ALIVE_MS = 10_000;

/** One connection outside the pool, for work that needs a session of its own. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
  });
  // A lost connection also fails its queries and emits `end`; unheard, `error` would end the process.
  client.on('error', () => {});
  await client.connect();
  return client;
}

export interface KeptConnection {
  /** Stops reconnecting, runs `beforeEnd` while the session still stands, and ends it. */
  close(beforeEnd?: () => Promise<void>): Promise<void>;
}

/** Holds a session open for the life of the server. Only the first attempt's failure is thrown. */
export async function keepConnected(
  purpose: string,
  logger: Logger,
  open: () => Promise<pg.Client>,
): Promise<KeptConnection> {
  let closed = false;
  let reopening = Promise.resolve();
  let client = watch(await open());

  function watch(opened: pg.Client): pg.Client {
    return opened.once('end', () => (reopening = reopen()));
  }

  async function reopen(): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      if (closed) return;
      try {
        client = watch(await open());
        return logger.info({ purpose }, 'database connection restored');
      } catch (error) {
        if (attempt === 1) logger.warn({ purpose, err: error }, 'database connection lost; retrying');
        await delay(RECONNECT_DELAY_MS);
      }
    }
  }

  return {
    async close(beforeEnd) {
      closed = true;
      await reopening;
      try {
        await beforeEnd?.();
      } finally {
        await client.end();
      }
    },
  };
}
