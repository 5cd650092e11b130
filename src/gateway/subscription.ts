import type { GraphQLError } from 'graphql';
import type { ApiError } from '../platform/errors.js';
import type { Feed } from '../resolvers/events/feed.js';
import { type Delivery, toDelivery } from './fan-out.js';

/**
 * The results of one subscription. Nothing is produced until the transport asks for it, so a slow client
 * holds one batch and no more. When the server ends it, the last result has errors and no data.
 */
export interface Subscription extends AsyncIterableIterator<Delivery> {
  /** Waits for a result, and adds those that are ready until they pass `bytes`. Returns none at the end. */
  take(bytes: number): Promise<Delivery[]>;
  return(): Promise<IteratorResult<Delivery>>;
  /** Ends it from the server's side, telling the client why. */
  end(reason: ApiError): void;
}

export function isSubscription(value: object): value is Subscription {
  return Symbol.asyncIterator in value;
}

interface Hooks<Item> {
  deliver(item: Item): Promise<Delivery>;
  present(error: unknown): GraphQLError;
  onEnd(): void;
}

/** The client would move its cursor past an event that it never really got. A subgraph's fault stays in its fields. */
function outageIn(delivery: Delivery | undefined): GraphQLError | undefined {
  return delivery?.errors?.find(
    ({ extensions }) => extensions.code === 'UNAVAILABLE' && !extensions.subgraph,
  );
}

export class FeedSubscription<Item> implements Subscription {
  #ready: Delivery[] = [];
  #ended = false;

  constructor(
    private readonly feed: Feed<Item>,
    private readonly hooks: Hooks<Item>,
  ) {}

  async take(bytes: number): Promise<Delivery[]> {
    const { feed, hooks } = this;
    try {
      if (this.#ready.length === 0 && !this.#ended) this.#ready = await feed.nextPrepared(hooks.deliver);
      if (this.#ended) return [];
      const fault = feed.refusal ?? outageIn(this.#ready[0]);
      if (fault) throw fault;
      if (this.#ready.length === 0) this.#finish();
      return this.#ready.splice(0, this.#countWithin(bytes));
    } catch (error) {
      if (this.#ended) return [];
      this.#finish();
      return [toDelivery({ errors: [hooks.present(error)] })];
    }
  }

  async next(): Promise<IteratorResult<Delivery>> {
    const [value] = await this.take(0);
    return value ? { done: false, value } : { done: true, value: undefined };
  }

  async return(): Promise<IteratorResult<Delivery>> {
    this.#finish();
    return { done: true, value: undefined };
  }

  end(reason: ApiError): void {
    this.feed.close(reason);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #countWithin(bytes: number): number {
    let [count, left] = [0, bytes];
    for (const delivery of this.#ready) {
      if (outageIn(delivery)) break;
      count++;
      if (left === 0 || (left -= delivery.encode().length) <= 0) break;
    }
    return count;
  }

  #finish(): void {
    this.#ended = true;
    this.#ready = [];
    this.feed.close();
    this.hooks.onEnd();
  }
}
