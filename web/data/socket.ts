import { createClient } from 'graphql-ws';
import { useSyncExternalStore } from 'react';
import { refresh } from './cache';

const PING_MS = 15_000;
const LONGEST_PAUSE_MS = 5000;

let dropped = false;
let pongDeadline: number | undefined;
const watchers = new Set<() => void>();

function setDropped(now: boolean): void {
  if (dropped && !now) void refresh();
  dropped = now;
  for (const watcher of watchers) watcher();
}

/** The random part keeps the pages of a restarted server from all coming back at once. */
export function pause(failures: number): Promise<void> {
  const delay = Math.min(250 * 2 ** failures, LONGEST_PAUSE_MS) * (0.5 + Math.random() / 2);
  return new Promise((resolve) => setTimeout(resolve, delay));
}

/** One socket carries every subscription, since a browser allows a site only six event streams. */
export const socket = createClient({
  url: `${location.origin.replace(/^http/, 'ws')}/graphql`,
  lazy: false,
  keepAlive: PING_MS,
  retryAttempts: Infinity,
  shouldRetry: () => true,
  retryWait: pause,
  onNonLazyError: () => setDropped(true),
  on: {
    connected: () => setDropped(false),
    closed: () => {
      clearTimeout(pongDeadline);
      setDropped(true);
    },
    ping: (received) => {
      if (!received) pongDeadline = window.setTimeout(() => socket.terminate(), PING_MS);
    },
    pong: () => clearTimeout(pongDeadline),
  },
});

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

export function useConnectionDropped(): boolean {
  return useSyncExternalStore(watch, () => dropped);
}
