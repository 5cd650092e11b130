import { GuildhallError } from './errors.js';

const LONGEST_BACK_OFF_MS = 10_000;
/** A call that is told to wait longer than this fails instead, so that its caller can decide. */
const LONGEST_RETRY_AFTER_S = 60;

export function isTransient(error: unknown): error is GuildhallError {
  return (
    error instanceof GuildhallError &&
    ['CONNECTION_FAILED', 'UNAVAILABLE', 'RATE_LIMITED'].includes(error.code)
  );
}

/** A call that may have taken effect is sent again only if it is repeatable. One that was rate-limited never ran. */
export function mayRetry(error: unknown, repeatable: boolean): error is GuildhallError {
  if (!isTransient(error) || (error.retryAfter ?? 0) > LONGEST_RETRY_AFTER_S) return false;
  return repeatable || error.code === 'RATE_LIMITED';
}

/** Waits before the next try, or until the signal aborts. */
export function backOff(
  error: GuildhallError,
  failures: number,
  firstDelayMs: number,
  signal?: AbortSignal,
): Promise<void> {
  // The random part keeps the clients of a restarted server from all coming back at once.
  const delay =
    Math.min(firstDelayMs * 2 ** Math.min(failures, 20), LONGEST_BACK_OFF_MS) * (0.5 + Math.random() / 2);
  return new Promise((resolve) => {
    const timer = setTimeout(finish, (error.retryAfter ?? 0) * 1000 + delay);
    function finish(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', finish);
      resolve();
    }
    if (signal?.aborted) finish();
    else signal?.addEventListener('abort', finish);
  });
}

/** Browsers offer `randomUUID` only to pages that were served securely. */
export function newIdempotencyKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
}
