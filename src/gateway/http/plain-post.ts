import type { IncomingMessage } from 'node:http';
import { getOperationAST } from 'graphql';
import { callerOf } from '../caller.js';
import { parseDocument, validateDocument } from '../documents.js';
import type { Gateway, OperationRequest } from '../gateway.js';

const ANSWER_TYPES: Record<string, string> = {
  '*/*': 'application/json; charset=utf-8',
  'application/json': 'application/json; charset=utf-8',
  'application/graphql-response+json': 'application/graphql-response+json; charset=utf-8',
};

/** The media type of the answer, for a POST of JSON that leaves nothing to negotiate and needs no CORS. */
export function plainAnswerType({ method, headers }: IncomingMessage): string | undefined {
  const { accept = '*/*', origin, 'content-type': contentType } = headers;
  const isPlain = method === 'POST' && !origin && contentType === 'application/json';
  return isPlain && Object.hasOwn(ANSWER_TYPES, accept) ? ANSWER_TYPES[accept] : undefined;
}

function isAbsentOrObject(value: unknown): boolean {
  return value === undefined || (typeof value === 'object' && !Array.isArray(value));
}

/** The valid query or mutation that a body holds. Anything else is left to Yoga, which says what is wrong. */
export function plainOperation(
  gateway: Gateway,
  request: IncomingMessage,
  body: unknown,
): OperationRequest | undefined {
  const { query, variables, operationName, ...rest } = (body ?? {}) as Record<string, unknown>;
  const name = operationName ?? undefined;
  if (typeof query !== 'string' || (name !== undefined && typeof name !== 'string')) return undefined;
  if (!isAbsentOrObject(variables) || Object.keys(rest).length > 0) return undefined;
  try {
    const document = parseDocument(query);
    const kind = getOperationAST(document, name)?.operation;
    if (!kind || kind === 'subscription' || validateDocument(gateway.schema, document).length > 0)
      return undefined;
    return {
      document,
      operationName: name,
      variables: variables as OperationRequest['variables'],
      caller: callerOf(request),
    };
  } catch {
    return undefined;
  }
}
