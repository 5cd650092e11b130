import type { Services } from '../platform/services.js';
import type { Shutdown } from '../platform/shutdown.js';
import { schema } from '../schema/schema.js';
import { subgraphSchema } from '../schema/federation/subgraph.js';
import { Admission } from './admission/admission.js';
import type { Federation } from './federation/federation.js';
import { SubgraphTokens } from './federation/tokens.js';
import { Gateway } from './gateway.js';
import { atDoor, type Route } from './http/routes.js';
import { graphqlRoute } from './http/yoga.js';
import { LocalGraph } from './local-graph.js';
import { metricsRoutes } from './monitoring/routes.js';
import { RequestLimit } from './request-limit.js';
import { graphqlSocketRoute } from './websocket/graphql.js';
import type { SocketRoute } from './websocket/upgrades.js';

export interface Gateways {
  /** The whole graph, and the core alone for an operator's own router. */
  byPath: Record<'/graphql' | '/subgraph', Gateway>;
  routes: Route[];
  /** They come after the adapters' routes, since a dialect at the root keeps its own `/metrics`. */
  metrics: Route[];
  sockets: SocketRoute[];
  admission: Admission;
  federation?: Federation;
}

export async function startGateways(services: Services, shutdown: Shutdown): Promise<Gateways> {
  const [core, subgraph] = [new LocalGraph(schema, services), new LocalGraph(subgraphSchema, services)];
  const tokens = new SubgraphTokens(services);

  // A server with no subgraphs does not even load the federation runtime.
  const federation =
    services.config.GUILDHALL_SUBGRAPHS.length > 0
      ? new (await import('./federation/federation.js')).Federation(services, core, tokens)
      : undefined;
  shutdown.add(() => federation?.stop());
  await federation?.start();

  const limit = new RequestLimit(services);
  const admission = new Admission(services);
  const byPath = {
    '/graphql': new Gateway(services, limit, admission, () => federation?.graph ?? core),
    '/subgraph': new Gateway(services, limit, admission, () => subgraph),
  };
  const routes = Object.entries(byPath).map(([path, gateway]) => graphqlRoute(gateway, path));
  const sockets = Object.entries(byPath).map(([path, gateway]) =>
    graphqlSocketRoute(gateway, admission, path),
  );
  return {
    byPath,
    routes: [...atDoor('graphql', routes), tokens.jwksRoute()],
    metrics: metricsRoutes(services, limit, admission),
    sockets,
    admission,
    federation,
  };
}
