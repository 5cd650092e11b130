import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { createClient, GuildhallError } from '../../src/client/index';

export { GuildhallError };
export type Document<Data, Variables> = DocumentTypeDecoration<Data, Variables> & { toString(): string };

/** The browser's session cookie is its credential. */
export const api = createClient({ url: location.origin, retries: 2 });

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof GuildhallError && error.code === code;
}

export function explain(error: unknown): string {
  if (hasCode(error, 'CONNECTION_FAILED'))
    return 'The server did not answer. Check the connection and try again.';
  if (hasCode(error, 'UNAUTHENTICATED')) return 'Log in to do this.';
  return error instanceof Error ? error.message : 'Something went wrong.';
}
