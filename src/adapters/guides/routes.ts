import type { Route } from '../../gateway/http/routes.js';
import type { Door } from '../door.js';

export function guideRoutes(_door: Door): Route[] {
  return [];
}
