import type { Services } from '../platform/services.js';
import type { Viewer } from './viewer.js';

/** What a use case works with. It lasts for one operation, or for one event of a subscription. */
export interface Context extends Services {
  viewer: Viewer;
  requestId: string;
}

export function createContext(services: Services, viewer: Viewer, requestId: string): Context {
  return { ...services, viewer, requestId };
}
