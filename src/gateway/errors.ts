import { GraphQLError } from 'graphql';
import { describeStorageFault } from '../platform/blobs/room.js';
import { describeOutage, isOutage } from '../platform/database/faults.js';
import { ApiError, isErrorCode } from '../platform/errors.js';
import type { Logger } from '../platform/logger.js';

export interface ErrorScope {
  logger: Logger;
  requestId: string;
}

function mask(cause: unknown, { logger, requestId }: ErrorScope): ApiError {
  const storageFault = describeStorageFault(cause);
  if (storageFault || isOutage(cause)) {
    logger.warn(
      { err: cause, requestId },
      storageFault ? 'file storage unavailable' : 'database unavailable',
    );
    const message = `${storageFault ?? describeOutage(cause)} Try again shortly, with the same idempotencyKey.`;
    return new ApiError('UNAVAILABLE', message, { requestId });
  }
  logger.error({ err: cause, requestId }, 'internal error');
  return new ApiError(
    'INTERNAL',
    `Something went wrong on the server. Its log has more under ${requestId}.`,
    { requestId },
  );
}

/** An error as the caller may see it. One that was not written for the caller is logged and masked. */
export function presentError(error: unknown, scope: ErrorScope): GraphQLError {
  if (!(error instanceof GraphQLError)) return mask(error, scope);
  if (isErrorCode(error.extensions.code) && !describeStorageFault(error.originalError ?? error)) return error;
  const { message, extensions } = mask(error.originalError ?? error, scope);
  return new GraphQLError(message, { nodes: error.nodes, path: error.path, extensions });
}

export function stopping(): ApiError {
  return new ApiError(
    'UNAVAILABLE',
    'The server is stopping. Connect again, and resume from your last cursor.',
  );
}
