import { GraphQLError } from 'graphql';
import { GuildhallError } from '../client/index.js';
import { type ErrorCode, messageOf } from '../platform/errors.js';
import { inert, printNote } from './terminal.js';

const EXIT_CODES: Record<string, number> = {
  INTERNAL: 1,
  BAD_USER_INPUT: 2,
  TOO_LARGE: 2,
  UNAUTHENTICATED: 3,
  FORBIDDEN: 4,
  NOT_FOUND: 5,
  CONFLICT: 6,
  INSUFFICIENT_FUNDS: 7,
  PAYMENT_REQUIRED: 7,
  RATE_LIMITED: 8,
  UNAVAILABLE: 9,
  CONNECTION_FAILED: 9,
  CURSOR_EXPIRED: 10,
  NOT_CONFIGURED: 11,
} satisfies Record<ErrorCode | 'CONNECTION_FAILED', number>;

/** Prints why a command failed, and sets the exit code that stands for it. */
export function reportFailure(error: unknown, asJson = false): void {
  const isCoded = error instanceof GuildhallError || error instanceof GraphQLError;
  const extensions = isCoded ? error.extensions : {};
  const code = String(extensions.code ?? 'FAILED');
  const message = messageOf(error);
  const inDoubt = error instanceof GuildhallError && ['CONNECTION_FAILED', 'UNAVAILABLE'].includes(code);
  const idempotencyKey = inDoubt ? error.idempotencyKey : undefined;
  const advice = idempotencyKey ? `\nTo repeat it safely, add --idempotency-key ${idempotencyKey}` : '';

  if (asJson)
    console.error(inert(JSON.stringify({ error: { ...extensions, code, message, idempotencyKey } })));
  else printNote(`${code}: ${message}${advice}`);
  process.exitCode = EXIT_CODES[code] ?? 1;
}
