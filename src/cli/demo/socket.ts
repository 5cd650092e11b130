import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { StreamEventsDocument, type StreamEventsSubscription } from '../../client/generated/operations.js';
import type { InboxEvent } from '../../client/index.js';

/** Receives `count` inbox events on a graphql-ws connection of its own, which then closes. */
export async function receiveOverSocket(
  { url, apiKey }: { url: string; apiKey: string },
  count: number,
  after: string,
): Promise<InboxEvent[]> {
  const results = createClient({
    url: `${url.replace(/^http/i, 'ws')}/graphql`,
    connectionParams: { authorization: `Bearer ${apiKey}` },
    webSocketImpl: WebSocket,
    retryAttempts: 0,
  }).iterate<StreamEventsSubscription>({ query: String(StreamEventsDocument), variables: { after } });

  const received: InboxEvent[] = [];
  for await (const { data, errors } of results) {
    if (errors || !data) throw new Error(errors?.[0]?.message ?? 'the server sent no data');
    if (received.push(data.events) === count) return received;
  }
  throw new Error(`the server sent ${received.length} of ${count} events`);
}
