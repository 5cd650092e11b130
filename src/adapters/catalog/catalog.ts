import { readFileSync } from 'node:fs';
import { buildSchema, type GraphQLSchema } from 'graphql';
import { messageOf, StartupError } from '../../platform/errors.js';
import { packagePath } from '../../platform/package.js';
import { describeOperation } from './describe.js';
import type { Operation } from './operation.js';
import { readSources, type Sources } from './sources.js';

/** The named operations, from which REST, MCP, the client and the command line are all made. It never changes. */
export interface Catalog {
  schema: GraphQLSchema;
  operations: Operation[];
}

/** The catalog of a running server's graph. Call it for each request, and cache what you derive by its result. */
export type CurrentCatalog = () => Catalog;

function routeKey({ route }: Operation): string {
  return `${route.method} ${route.path.replace(/\{\w+\}/g, '{}')}`;
}

function refuse(fault: string): never {
  throw new StartupError(fault);
}

/** An operation that does not fit the schema, or clashes with an earlier one, goes to `onFault` and is left out. */
export function buildCatalog(
  schema: GraphQLSchema,
  sources: Sources,
  onFault: (fault: string) => void = refuse,
): Catalog {
  const operations: Operation[] = [];
  const taken = new Map<string, string>();
  for (const source of sources.operations) {
    try {
      const operation = describeOperation(schema, source, sources);
      const keys = [operation.toolName, routeKey(operation)];
      const clash = keys.map((key) => taken.get(key)).find(Boolean);
      if (clash) throw new Error(`It has the same name or route as ${clash}.`);
      for (const key of keys) taken.set(key, operation.name);
      operations.push(operation);
    } catch (error) {
      onFault(
        `Operation ${source.node.name?.value ?? 'with no name'} in ${source.file}: ${messageOf(error)}`,
      );
    }
  }
  return { schema, operations };
}

/** The built-in operations over `schema.graphql`, for code that must not load the server. */
export function builtInCatalog(): Catalog {
  return buildCatalog(
    buildSchema(readFileSync(packagePath('schema.graphql'), 'utf8'), { assumeValid: true, noLocation: true }),
    readSources(),
  );
}

/** Works something out once for each catalog. */
export function derivedFrom<Value>(
  current: CurrentCatalog,
  derive: (catalog: Catalog) => Value,
): () => Value {
  let last: { catalog: Catalog; value: Value } | undefined;
  return () => {
    const catalog = current();
    if (last?.catalog !== catalog) last = { catalog, value: derive(catalog) };
    return last.value;
  };
}
