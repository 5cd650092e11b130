import { QueryClient } from '@tanstack/react-query';

const REFRESH_GAP_MS = 1000;

// The client retries by itself, and the socket knows better than the browser whether the server is there.
export const cache = new QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always', staleTime: 2000 } },
});

/** Reads again all that the page shows. */
export function refresh(): Promise<void> {
  return cache.invalidateQueries();
}

let resting = false;
let wanted = false;

/** The same, for events: the first is served at once, and a burst costs one more reading. */
export function refreshSoon(): void {
  wanted = resting;
  if (resting) return;
  resting = true;
  void refresh().finally(() =>
    setTimeout(() => {
      resting = false;
      if (wanted) refreshSoon();
    }, REFRESH_GAP_MS),
  );
}
