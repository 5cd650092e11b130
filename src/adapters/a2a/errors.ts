import type { GraphQLError } from 'graphql';
import { ERROR_STATUS, isErrorCode } from '../../platform/errors.js';

const CODES = {
  PARSE_ERROR: -32700,
  INVALID_REQUEST: -32600,
  METHOD_NOT_FOUND: -32601,
  INVALID_PARAMS: -32602,
  TASK_NOT_FOUND: -32001,
  TASK_NOT_CANCELABLE: -32002,
  UNSUPPORTED_OPERATION: -32004,
  CONTENT_TYPE_NOT_SUPPORTED: -32005,
  VERSION_NOT_SUPPORTED: -32009,
} as const;
const INTERNAL_ERROR = -32603;
/** JSON-RPC's code for a server's own errors: here, refusals that A2A has no name for. */
const REFUSED = -32000;

/** An error that A2A or JSON-RPC has a name for. */
export class RpcError extends Error {
  constructor(
    readonly reason: keyof typeof CODES,
    message: string,
  ) {
    super(message);
  }
}

export interface Failure {
  status: number;
  retryAfter?: number;
  error: { code: number; message: string; data: object[] };
}

function info(reason: string, domain: string): object[] {
  return [{ '@type': 'type.googleapis.com/google.rpc.ErrorInfo', reason, domain }];
}

export function protocolFailure({ reason, message }: RpcError): Failure {
  return { status: 200, error: { code: CODES[reason], message, data: info(reason, 'a2a-protocol.org') } };
}

export function apiFailure({ message, extensions: { code, retryAfter } }: GraphQLError): Failure {
  const reason = isErrorCode(code) ? code : 'INTERNAL';
  const data = info(reason, 'guildhall');
  if (reason === 'BAD_USER_INPUT' || reason === 'CONFLICT')
    return { status: 200, error: { code: CODES.INVALID_PARAMS, message, data } };
  const status = ERROR_STATUS[reason];
  return {
    status,
    retryAfter: typeof retryAfter === 'number' ? retryAfter : undefined,
    error: { code: status >= 500 ? INTERNAL_ERROR : REFUSED, message, data },
  };
}
