import type { DialectName } from '../../../platform/config/dialects.js';
import type { ApiError } from '../../../platform/errors.js';
import type { Call } from './call.js';
import type { Reply } from './reply.js';

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** Anything but a `Reply` is sent as JSON, with status 200. */
export type Handler = (call: Call) => object | Promise<object>;

export interface DialectRoute {
  /** A method and a path, such as `GET /api/agents/:id`. */
  name: string;
  handle: Handler;
  /** The MCP tools that it serves. */
  tools?: string[];
}

export interface Peer {
  /** Sends JSON. Wait for it, so that a slow client slows its own stream. */
  send(frame: unknown): Promise<void> | undefined;
  /** Frames are handled one at a time, in order. What the listener throws closes the socket. */
  onFrame(listener: (text: string) => unknown): void;
}

export interface DialectSocket {
  /** `WS` and a path. */
  name: string;
  /** Throws to refuse the upgrade. The socket closes when the function that it returns has ended. */
  accept(call: Call): Promise<(peer: Peer) => Promise<void>>;
}

/** Another service's API, as a table over the graph. */
export interface Dialect {
  name: DialectName;
  /** The header in which its clients send their key, if not only `Authorization`. */
  keyHeader?: string;
  routes: DialectRoute[];
  sockets?: DialectSocket[];
  /** A refusal in the service's own shape. `status` is the one that Guildhall gives it. */
  refuse(error: ApiError, status: number): Reply;
}

export function route(name: `${Method} /${string}`, handle: Handler): DialectRoute {
  return { name, handle };
}

export function socket(name: `WS /${string}`, accept: DialectSocket['accept']): DialectSocket {
  return { name, accept };
}
