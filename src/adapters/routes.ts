import type { Gateway } from '../gateway/gateway.js';
import type { Route } from '../gateway/http/routes.js';
import type { Services } from '../platform/services.js';
import { liveCatalog } from './catalog/live.js';
import type { Door } from './door.js';
import { guideRoutes } from './guides/routes.js';
import { mcpRoutes } from './mcp/routes.js';
import { oauthRoutes } from './oauth/routes.js';
import { pageRoutes } from './pages/routes.js';
import { restRoutes } from './rest/routes.js';

/** Every door that is made from the named operations. */
export function adapterRoutes(
  gateway: Gateway,
  services: Pick<Services, 'config' | 'logger' | 'stopping'>,
): Route[] {
  const { config, stopping } = services;
  const door: Door = { gateway, catalog: liveCatalog(gateway, services), config, stopping };
  return [
    ...restRoutes(door),
    ...mcpRoutes(door),
    ...guideRoutes(door),
    ...pageRoutes(door),
    ...oauthRoutes(door),
  ];
}
