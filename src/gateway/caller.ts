import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Credentials } from '../resolvers/identity/authenticate.js';

/** What a door knows about who sent an operation. */
export interface Caller {
  credentials: Credentials;
  requestId: string;
}

const requestIds = new WeakMap<IncomingMessage, string>();

export function requestIdOf(request: IncomingMessage): string {
  const id = requestIds.get(request) ?? randomUUID();
  requestIds.set(request, id);
  return id;
}

function text(value: unknown): string | undefined {
  return (typeof value === 'string' && value.trim()) || undefined;
}

/** Reads HTTP headers, or anything else that holds the same names in lower case. */
export function credentialsIn(headers: Record<string, unknown>): Credentials {
  return {
    apiKey: text(headers.authorization)?.replace(/^bearer\s+/i, ''),
    adminSecret: text(headers['x-admin-secret']),
  };
}

export function callerOf(request: IncomingMessage): Caller {
  return { credentials: credentialsIn(request.headers), requestId: requestIdOf(request) };
}
