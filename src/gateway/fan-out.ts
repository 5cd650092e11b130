import { createHash } from 'node:crypto';
import type { ExecutionResult } from 'graphql';
import type { Event } from '../platform/database/models.js';
import type { Feed } from '../resolvers/events/feed.js';
import type { Viewer } from '../resolvers/viewer.js';
import { type Graph, operationOf, type Run } from './graph.js';
import { selectionOf } from './selection.js';

/** A result with its JSON. Yoga looks for `stringify` too, so no transport serialises it again. */
export interface Delivery extends ExecutionResult {
  stringify(): string;
  /** The same in UTF-8. */
  encode(): Buffer;
}

export function toDelivery(result: ExecutionResult): Delivery {
  let json: string | undefined;
  let bytes: Buffer | undefined;
  return {
    ...result,
    stringify: () => (json ??= JSON.stringify(result)),
    encode: () => (bytes ??= Buffer.from(json ?? JSON.stringify(result))),
  };
}

/** Subscribers with the same `key` get the same result, which is worked out once, as `viewer`. */
export interface Audience {
  key: string;
  viewer: Viewer;
}

/**
 * A shared result is executed as the stream's stand-in reader and never as one of the subscribers, so even
 * a field that was wrongly marked cannot carry one agent's private data to another.
 */
export function audienceOf({ rights: { audience } }: Feed, graph: Graph, run: Run): Audience {
  const selection = selectionOf(graph.schema, run.document, operationOf(run));
  const root = graph.schema.getSubscriptionType();
  const shareable = selection.fields.every(
    ({ type, name }) => type === root || graph.isSameForAllViewers(type, name),
  );
  const viewer = audience && shareable ? audience : run.viewer;
  const variables = run.variables ?? {};
  const asked = [selection.shape, selection.variables.map((name) => [variables[name], name in variables])];
  return {
    viewer,
    key: createHash('sha256')
      .update(JSON.stringify([viewer, asked]))
      .digest('base64'),
  };
}

// Live readers of a stream are handed the same event objects, and their results go when those do.
const deliveries = new WeakMap<Event, Map<string, Promise<Delivery>>>();

export function deliveryFor(
  event: Event,
  { key }: Audience,
  execute: () => Promise<ExecutionResult>,
): Promise<Delivery> {
  let byAudience = deliveries.get(event);
  if (!byAudience) deliveries.set(event, (byAudience = new Map()));
  let delivery = byAudience.get(key);
  if (!delivery) byAudience.set(key, (delivery = execute().then(toDelivery)));
  return delivery;
}
