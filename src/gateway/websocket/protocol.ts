import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { ExecutionArgs, ExecutionResult } from 'graphql';
import { makeServer, type Server } from 'graphql-ws';
import { TIME_LIMITS_MS } from '../../platform/limits.js';
import { callerOf } from '../caller.js';
import { parseDocument, validateDocument } from '../documents.js';
import type { Gateway, OperationRequest } from '../gateway.js';
import { operationOf } from '../graph.js';
import { isSubscription, type Subscription } from '../subscription.js';
import type { Outbox } from './outbox.js';
import { underWay } from './under-way.js';

const WRITE_BYTES = 16_384;
const CLOSING = Buffer.from('}');

export interface Connection {
  request: IncomingMessage;
  outbox: Outbox;
  /** Whether `connection_init` has come. */
  isGreeted: boolean;
}

interface Operation {
  id: string;
  request: OperationRequest;
  outbox: Outbox;
}

function lowerCaseKeys(object: unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object ?? {}).map(([name, value]) => [name.toLowerCase(), value]));
}

/**
 * graphql-ws would serialise each result again for every subscriber. So this writes the `next` frames
 * itself, and graphql-ws sees a stream with no results, which it completes and cancels as usual.
 */
function writeFrames(
  subscription: Subscription,
  { id, outbox }: Operation,
): AsyncIterableIterator<ExecutionResult> {
  const opening = Buffer.from(`{"id":${JSON.stringify(id)},"type":"next","payload":`);
  const silent = {
    async next(): Promise<IteratorResult<ExecutionResult>> {
      for (;;) {
        const deliveries = await subscription.take(WRITE_BYTES);
        if (deliveries.length === 0) return { done: true, value: undefined };
        const behind = outbox.sendEach(
          opening,
          deliveries.map((delivery) => delivery.encode()),
          CLOSING,
        );
        if (behind) await behind;
      }
    },
    return: (): Promise<IteratorResult<ExecutionResult>> => subscription.return(),
    [Symbol.asyncIterator]: (): AsyncIterableIterator<ExecutionResult> => silent,
  };
  return silent;
}

/** The graphql-ws protocol over the gateway. Credentials are checked for each operation, as over HTTP. */
export function graphqlWsProtocol(gateway: Gateway): Server<Connection> {
  const operationIn = ({ contextValue }: ExecutionArgs): Operation => contextValue as Operation;

  return makeServer<Record<string, unknown>, Connection>({
    connectionInitWaitTimeout: TIME_LIMITS_MS.connectionInit,
    onConnect: ({ extra }) => void (extra.isGreeted = true),
    onSubscribe({ connectionParams, extra }, id, { query, operationName, variables }) {
      const headers = {
        ...extra.request.headers,
        ...lowerCaseKeys(connectionParams?.headers),
        ...lowerCaseKeys(connectionParams),
      };
      const caller = { ...callerOf(extra.request, headers), requestId: randomUUID() };
      try {
        const request = { document: parseDocument(query), operationName, variables, caller };
        const errors = validateDocument(gateway.schema, request.document);
        if (errors.length > 0) return errors;
        operationOf(request);
        const contextValue: Operation = { id, request, outbox: extra.outbox };
        return { schema: gateway.schema, document: request.document, operationName, contextValue };
      } catch (error) {
        return [gateway.present(error, caller)];
      }
    },
    execute: (args) => underWay(operationIn(args).outbox, gateway.execute(operationIn(args).request)),
    async subscribe(args) {
      const result = await gateway.subscribe(operationIn(args).request);
      return isSubscription(result) ? writeFrames(result, operationIn(args)) : result;
    },
  });
}
