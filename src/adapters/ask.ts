import type { DocumentNode, ExecutionResult, GraphQLError } from 'graphql';
import type { Caller } from '../gateway/caller.js';
import type { Gateway } from '../gateway/gateway.js';
import { ApiError, isErrorCode } from '../platform/errors.js';

export interface Asker {
  gateway: Gateway;
  caller: Caller;
}

export function asApiError({ message, extensions }: GraphQLError): ApiError {
  return new ApiError(isErrorCode(extensions.code) ? extensions.code : 'INTERNAL', message, extensions);
}

export function dataOf<Data>({ data, errors: [error] = [] }: ExecutionResult): Data {
  if (error) throw asApiError(error);
  return data as Data;
}

/** Runs a document and returns its data, or throws its first error. */
export async function ask<Data>(
  { gateway, caller }: Asker,
  document: DocumentNode,
  variables: Record<string, unknown> = {},
): Promise<Data> {
  return dataOf(await gateway.execute({ document, variables, caller }));
}

/** For what needs no credentials, which a stale cookie must not get in the way of. */
export function anonymously({ gateway, caller }: Asker): Asker {
  return { gateway, caller: { ...caller, credentials: {}, session: undefined } };
}
