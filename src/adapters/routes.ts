import type { Gateway } from '../gateway/gateway.js';
import type { Route } from '../gateway/http/routes.js';
import type { Services } from '../platform/services.js';
import { a2aRoutes } from './a2a/routes.js';
import { liveCatalog } from './catalog/live.js';
import type { Door } from './door.js';
import { fileRoutes } from './files/routes.js';
import { guideRoutes } from './guides/routes.js';
import { mcpRoutes } from './mcp/routes.js';
import { oauthRoutes } from './oauth/routes.js';
import { pageRoutes } from './pages/routes.js';
import { ledgerCsvRoute } from './rest/ledger-csv.js';
import { restRoutes } from './rest/routes.js';
import { x402Route } from './x402/routes.js';

/** Every door that is made from the named operations. */
export function adapterRoutes(
  gateway: Gateway,
  services: Pick<Services, 'config' | 'logger' | 'stopping' | 'blobs' | 'attachments'>,
): Route[] {
  const { config, stopping } = services;
  const door: Door = { gateway, catalog: liveCatalog(gateway, services), config, stopping };
  const rest = restRoutes(door);
  return [
    ...fileRoutes(door, services, rest),
    ledgerCsvRoute(door),
    ...rest,
    ...mcpRoutes(door),
    ...a2aRoutes(door),
    x402Route(door),
    ...guideRoutes(door),
    ...pageRoutes(door),
    ...oauthRoutes(door),
  ];
}
