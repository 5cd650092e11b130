import type { Gateway } from '../gateway/gateway.js';
import { atDoor, type Route } from '../gateway/http/routes.js';
import type { SocketRoute } from '../gateway/websocket/upgrades.js';
import type { Services } from '../platform/services.js';
import { a2aRoutes } from './a2a/routes.js';
import { liveCatalog } from './catalog/live.js';
import { consoleRoutes } from './console/routes.js';
import { dialectRoutes } from './dialects/routes.js';
import type { Door } from './door.js';
import { fileRoutes } from './files/routes.js';
import { guideRoutes } from './guides/routes.js';
import { mcpRoutes } from './mcp/routes.js';
import { oauthRoutes } from './oauth/routes.js';
import { pageRoutes } from './pages/routes.js';
import { ledgerCsvRoute } from './rest/ledger-csv.js';
import { restRoutes } from './rest/routes.js';
import { x402Route } from './x402/routes.js';

/** Every door besides GraphQL itself. */
export function adapterRoutes(
  gateway: Gateway,
  services: Pick<Services, 'config' | 'clock' | 'logger' | 'stopping' | 'blobs' | 'attachments'>,
): { routes: Route[]; sockets: SocketRoute[] } {
  const { config, blobs, clock, logger, stopping } = services;
  const door: Door = {
    gateway,
    catalog: liveCatalog(gateway, services),
    config,
    blobs,
    clock,
    logger,
    stopping,
  };
  const dialects = dialectRoutes(door);
  const rest = restRoutes(door);
  const routes = [
    ...atDoor('dialect', dialects.routes),
    ...atDoor('rest', [...fileRoutes(door, services, rest), ledgerCsvRoute(door), ...rest]),
    ...atDoor('mcp', mcpRoutes(door)),
    ...atDoor('a2a', a2aRoutes(door)),
    x402Route(door),
    ...atDoor('pages', [
      ...guideRoutes(door),
      ...pageRoutes(door),
      ...oauthRoutes(door),
      ...consoleRoutes(door),
    ]),
  ];
  return { routes, sockets: dialects.sockets };
}
