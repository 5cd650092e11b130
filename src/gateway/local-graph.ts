import { RequestCache } from '@pothos/plugin-scope-auth';
import {
  createSourceEventStream,
  execute,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import type { Services } from '../platform/services.js';
import { createContext } from '../resolvers/context.js';
import { Feed } from '../resolvers/events/feed.js';
import { fieldsSameForAllViewers } from '../schema/sharing.js';
import { presentError } from './errors.js';
import { type Graph, type Opened, operationOf, type Run } from './graph.js';
import { explainVariables } from './input-errors.js';

/** Guildhall's own resolvers, run in this process. */
export class LocalGraph implements Graph {
  constructor(
    readonly schema: GraphQLSchema,
    private readonly services: Services,
  ) {}

  async execute(run: Run): Promise<ExecutionResult> {
    return this.#present(await this.#within(run, execute), run);
  }

  async open(run: Run): Promise<Opened> {
    const source = await this.#within(run, createSourceEventStream);
    return source instanceof Feed
      ? { events: source }
      : { refused: this.#present(source as ExecutionResult, run) };
  }

  isSameForAllViewers(type: GraphQLObjectType, field: string): boolean {
    return fieldsSameForAllViewers(this.schema.getType(type.name) ?? type).includes(field);
  }

  // Each call has a context of its own, so no loader or cached right outlives one event.
  async #within<Result>(run: Run, work: (args: ExecutionArgs) => Result | Promise<Result>): Promise<Result> {
    const { document, operationName, variables, event } = run;
    const contextValue = createContext(this.services, run);
    try {
      return await work({
        schema: this.schema,
        document,
        operationName,
        variableValues: variables,
        contextValue,
        rootValue: event,
      });
    } finally {
      // It holds every row that was checked, until the next full collection.
      RequestCache.clearForContext(contextValue);
    }
  }

  #present(result: ExecutionResult, run: Run): ExecutionResult {
    if (!result.errors) return result;
    const refused =
      'data' in result ? [] : explainVariables(this.schema, operationOf(run), run.variables ?? {});
    if (refused.length > 0) return { errors: refused };
    const scope = { logger: this.services.logger, requestId: run.requestId };
    return { ...result, errors: result.errors.map((error) => presentError(error, scope)) };
  }
}
