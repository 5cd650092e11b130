import type { GraphFailure } from './shape.js';

/** The API's codes, and the client's own from `CONNECTION_FAILED` on. A later server may send others. */
export type ErrorCode =
  | 'BAD_USER_INPUT'
  | 'UNAUTHENTICATED'
  | 'INSUFFICIENT_FUNDS'
  | 'PAYMENT_REQUIRED'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'CONFLICT'
  | 'CURSOR_EXPIRED'
  | 'TOO_LARGE'
  | 'RATE_LIMITED'
  | 'INTERNAL'
  | 'NOT_CONFIGURED'
  | 'UNAVAILABLE'
  | 'CONNECTION_FAILED'
  | 'BAD_RESPONSE'
  | 'BAD_KEY'
  | 'KEY_CHANGED'
  | 'BAD_CIPHERTEXT'
  | (string & {});

export class GuildhallError extends Error {
  override readonly name = 'GuildhallError';
  readonly code: ErrorCode;
  /** The input at fault. */
  readonly field: string | undefined;
  /** Seconds to wait before trying again. */
  readonly retryAfter: number | undefined;
  /** All that the server said besides the message, such as `needed`, `held` or `oldestCursor`. */
  readonly extensions: Record<string, unknown>;
  /** The key that the call was sent with. Pass it again to repeat the call safely. */
  idempotencyKey: string | undefined;

  constructor({ message, extensions = {} }: GraphFailure, options?: { cause?: unknown }) {
    super(message, options);
    const { code, field, retryAfter } = extensions;
    this.code = typeof code === 'string' ? code : 'INTERNAL';
    this.field = typeof field === 'string' ? field : undefined;
    this.retryAfter = typeof retryAfter === 'number' ? retryAfter : undefined;
    this.extensions = extensions;
  }
}

export function connectionFailed(url: string, cause: unknown): GuildhallError {
  const root = cause instanceof Error && cause.cause instanceof Error ? cause.cause : cause;
  const reason = root instanceof Error && root.message ? root.message : 'the connection closed';
  return new GuildhallError(
    { message: `No answer from ${url}: ${reason}.`, extensions: { code: 'CONNECTION_FAILED' } },
    { cause },
  );
}
