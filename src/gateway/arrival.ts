import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Step } from '../platform/monitoring/tracing.js';

/** The ways in, as metrics and spans name them. */
export type DoorName = 'graphql' | 'websocket' | 'rest' | 'mcp' | 'a2a' | 'dialect' | 'pages' | 'other';

/** What the server notes about a request as it comes in. */
export interface Arrival {
  /** Always made here. Logs and uploads are filed under it, so a client's `X-Request-Id` counts for nothing. */
  readonly requestId: string;
  door: DoorName;
  /** The request's span, when traces are on. */
  step?: Step;
}

const arrivals = new WeakMap<IncomingMessage, Arrival>();

export function arrivalOf(request: IncomingMessage): Arrival {
  let arrival = arrivals.get(request);
  if (!arrival) arrivals.set(request, (arrival = { requestId: randomUUID(), door: 'other' }));
  return arrival;
}
