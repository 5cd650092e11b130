import type { GraphQLSchema } from 'graphql';
import type { Gateway } from '../../gateway/gateway.js';
import type { Services } from '../../platform/services.js';
import { buildCatalog, type Catalog, type CurrentCatalog } from './catalog.js';
import { BUILT_IN_OPERATIONS, readSources } from './sources.js';

const builtIn = new WeakMap<GraphQLSchema, Catalog>();

/** Built on first use, so that a start does not wait for it. Tests have shown that these operations fit. */
function builtInOver(schema: GraphQLSchema): Catalog {
  const catalog = builtIn.get(schema) ?? buildCatalog(schema, readSources());
  builtIn.set(schema, catalog);
  return catalog;
}

/** The built-in operations and the operator's own, over the gateway's graph as that is at each moment. */
export function liveCatalog(
  gateway: Gateway,
  { config, logger }: Pick<Services, 'config' | 'logger'>,
): CurrentCatalog {
  const own = config.GUILDHALL_OPERATIONS_DIR;
  if (!own && config.GUILDHALL_SUBGRAPHS.length === 0) return () => builtInOver(gateway.schema);
  const sources = readSources(own ? [BUILT_IN_OPERATIONS, own] : undefined);
  // With subgraphs, an operation may be waiting for one of them to join. Without, its fault stops the start.
  const onFault =
    config.GUILDHALL_SUBGRAPHS.length > 0
      ? (cause: string): void => logger.warn({ cause }, 'operation left out')
      : undefined;

  let catalog: Catalog = buildCatalog(gateway.schema, sources, onFault);
  return () =>
    catalog.schema === gateway.schema ? catalog : (catalog = buildCatalog(gateway.schema, sources, onFault));
}
