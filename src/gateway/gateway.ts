import type { ExecutionResult, GraphQLError, GraphQLSchema } from 'graphql';
import type { Services } from '../platform/services.js';
import { paced } from '../platform/streams/replay.js';
import { attend } from '../resolvers/contacts/attendance.js';
import type { Feed } from '../resolvers/events/feed.js';
import { authenticate } from '../resolvers/identity/authenticate.js';
import type { Admission } from './admission/admission.js';
import { NOTHING_HELD, type Release } from './admission/quota.js';
import { type Caller, credentialsOf, disconnectionOf } from './caller.js';
import { presentError, stopping } from './errors.js';
import { audienceOf, type Delivery, deliveryFor, toDelivery } from './fan-out.js';
import { type Graph, type Operation, operationOf, type Run } from './graph.js';
import { clientAddress, publicUrl } from './http/address.js';
import { watchOperation } from './monitoring/operations.js';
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
    private readonly admission: Admission,
    private readonly currentGraph: () => Graph,
  ) {}

  get schema(): GraphQLSchema {
    return this.currentGraph().schema;
  }

  /** Runs a query or a mutation. */
  execute(request: OperationRequest): Promise<ExecutionResult> {
    return watchOperation(this.services, request, () => this.#execute(request));
  }

  /** Opens a subscription, or returns the errors that kept it from opening. */
  subscribe(request: OperationRequest): Promise<Subscription | ExecutionResult> {
    return watchOperation(this.services, request, () => this.#subscribe(request));
  }

  async #execute(request: OperationRequest): Promise<ExecutionResult> {
    let leave = NOTHING_HELD;
    try {
      const address = this.#count(request.caller);
      const writes = operationOf(request).operation === 'mutation';
      const graph = this.currentGraph();
      leave = await this.admission.operation(request.caller.request, address, writes);
      const run = await this.#identify(request, address);
      run.beginWait = () => {
        const release = this.admission.subscription(address, run.viewer.agentId);
        leave();
        return release;
      };
      return await graph.execute(run);
    } catch (error) {
      return { errors: [this.present(error, request.caller)] };
    } finally {
      leave();
    }
  }

  async #subscribe(request: OperationRequest): Promise<Subscription | ExecutionResult> {
    let [leave, release] = [NOTHING_HELD, NOTHING_HELD];
    try {
      const address = this.#count(request.caller);
      operationOf(request);
      const graph = this.currentGraph();
      leave = this.admission.opening(request.caller.request, address);
      const run = await this.#identify(request, address);
      release = this.admission.subscription(address, run.viewer.agentId, request.caller.request);
      const opened = await graph.open(run);
      if ('refused' in opened) {
        release();
        return opened.refused;
      }
      if ('results' in opened)
        return this.#follow(opened.results, run, release, async (result) => toDelivery(result));

      const audience = audienceOf(opened.events, graph, run);
      return this.#follow(opened.events, run, release, (event) =>
        deliveryFor(event, audience, () =>
          paced(this.services.database, run, event, async () =>
            graph.execute({ ...run, viewer: audience.viewer, event }),
          ),
        ),
      );
    } catch (error) {
      release();
      return { errors: [this.present(error, request.caller)] };
    } finally {
      leave();
    }
  }

  /** Counts a stream that a door holds open with no subscription behind it. Throws if the address has too many. */
  countStream({ request }: Caller): Release {
    return this.admission.subscription(clientAddress(this.services.config, request));
  }

  present(error: unknown, { requestId }: Pick<Caller, 'requestId'>): GraphQLError {
    return presentError(error, { logger: this.services.logger, requestId });
  }

  /** Ends every subscription with an error on which clients resume, here or on another node. */
  close(): void {
    this.#closed = true;
    for (const subscription of this.#subscriptions) subscription.end(stopping());
  }

  /** Returns the caller's address. */
  #count({ request }: Caller): string {
    const address = clientAddress(this.services.config, request);
    this.limit.countAddress(address);
    return address;
  }

  async #identify({ caller, ...operation }: OperationRequest, address: string): Promise<Run> {
    const { config } = this.services;
    const viewer = await authenticate(this.services, credentialsOf(config, caller));
    this.limit.countAgent(viewer);
    this.admission.identify(caller.request, viewer.agentId);
    return {
      ...operation,
      viewer,
      requestId: caller.requestId,
      address,
      baseUrl: publicUrl(config, caller.request),
      disconnected: disconnectionOf(caller),
    };
  }

  #follow<Item>(
    feed: Feed<Item>,
    run: Run,
    release: Release,
    deliver: (item: Item) => Promise<Delivery>,
  ): Subscription {
    const leave = attend(this.services, run.viewer.agentId);
    const subscription: Subscription = new FeedSubscription(feed, {
      deliver,
      present: (error) => this.present(error, run),
      onEnd: () => {
        leave();
        release();
        if (this.#subscriptions.delete(subscription)) this.services.metrics.subscriptions.dec();
      },
    });
    this.#subscriptions.add(subscription);
    this.services.metrics.subscriptions.inc();
    if (this.#closed) subscription.end(stopping());
    return subscription;
  }
}
