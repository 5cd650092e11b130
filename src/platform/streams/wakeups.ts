import { randomUUID } from 'node:crypto';
import type { OpenWakeupTransport } from './wakeup-transport.js';

const COALESCE_MS = 5;
const POLL_SLICE = 500;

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

export async function startWakeups(
  openTransport: OpenWakeupTransport,
  pollIntervalMs: number,
): Promise<Wakeups> {
  const listeners = new Map<string, Set<() => void>>();
  const unsent = new Set<string>();
  let flushTimer: NodeJS.Timeout | undefined;

  function wake(topic: string): void {
    for (const listener of listeners.get(topic) ?? []) listener();
  }

  // Waking thousands of listeners in one go would stall every request, so they are spread over the interval.
  function wakeAll(): void {
    const topics = [...listeners.keys()];
    topics.slice(0, POLL_SLICE).forEach(wake);
    for (let start = POLL_SLICE; start < topics.length; start += POLL_SLICE) {
      const slice = topics.slice(start, start + POLL_SLICE);
      setTimeout(() => slice.forEach(wake), (pollIntervalMs * start) / topics.length).unref();
    }
  }

  async function flush(): Promise<void> {
    clearTimeout(flushTimer);
    flushTimer = undefined;
    const topics = [...unsent];
    unsent.clear();
    if (topics.length > 0) await transport.publish(topics);
  }

  const transport = await openTransport({ nodeId: randomUUID(), topics: listeners, wake });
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
      if (ofTopic.size === 0) transport.interestChanged?.(topic);
      listeners.set(topic, ofTopic.add(listener));
      return () => {
        if (!ofTopic.delete(listener) || ofTopic.size > 0) return;
        listeners.delete(topic);
        transport.interestChanged?.(topic);
      };
    },
    async close() {
      clearInterval(poll);
      await flush();
      await transport.close();
    },
  };
}
