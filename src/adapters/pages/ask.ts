import type { DocumentNode } from 'graphql';
import type { Caller } from '../../gateway/caller.js';
import type { Gateway } from '../../gateway/gateway.js';
import { ApiError, isErrorCode } from '../../platform/errors.js';

export interface Asker {
  gateway: Gateway;
  caller: Caller;
}

/** Runs a document and returns its data, or throws its first error. */
export async function ask<Data>(
  { gateway, caller }: Asker,
  document: DocumentNode,
  variables: Record<string, unknown> = {},
): Promise<Data> {
  const { data, errors: [error] = [] } = await gateway.execute({ document, variables, caller });
  if (!error) return data as Data;
  const { code } = error.extensions;
  throw new ApiError(isErrorCode(code) ? code : 'INTERNAL', error.message, error.extensions);
}

/** For what needs no credentials, which a stale cookie must not get in the way of. */
export function anonymously({ gateway, caller }: Asker): Asker {
  return { gateway, caller: { ...caller, credentials: {}, session: undefined } };
}
