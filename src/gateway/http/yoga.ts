import type { IncomingMessage, ServerResponse } from 'node:http';
import { finished } from 'node:stream';
import { type ExecutionArgs, type ExecutionResult, GraphQLError } from 'graphql';
import { createYoga, type GraphQLParams, type Plugin } from 'graphql-yoga';
import { ERROR_STATUS, isErrorCode } from '../../platform/errors.js';
import { callerOf, requestIdOf } from '../caller.js';
import { parseDocument, validateDocument } from '../documents.js';
import type { Gateway, OperationRequest } from '../gateway.js';
import { measureJson } from '../json.js';
import { isSubscription, type Subscription } from '../subscription.js';
import { readJson } from './body.js';
import { graphiqlOptions, renderGraphiQL } from './graphiql.js';
import { plainAnswerType, plainOperation } from './plain-post.js';
import { type Route, sendText } from './routes.js';

interface NodeContext {
  req: IncomingMessage;
  res: ServerResponse;
  /** What was already read, and already run, of a request that then turned out to need Yoga. */
  body?: Promise<unknown>;
  result?: ExecutionResult;
}

function toRequest({
  document,
  operationName,
  variableValues,
  contextValue,
}: ExecutionArgs): OperationRequest {
  return {
    document,
    operationName,
    variables: variableValues,
    caller: callerOf((contextValue as NodeContext).req),
  };
}

/** Gives an error that stopped the whole request the API's code, and the status that GraphQL over HTTP asks for. */
function asRequestError(error: GraphQLError, executed: boolean): GraphQLError {
  const { message, nodes, source, positions, path, extensions } = error;
  const code = isErrorCode(extensions.code) ? extensions.code : 'BAD_USER_INPUT';
  // `spec` keeps the status at 200 for clients that accept only application/json, as they expect.
  const http = extensions.http ?? {
    status: ERROR_STATUS[code],
    spec: executed && code === 'BAD_USER_INPUT',
    headers: extensions.retryAfter ? { 'retry-after': String(extensions.retryAfter) } : undefined,
  };
  return new GraphQLError(message, {
    nodes,
    source,
    positions,
    path,
    extensions: { ...extensions, code, http },
  });
}

function withStatus<Result extends object>(result: Result, executed: boolean): Result {
  const { data, errors } = result as ExecutionResult;
  if (!errors || data !== undefined) return result;
  return { ...result, errors: errors.map((error) => asRequestError(error, executed)) };
}

/** Yoga never cancels a subscription whose client left while it was opening, so it ends with the response. */
async function subscribe(gateway: Gateway, args: ExecutionArgs): Promise<Subscription | ExecutionResult> {
  const result = await gateway.subscribe(toRequest(args));
  if (isSubscription(result)) finished((args.contextValue as NodeContext).res, () => void result.return());
  return result;
}

/** Yoga speaks HTTP and SSE; parsing, validation and execution are the gateway's. */
function useGateway(gateway: Gateway): Plugin<object, NodeContext> {
  return {
    onRequestParse({ request, url, serverContext, setRequestParser }) {
      if (request.method !== 'POST') {
        for (const name of ['variables', 'extensions']) measureJson(url.searchParams.get(name) ?? '');
        return;
      }
      // Only JSON: a page on another site can post a form without asking, but not that.
      if (!/^application\/(graphql\+)?json\b/i.test(request.headers.get('content-type') ?? '')) {
        throw new GraphQLError('Send the request as JSON, with "Content-Type: application/json".', {
          extensions: { field: 'body', http: { status: 415 } },
        });
      }
      setRequestParser(() => (serverContext.body ?? readJson(serverContext.req)) as Promise<GraphQLParams>);
    },
    onParse: ({ setParseFn }) =>
      setParseFn((source) => parseDocument(typeof source === 'string' ? source : source.body)),
    onValidate: ({ setValidationFn }) => setValidationFn(validateDocument),
    onExecute: ({ setExecuteFn }) =>
      setExecuteFn(async (args) =>
        withStatus(
          (args.contextValue as NodeContext).result ?? (await gateway.execute(toRequest(args))),
          true,
        ),
      ),
    onSubscribe: ({ setSubscribeFn }) => setSubscribeFn((args) => subscribe(gateway, args)),
    onResultProcess({ result, setResult, request, serverContext }) {
      if (Array.isArray(result) || !('errors' in result) || 'data' in result) return;
      const scope = { requestId: requestIdOf(serverContext.req) };
      const errors = result.errors?.map((error) =>
        error.extensions.unexpected ? gateway.present(error, scope) : error,
      );
      // An event stream reports its errors in the stream, where its clients look for them.
      if (!request.headers.get('accept')?.includes('text/event-stream'))
        setResult(withStatus({ errors }, false));
    },
  };
}

/** GraphQL over HTTP and SSE, and GraphiQL for a browser. */
export function graphqlRoute(gateway: Gateway, path: string): Route {
  const yoga = createYoga<NodeContext>({
    schema: () => gateway.schema,
    graphqlEndpoint: path,
    plugins: [useGateway(gateway)],
    graphiql: graphiqlOptions,
    renderGraphiQL,
    cors: { origin: '*', credentials: false, exposedHeaders: ['x-request-id', 'retry-after'] },
    landingPage: false,
    logging: false,
    maskedErrors: false,
    maxRequestBodySize: false,
    multipart: false,
    parserAndValidationCache: false,
  });
  return {
    path,
    // Yoga costs about as much as a whole mutation, so the commonest request goes round it.
    async handle(request, response) {
      // A GET may be answered with private data, or with GraphiQL, which acts with the visitor's session.
      if (request.method === 'GET')
        response
          .setHeader('cache-control', 'no-store')
          .setHeader('content-security-policy', "frame-ancestors 'none'");
      const answerType = plainAnswerType(request);
      if (!answerType) return yoga(request, response);
      const body = readJson(request);
      const operation = plainOperation(gateway, request, await body.catch(() => undefined));
      const result = operation && (await gateway.execute(operation));
      if (result?.data === undefined) return yoga(request, response, { body, result });
      sendText(response, 200, answerType, JSON.stringify(result));
    },
  };
}
