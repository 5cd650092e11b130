import {
  createSourceEventStream,
  type DocumentNode,
  execute,
  type ExecutionArgs,
  type ExecutionResult,
  getOperationAST,
  type GraphQLError,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { badInput } from '../platform/errors.js';
import type { Services } from '../platform/services.js';
import { createContext } from '../resolvers/context.js';
import { Feed } from '../resolvers/events/feed.js';
import { authenticate } from '../resolvers/identity/authenticate.js';
import type { Viewer } from '../resolvers/viewer.js';
import { schema } from '../schema/schema.js';
import type { Caller } from './caller.js';
import { presentError, stopping } from './errors.js';
import { audienceOf, deliveryFor } from './fan-out.js';
import { explainVariables } from './input-errors.js';
import { selectionOf } from './selection.js';
import { type Subscription, subscriptionTo } from './subscription.js';

/** A valid document and who runs it. */
export interface OperationRequest {
  document: DocumentNode;
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
  caller: Caller;
}

/** The one way into the graph, for every transport and adapter. It never throws: faults come back as `errors`. */
export class Gateway {
  readonly #subscriptions = new Set<Subscription>();
  #closed = false;

  constructor(private readonly services: Services) {}

  get schema(): GraphQLSchema {
    return schema;
  }

  /** Runs a query or a mutation. */
  async execute(request: OperationRequest): Promise<ExecutionResult> {
    try {
      operationOf(request);
      return await this.#execute(request, await authenticate(this.services, request.caller.credentials));
    } catch (error) {
      return { errors: [this.present(error, request.caller)] };
    }
  }

  /** Opens a subscription, or returns the errors that kept it from opening. */
  async subscribe(request: OperationRequest): Promise<Subscription | ExecutionResult> {
    try {
      const operation = operationOf(request);
      const viewer = await authenticate(this.services, request.caller.credentials);
      const source = await createSourceEventStream(this.#argumentsFor(request, viewer));
      if (source instanceof Feed) return this.#follow(source, request, operation, viewer);
      return this.#presentResult(source as ExecutionResult, request);
    } catch (error) {
      return { errors: [this.present(error, request.caller)] };
    }
  }

  present(error: unknown, { requestId }: Pick<Caller, 'requestId'>): GraphQLError {
    return presentError(error, { logger: this.services.logger, requestId });
  }

  /** Ends every subscription with an error on which clients resume, here or on another node. */
  close(): void {
    this.#closed = true;
    for (const subscription of this.#subscriptions) subscription.end(stopping());
  }

  #follow(
    feed: Feed,
    request: OperationRequest,
    operation: OperationDefinitionNode,
    viewer: Viewer,
  ): Subscription {
    const selection = selectionOf(schema, request.document, operation);
    const audience = audienceOf(feed, viewer, selection, request.variables ?? {});
    const subscription = subscriptionTo(feed, {
      deliver: (event) => deliveryFor(event, audience, () => this.#execute(request, audience.viewer, event)),
      present: (error) => this.present(error, request.caller),
      onEnd: () => this.#subscriptions.delete(subscription),
    });
    this.#subscriptions.add(subscription);
    if (this.#closed) subscription.end(stopping());
    return subscription;
  }

  // Each call has a context of its own, so no loader or cached right outlives one event.
  #argumentsFor(request: OperationRequest, viewer: Viewer, rootValue?: unknown): ExecutionArgs {
    const { document, operationName, variables: variableValues, caller } = request;
    const contextValue = createContext(this.services, viewer, caller.requestId);
    return { schema, document, operationName, variableValues, contextValue, rootValue };
  }

  async #execute(request: OperationRequest, viewer: Viewer, rootValue?: unknown): Promise<ExecutionResult> {
    return this.#presentResult(await execute(this.#argumentsFor(request, viewer, rootValue)), request);
  }

  #presentResult(result: ExecutionResult, request: OperationRequest): ExecutionResult {
    if (!result.errors) return result;
    const refused =
      'data' in result ? [] : explainVariables(schema, operationOf(request), request.variables ?? {});
    if (refused.length > 0) return { errors: refused };
    return { ...result, errors: result.errors.map((error) => this.present(error, request.caller)) };
  }
}

export function operationOf({
  document,
  operationName,
}: Omit<OperationRequest, 'caller'>): OperationDefinitionNode {
  const operation = getOperationAST(document, operationName);
  if (!operation)
    throw badInput('operationName', '"operationName" must name one of the document\'s operations.');
  return operation;
}
