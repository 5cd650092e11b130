import { lookup } from 'node:dns';
import type { LookupFunction } from 'node:net';
import type { Dispatcher } from 'undici';
import { codeOf } from '../errors.js';
import { mayConnect, notPublic, objectionTo } from './address-rule.js';

const TIMEOUT_MS = 10_000;
const MAX_RESPONSE_BYTES = 65_536;

export interface OutboundRequest {
  url: string;
  method: Dispatcher.HttpMethod;
  headers?: Record<string, string>;
  body?: string;
  /** For the whole exchange, from the look-up to the last byte. */
  timeoutMs?: number;
  maxResponseBytes?: number;
  signal?: AbortSignal;
}

export interface OutboundResponse {
  status: number;
  headers: Dispatcher.ResponseData['headers'];
  body: Buffer;
  /** The body went on past the limit, and the rest was not read. */
  truncated: boolean;
}

/** No answer came. The message is fit for the agent whose URL it was. */
export class OutboundError extends Error {}

/** The socket connects to the very addresses that were checked, so a second answer from DNS changes nothing. */
function checkedLookup(allowed: readonly string[]): LookupFunction {
  return (host, options, done) =>
    lookup(host, { ...options, all: true }, (error, found) => {
      if (error) return done(error, '');
      const permitted = found.filter(({ address }) => mayConnect(host, address, allowed));
      const [first] = permitted;
      if (!first) return done(new OutboundError(notPublic(host)), '');
      return options.all ? done(null, permitted) : done(null, first.address, first.family);
    });
}

async function readUpTo(
  stream: AsyncIterable<Buffer>,
  most: number,
): Promise<Pick<OutboundResponse, 'body' | 'truncated'>> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > most) break;
  }
  return { body: Buffer.concat(chunks, Math.min(size, most)), truncated: size > most };
}

/** The one way to call a URL that an agent gave. A redirect comes back as it is, and is never followed. */
export async function guardedRequest(
  allowed: readonly string[],
  { url, signal, timeoutMs = TIMEOUT_MS, maxResponseBytes = MAX_RESPONSE_BYTES, ...message }: OutboundRequest,
): Promise<OutboundResponse> {
  const objection = objectionTo(url, allowed);
  if (objection) throw new OutboundError(objection);
  const { Client } = await import('undici');
  const { origin, pathname, search } = new URL(url);
  const client = new Client(origin, { connect: { lookup: checkedLookup(allowed), timeout: timeoutMs } });
  // Destroying the client ends a request at any stage, even one that has yet to connect.
  const end = (why: string): void => void client.destroy(new OutboundError(why));
  const cancel = (): void => end('The request was cancelled.');
  const timer = setTimeout(end, timeoutMs, `No full answer came within ${timeoutMs / 1000} seconds.`);
  signal?.addEventListener('abort', cancel);
  try {
    signal?.throwIfAborted();
    const { statusCode, headers, body } = await client.request({ ...message, path: pathname + search });
    return { status: statusCode, headers, ...(await readUpTo(body, maxResponseBytes)) };
  } catch (error) {
    if (error instanceof OutboundError) throw error;
    throw new OutboundError(`The connection failed (${codeOf(error) ?? 'unreadable answer'}).`, {
      cause: error,
    });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
    await client.destroy();
  }
}
