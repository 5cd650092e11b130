import { parse } from 'graphql';
import type { Services } from '../platform/services.js';
import type { ViewEvent } from '../resolvers/push/compose.js';
import { schema } from '../schema/schema.js';
import { LocalGraph } from './local-graph.js';

/** Shows one inbox event as `subscription`, a selection of `events`, would show it to a viewer. */
export function eventView(services: Services, subscription: string): ViewEvent {
  const [graph, document] = [new LocalGraph(schema, services), parse(subscription)];
  return async (viewer, event) => {
    const { data, errors } = await graph.execute({
      document,
      viewer,
      event,
      requestId: 'push',
      address: '',
      baseUrl: '',
    });
    if (errors?.[0]) throw errors[0];
    return data?.events as Record<string, unknown>;
  };
}
