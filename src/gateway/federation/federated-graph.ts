import {
  type DocumentNode,
  type ExecutionResult,
  GraphQLError,
  type GraphQLObjectType,
  type GraphQLSchema,
  typeFromAST,
  visit,
} from 'graphql';
import type { Services } from '../../platform/services.js';
import { createContext } from '../../resolvers/context.js';
import { Feed, type Reader } from '../../resolvers/events/feed.js';
import { validateDocument } from '../documents.js';
import { presentError } from '../errors.js';
import { type Graph, type Opened, operationOf, type Run } from '../graph.js';
import { explainVariables } from '../input-errors.js';
import { type Selection, selectionOf } from '../selection.js';
import { type Composition, isCoreField } from './compose.js';
import type { Planner } from './planner.js';
import type { RemoteSubgraph } from './remote.js';

interface Parts {
  services: Services;
  core: Graph;
  planner: Planner;
  owners: Composition['owners'];
  remotes: RemoteSubgraph[];
}

/** The core graph with the operator's subgraphs. An operation that needs none of them never meets the planner. */
export class FederatedGraph implements Graph {
  readonly schema: GraphQLSchema;
  readonly #coreOnly = new WeakMap<Selection, boolean>();

  constructor(private readonly parts: Parts) {
    this.schema = parts.planner.schema;
  }

  async execute(run: Run): Promise<ExecutionResult> {
    if (this.#isCoreOnly(run)) return this.parts.core.execute(run);
    const refused = this.#refuseVariables(run);
    if (refused) return refused;
    const results = await this.parts.planner.run(run);
    if (!(Symbol.asyncIterator in results)) return this.#present(results, run);
    for await (const result of results) return this.#present(result, run);
    throw new Error('The planner gave no result for an event');
  }

  async open(run: Run): Promise<Opened> {
    if (this.#isCoreOnly(run)) return this.parts.core.open(run);
    const refused = this.#refuseVariables(run);
    if (refused) return { refused };
    const root = this.#selectionOf(run).fields.find(({ type }) => type === this.schema.getSubscriptionType());
    // Opening a stream looks at the root field alone, so the core can do it despite the fields below.
    if (root && isCoreField(root.type.name, root.name)) {
      return this.parts.core.open({ ...run, document: this.#withCoreVariablesOnly(run.document) });
    }
    return this.#passThrough(run);
  }

  isSameForAllViewers(type: GraphQLObjectType, field: string): boolean {
    const owners = this.parts.owners.get(`${type.name}.${field}`);
    if (!owners) return this.parts.core.isSameForAllViewers(type, field);
    return this.parts.remotes.every(({ name, isShared }) => isShared || !owners.includes(name));
  }

  #selectionOf(run: Run): Selection {
    return selectionOf(this.schema, run.document, operationOf(run));
  }

  #isCoreOnly(run: Run): boolean {
    const selection = this.#selectionOf(run);
    let coreOnly = this.#coreOnly.get(selection);
    if (coreOnly === undefined) {
      // Introspection is no core field, so it describes the composed graph.
      coreOnly = selection.fields.every(({ type, name }) => isCoreField(type.name, name));
      coreOnly &&= validateDocument(this.parts.core.schema, run.document).length === 0;
      this.#coreOnly.set(selection, coreOnly);
    }
    return coreOnly;
  }

  #refuseVariables(run: Run): ExecutionResult | undefined {
    const errors = explainVariables(this.schema, operationOf(run), run.variables ?? {});
    return errors.length > 0 ? { errors } : undefined;
  }

  #withCoreVariablesOnly(document: DocumentNode): DocumentNode {
    return visit(document, {
      VariableDefinition: ({ type }) => (typeFromAST(this.parts.core.schema, type) ? false : null),
    });
  }

  async #passThrough(run: Run): Promise<Opened> {
    const closing = new AbortController();
    const results = await this.parts.planner.run(run, closing.signal);
    if (!(Symbol.asyncIterator in results)) return { refused: this.#present(results, run) };
    const iterator = results[Symbol.asyncIterator]();
    const reader: Reader<ExecutionResult> = {
      next: async () => {
        const { done, value } = await iterator.next();
        return done ? [] : [this.#present(value, run)];
      },
      close: () => closing.abort(),
    };
    return { results: new Feed(createContext(this.parts.services, run), reader) };
  }

  #present({ data, errors }: ExecutionResult, run: Run): ExecutionResult {
    return errors?.length
      ? { data, errors: errors.map((error) => this.#presentError(error, run)) }
      : { data };
  }

  #presentError(error: GraphQLError, { requestId }: Run): GraphQLError {
    // A subgraph referred to an object, and the subgraph that owns it did not show it.
    if (!error.extensions.code && error.message.startsWith('Cannot return null for non-nullable field')) {
      const { nodes, path } = error;
      return new GraphQLError('There is no such object, or you may not see it.', {
        nodes,
        path,
        extensions: { code: 'NOT_FOUND' },
      });
    }
    return presentError(error, { logger: this.parts.services.logger, requestId });
  }
}
