import type { ExecutionResult, GraphQLError, GraphQLSchema } from 'graphql';
import type { Services } from '../platform/services.js';
import { paced } from '../platform/streams/replay.js';
import { attend } from '../resolvers/contacts/attendance.js';
import type { Feed } from '../resolvers/events/feed.js';
import { authenticate } from '../resolvers/identity/authenticate.js';
import { type Caller, credentialsOf, disconnectionOf } from './caller.js';
import { presentError, stopping } from './errors.js';
import { audienceOf, type Delivery, deliveryFor, toDelivery } from './fan-out.js';
import { type Graph, type Operation, operationOf, type Run } from './graph.js';
import { clientAddress, publicUrl } from './http/address.js';
import type { RequestLimit } from './request-limit.js';
import { FeedSubscription, type Subscription } from './subscription.js';

/** A valid document and who runs it. */
export interface OperationRequest extends Operation {
  caller: Caller;
}

/** The one way into a graph, for every transport and adapter. It never throws: faults come back as `errors`. */
export class Gateway {
  readonly #subscriptions = new Set<Subscription>();
  #closed = false;

  /** The graph may change. An operation, however long it lasts, stays on the one that it began on. */
  constructor(
    private readonly services: Services,
    private readonly limit: RequestLimit,
    private readonly currentGraph: () => Graph,
  ) {}

  get schema(): GraphQLSchema {
    return this.currentGraph().schema;
  }

  /** Runs a query or a mutation. */
  async execute(request: OperationRequest): Promise<ExecutionResult> {
    try {
      return await this.currentGraph().execute(await this.#admit(request));
    } catch (error) {
      return { errors: [this.present(error, request.caller)] };
    }
  }

  /** Opens a subscription, or returns the errors that kept it from opening. */
  async subscribe(request: OperationRequest): Promise<Subscription | ExecutionResult> {
    try {
      const graph = this.currentGraph();
      const run = await this.#admit(request);
      const opened = await graph.open(run);
      if ('refused' in opened) return opened.refused;
      if ('results' in opened) return this.#follow(opened.results, run, async (result) => toDelivery(result));

      const audience = audienceOf(opened.events, graph, run);
      return this.#follow(opened.events, run, (event) =>
        deliveryFor(event, audience, () =>
          paced(this.services.database, run, event, async () =>
            graph.execute({ ...run, viewer: audience.viewer, event }),
          ),
        ),
      );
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

  async #admit({ caller, ...operation }: OperationRequest): Promise<Run> {
    const { config } = this.services;
    const address = clientAddress(config, caller.request);
    this.limit.countAddress(address);
    operationOf(operation);
    const viewer = await authenticate(this.services, credentialsOf(config, caller));
    this.limit.countAgent(viewer);
    return {
      ...operation,
      viewer,
      requestId: caller.requestId,
      address,
      baseUrl: publicUrl(config, caller.request),
      disconnected: disconnectionOf(caller),
    };
  }

  #follow<Item>(feed: Feed<Item>, run: Run, deliver: (item: Item) => Promise<Delivery>): Subscription {
    const leave = attend(this.services, run.viewer.agentId);
    const subscription: Subscription = new FeedSubscription(feed, {
      deliver,
      present: (error) => this.present(error, run),
      onEnd: () => {
        leave();
        this.#subscriptions.delete(subscription);
      },
    });
    this.#subscriptions.add(subscription);
    if (this.#closed) subscription.end(stopping());
    return subscription;
  }
}
