import type { GraphQLError } from 'graphql';
import type { ApiError } from '../platform/errors.js';
import type { Feed } from '../resolvers/events/feed.js';
import { type Delivery, toDelivery } from './fan-out.js';

/**
 * The results of one subscription. Nothing is produced until the transport asks for it, so a slow client
 * holds one batch and no more. When the server ends it, the last result has errors and no data.
 */
export interface Subscription extends AsyncIterableIterator<Delivery> {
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

async function* deliveriesOf<Item>(feed: Feed<Item>, hooks: Hooks<Item>): AsyncGenerator<Delivery> {
  try {
    for (let events = await feed.nextBatch(); events.length > 0; events = await feed.nextBatch()) {
      for (const delivery of await Promise.all(events.map(hooks.deliver))) {
        if (feed.refusal) break;
        // The client would move its cursor past an event that it never really got. A subgraph's fault stays in its fields.
        const outage = delivery.errors?.find(
          ({ extensions }) => extensions.code === 'UNAVAILABLE' && !extensions.subgraph,
        );
        if (outage) throw outage;
        yield delivery;
      }
    }
    if (feed.refusal) throw feed.refusal;
  } catch (error) {
    feed.close();
    yield toDelivery({ errors: [hooks.present(error)] });
  } finally {
    feed.close();
    hooks.onEnd();
  }
}

export function subscriptionTo<Item>(feed: Feed<Item>, hooks: Hooks<Item>): Subscription {
  const deliveries = deliveriesOf(feed, hooks);
  return {
    next: () => deliveries.next(),
    // A generator cannot be interrupted while it waits, nor cleaned up before it starts.
    return() {
      feed.close();
      hooks.onEnd();
      return deliveries.return(undefined);
    },
    end: (reason) => feed.close(reason),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
