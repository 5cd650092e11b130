import type { Services } from '../platform/services.js';
import type { Viewer } from './viewer.js';

/** Who asks, and from where. */
export interface Origin {
  viewer: Viewer;
  requestId: string;
  /** The caller's network address, as trusted proxies report it. */
  address: string;
  /** This server's address as the caller reached it. Unless it is configured, it is only the caller's word. */
  baseUrl: string;
  /** Aborts when the caller's connection closes. A timer has none. */
  disconnected?: AbortSignal;
  /** Has a long poll counted as a subscription, and no longer as work, or throws. Call its result when the wait ends. */
  beginWait?: () => () => void;
}

/** What a use case works with. It lasts for one operation, or for one event of a subscription. Its log lines have the request's id. */
export interface Context extends Services, Origin {}

export function createContext(services: Services, origin: Origin): Context {
  const { viewer, requestId, address, baseUrl, disconnected, beginWait } = origin;
  const logger = services.logger.child({ requestId });
  return { ...services, logger, viewer, requestId, address, baseUrl, disconnected, beginWait };
}

/**
 * A value that is made once for each context, and that a copy of the context does not inherit. It is kept on the
 * context because a WeakMap would carry each finished request into the garbage collector's old generation.
 */
export function perContext<Value>(create: (ctx: Context) => Value): (ctx: Context) => Value {
  const key = Symbol();
  return (ctx) => {
    if (!Object.hasOwn(ctx, key)) Object.defineProperty(ctx, key, { value: create(ctx) });
    return Reflect.get(ctx, key) as Value;
  };
}
