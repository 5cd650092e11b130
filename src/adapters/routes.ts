import type { Gateway } from '../gateway/gateway.js';
import type { Route } from '../gateway/http/routes.js';
import type { Services } from '../platform/services.js';
import { buildCatalog } from './catalog/catalog.js';
import { readSources } from './catalog/sources.js';
import type { Door } from './door.js';
import { guideRoutes } from './guides/routes.js';
import { mcpRoutes } from './mcp/routes.js';
import { restRoutes } from './rest/routes.js';

/** Every door that is made from the named operations. */
export function adapterRoutes(
  gateway: Gateway,
  { config, stopping }: Pick<Services, 'config' | 'stopping'>,
): Route[] {
  const catalog = buildCatalog(gateway.schema, readSources());
  const door: Door = { gateway, catalog: () => catalog, config, stopping };
  return [...restRoutes(door), ...mcpRoutes(door), ...guideRoutes(door)];
}
