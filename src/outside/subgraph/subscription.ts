import { Readable } from 'node:stream';
import { createClient as createSseClient } from 'graphql-sse';
import { createClient as createWsClient, type Sink } from 'graphql-ws';
import WebSocket from 'ws';
import { readAnswer, type SubgraphAnswer, SubgraphFault, type SubgraphRequest } from './request.js';

/** Neither protocol can slow a sender down, so a reader this far behind is dropped. */
const MAX_UNREAD = 1000;

type Stop = () => void;

function overSse({ url, headers, timeoutMs, ...operation }: SubgraphRequest, sink: Sink): Stop {
  const opening = setTimeout(
    () => sink.error(new SubgraphFault(`did not answer within ${timeoutMs} ms`)),
    timeoutMs,
  );
  const client = createSseClient({
    url,
    headers,
    retryAttempts: 0,
    fetchFn: (input: string, init: RequestInit) => fetch(input, { ...init, redirect: 'error' }),
    on: { connected: () => clearTimeout(opening) },
  });
  const unsubscribe = client.subscribe(operation, sink);
  return () => {
    clearTimeout(opening);
    unsubscribe();
  };
}

function overWebSocket(request: SubgraphRequest, sink: Sink, onNotOffered: () => void): Stop {
  const { url, headers, timeoutMs, ...operation } = request;
  let offered = false;
  const client = createWsClient({
    url: url.replace(/^http/i, 'ws'),
    // Servers look for credentials in either place.
    connectionParams: headers,
    webSocketImpl: class extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, { headers, handshakeTimeout: timeoutMs / 2 });
      }
    },
    connectionAckWaitTimeout: timeoutMs / 2,
    retryAttempts: 0,
    on: { opened: () => (offered = true) },
  });
  return client.subscribe(operation, {
    ...sink,
    error: (error) => (offered ? sink.error(error) : onNotOffered()),
  });
}

/**
 * A subgraph's own subscription, over graphql-ws if it offers that and otherwise over SSE.
 * When it breaks, the last item is the fault. Aborting the signal ends it.
 */
export function subscribeToSubgraph(
  request: SubgraphRequest,
  signal: AbortSignal,
): AsyncIterable<SubgraphAnswer | SubgraphFault> {
  const results = new Readable({ objectMode: true, read() {} });
  let ended = false;

  function end(last?: SubgraphAnswer | SubgraphFault): void {
    if (ended) return;
    ended = true;
    stop();
    if (last) results.push(last);
    results.push(null);
  }

  const sink: Sink = {
    next(value) {
      try {
        if (results.readableLength >= MAX_UNREAD)
          throw new SubgraphFault('sent results faster than they were read');
        if (!ended) results.push(readAnswer(value));
      } catch (fault) {
        end(fault as SubgraphFault);
      }
    },
    error(error) {
      if (Array.isArray(error) && error.length > 0) sink.next({ errors: error });
      end(
        Array.isArray(error)
          ? undefined
          : error instanceof SubgraphFault
            ? error
            : new SubgraphFault('broke off the subscription'),
      );
    },
    complete: () => end(),
  };
  let stop = overWebSocket(request, sink, () => {
    if (!ended) stop = overSse({ ...request, timeoutMs: request.timeoutMs / 2 }, sink);
  });
  signal.addEventListener('abort', () => end());
  return results;
}
