/** How a backup or a restore tells what it is doing, and is told to stop. */
export interface Watcher {
  signal?: AbortSignal;
  /** Called often. `done` and `total` are bytes. */
  onProgress?(step: string, done?: number, total?: number): void;
}

export function report({ signal, onProgress }: Watcher, step: string, done?: number, total?: number): void {
  signal?.throwIfAborted();
  onProgress?.(step, done, total);
}

/** Returns a wrapper for streams whose bytes add up to one step. */
export function meter(
  watcher: Watcher,
  step: string,
  total?: number,
): (chunks: AsyncIterable<Buffer>) => AsyncGenerator<Buffer> {
  let done = 0;
  return async function* (chunks) {
    for await (const chunk of chunks) {
      report(watcher, step, (done += chunk.length), total);
      yield chunk;
    }
  };
}
