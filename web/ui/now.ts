import { useSyncExternalStore } from 'react';

const TICK_MS = 20_000;

let now = Date.now();
const watchers = new Set<() => void>();
setInterval(() => {
  now = Date.now();
  for (const watcher of watchers) watcher();
}, TICK_MS);

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

/** The time, to within a tick. One timer keeps every "5 minutes ago" on the page true. */
export function useNow(): number {
  return useSyncExternalStore(watch, () => now);
}
