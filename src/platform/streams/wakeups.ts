import { randomUUID } from 'node:crypto';
import { connect, keepConnected } from '../database/connection.js';
import type { Database } from '../database/database.js';
import type { Logger } from '../logger.js';

const CHANNEL = 'guildhall_wakeups';
const NOTIFY = {
  name: 'notify',
  text: `SELECT pg_notify('${CHANNEL}', payload) FROM unnest($1::text[]) AS payload`,
};
/** A NOTIFY payload holds 8,000 bytes, and a topic is under 50. */
const TOPICS_PER_NOTIFY = 150;
const COALESCE_MS = 5;

/**
 * Hints that something changed, for this node and all others. A hint names a topic and carries no data.
 * Any of them may be lost, so every listener is also called on a slow poll.
 */
export interface Wakeups {
  /** Call only after commit. NOTIFY inside a transaction would put all commits behind one global lock. */
  send(topics: Iterable<string>): void;
  /** Returns the function that ends the listening. */
  listen(topic: string, listener: () => void): () => void;
  close(): Promise<void>;
}

interface WakeupOptions {
  url: string;
  database: Database;
  logger: Logger;
  pollIntervalMs: number;
}

export async function startWakeups({
  url,
  database,
  logger,
  pollIntervalMs,
}: WakeupOptions): Promise<Wakeups> {
  const nodeId = randomUUID();
  const listeners = new Map<string, Set<() => void>>();
  const unsent = new Set<string>();
  let flushTimer: NodeJS.Timeout | undefined;

  function wake(topic: string): void {
    for (const listener of listeners.get(topic) ?? []) listener();
  }

  function wakeAll(): void {
    for (const topic of listeners.keys()) wake(topic);
  }

  async function flush(): Promise<void> {
    clearTimeout(flushTimer);
    flushTimer = undefined;
    const topics = [...unsent];
    unsent.clear();
    const payloads: string[] = [];
    while (topics.length > 0) payloads.push([nodeId, ...topics.splice(0, TOPICS_PER_NOTIFY)].join(' '));
    await database
      .query(NOTIFY, [payloads])
      .catch((error: unknown) => logger.debug({ err: error }, 'wake-up lost'));
  }

  const connection = await keepConnected('wake-ups', logger, async () => {
    const client = await connect(url);
    client.on('notification', ({ payload = '' }) => {
      const [sender, ...topics] = payload.split(' ');
      if (sender !== nodeId) topics.forEach(wake);
    });
    await client.query(`LISTEN ${CHANNEL}`);
    wakeAll();
    return client;
  });
  const poll = setInterval(wakeAll, pollIntervalMs);

  return {
    send(topics) {
      for (const topic of topics) {
        wake(topic);
        unsent.add(topic);
        flushTimer ??= setTimeout(flush, COALESCE_MS);
      }
    },
    listen(topic, listener) {
      const ofTopic = listeners.get(topic) ?? new Set();
      listeners.set(topic, ofTopic.add(listener));
      return () => {
        if (ofTopic.delete(listener) && ofTopic.size === 0) listeners.delete(topic);
      };
    },
    async close() {
      clearInterval(poll);
      await connection.close(flush);
    },
  };
}
