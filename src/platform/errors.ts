import { GraphQLError } from 'graphql';

/** Every error code of the API, with the HTTP status that doors without an error body of their own use. */
export const ERROR_STATUS = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  INSUFFICIENT_FUNDS: 402,
  PAYMENT_REQUIRED: 402,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  CURSOR_EXPIRED: 410,
  TOO_LARGE: 413,
  RATE_LIMITED: 429,
  INTERNAL: 500,
  NOT_CONFIGURED: 501,
  UNAVAILABLE: 503,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

export function isErrorCode(value: unknown): value is ErrorCode {
  return typeof value === 'string' && Object.hasOwn(ERROR_STATUS, value);
}

/** An error meant for the caller. Its message names the cause and the way out; any other error is masked. */
export class ApiError extends GraphQLError {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, details: Record<string, unknown> = {}) {
    super(message, { extensions: { code, ...details } });
    this.code = code;
  }
}

export function badInput(field: string, message: string): ApiError {
  return new ApiError('BAD_USER_INPUT', message, { field });
}

export function overLimit(limit: string, message: string): ApiError {
  return new ApiError('TOO_LARGE', message, { limit });
}

/** For work that is shed before it begins. The random part keeps those who were shed from all coming back at once. */
export function overloaded(): ApiError {
  const retryAfter = 1 + Math.floor(Math.random() * 3);
  return new ApiError('UNAVAILABLE', 'The server is overloaded, and did not run this. Try again shortly.', {
    retryAfter,
  });
}

/** A fault that the operator can mend. It is printed as its message alone, with no stack. */
export class StartupError extends Error {}

/** The `code` of a system or driver error. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
