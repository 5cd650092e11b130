import { fromNow } from '../../../platform/clock.js';
import { ApiError } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import type { DialectRoute } from '../kit/dialect.js';
import { json, type Reply } from '../kit/reply.js';

/** Clients match on the service's words, so Guildhall's own move to `detail`. */
export function reworded({ code, message, extensions }: ApiError, words: string): ApiError {
  return new ApiError(code, words, { ...extensions, lacks: undefined, detail: message });
}

function inServiceWords(call: Call, error: ApiError): ApiError {
  const { field, lacks, retryAfter } = error.extensions;
  if (error.code === 'UNAUTHENTICATED') return reworded(error, 'Unauthorized');
  if (lacks === 'owner') return reworded(error, 'Agent unverified — bind an owner first');
  if (error.code === 'CONFLICT' && field === 'handle') return reworded(error, 'Handle already taken');
  if (error.code !== 'RATE_LIMITED' || typeof retryAfter !== 'number') return error;
  const time = fromNow(call.door.clock, retryAfter * 1000).toISOString();
  return reworded(error, `Rate limit exceeded. Retry after ${time}`);
}

export function withServiceErrors({ name, handle }: DialectRoute): DialectRoute {
  return {
    name,
    async handle(call) {
      try {
        return await handle(call);
      } catch (cause) {
        throw inServiceWords(call, call.present(cause));
      }
    },
  };
}

export function refuse({ message, extensions: { detail } }: ApiError, status: number): Reply {
  return json(status, { error: message, detail });
}

/** For the marks that a read leaves behind, so that a key which may not write can still read. */
export function ignoreForbidden(error: unknown): void {
  if (!(error instanceof ApiError && error.code === 'FORBIDDEN')) throw error;
}
