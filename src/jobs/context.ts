import type { Services } from '../platform/services.js';
import { type Context, createContext } from '../resolvers/context.js';
import { ANONYMOUS } from '../resolvers/viewer.js';

/** A job has no caller, so its name stands in the log where a request's id would. */
export function jobContext(services: Services, name: string): Context {
  return createContext(services, { viewer: ANONYMOUS, requestId: name, address: '', baseUrl: '' });
}
