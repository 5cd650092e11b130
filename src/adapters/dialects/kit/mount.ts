import { setMaxListeners } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { callerOf } from '../../../gateway/caller.js';
import type { Door } from '../../door.js';
import { pathSegments } from '../../rest/url.js';
import { Call } from './call.js';
import type { Dialect } from './dialect.js';

/** A dialect at one place in the server's address space. */
export interface Mount {
  door: Door;
  dialect: Dialect;
  /** `/compat/<name>`, or nothing at the root. */
  prefix: string;
}

/** The decoded segments of a path, as the service itself would have seen them. */
export function segmentsUnder({ prefix }: Mount, pathname: string): string[] {
  return pathSegments({ pathname: pathname.slice(prefix.length) });
}

/** `connection` is what closes when the client leaves: the response, or the socket of an upgrade. */
export function callAt(
  mount: Mount,
  request: IncomingMessage,
  url: URL,
  connection: NodeJS.EventEmitter,
): Call {
  const ownKey = request.headers[mount.dialect.keyHeader?.toLowerCase() ?? 'authorization'];
  const { credentials, requestId } = callerOf(request, {
    ...request.headers,
    authorization: ownKey || request.headers.authorization,
  });
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  connection.once('close', () => closing.abort('closed'));
  // No cookie counts here, so a page of another origin can do nothing in a browser's name.
  const caller = { credentials, request, requestId };
  return new Call({ ...mount, caller, url, parameters: new Map(), closed: closing.signal });
}
