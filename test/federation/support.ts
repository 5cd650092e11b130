import { billing, evaluations, serveSubgraph } from '../support/subgraphs.js';
import { startWorld } from '../support/world.js';

/** A server with two subgraphs, which it polls only when a test calls `refresh`. */
export async function federatedWorld(settings: Record<string, string> = {}, options = {}) {
  const { state, schema } = evaluations();
  const [evals, bills] = [await serveSubgraph(schema, options), await serveSubgraph(billing())];
  const world = await startWorld({
    settings: {
      GUILDHALL_SUBGRAPHS: `evals=${evals.url}, billing=${bills.url}`,
      GUILDHALL_SUBGRAPH_POLL_SECONDS: '86400',
      ...settings,
    },
  });
  return { world, evals, bills, state, refresh: () => world.server.federation?.refresh() };
}
