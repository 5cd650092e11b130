import type { IncomingMessage, ServerResponse } from 'node:http';
import { finished } from 'node:stream';
import { z } from 'zod';
import { callerOf } from '../../gateway/caller.js';
import { publicUrl } from '../../gateway/http/address.js';
import { readJsonText } from '../../gateway/http/body.js';
import { type Route, sendJson } from '../../gateway/http/routes.js';
import { ApiError, messageOf } from '../../platform/errors.js';
import type { Door } from '../door.js';
import type { Asker } from '../ask.js';
import { sendFrames } from '../rest/event-stream.js';
import { cardOf, PROTOCOL_VERSION } from './card.js';
import { apiFailure, type Failure, protocolFailure, RpcError } from './errors.js';
import { subscribeToTask } from './follow.js';
import { createPushConfig, deletePushConfig, getPushConfig, listPushConfigs } from './push.js';
import { sendMessage, sendStreamingMessage } from './send.js';
import { cancelTask, getTask, listTasks } from './tasks.js';
import { beginVisit, type Visit } from './visit.js';

const ADDRESS = /^\/a2a\/([\w.-]+)(\/\.well-known\/agent-card\.json)?\/?$/;

type Method = (visit: Visit, params: unknown) => Promise<object> | AsyncGenerator<object>;

function refuseExtendedCard(): never {
  throw new RpcError('UNSUPPORTED_OPERATION', 'There is no extended card. The public one says everything.');
}

const METHODS = new Map<string, Method>([
  ['SendMessage', sendMessage],
  ['SendStreamingMessage', sendStreamingMessage],
  ['GetTask', getTask],
  ['ListTasks', listTasks],
  ['CancelTask', cancelTask],
  ['SubscribeToTask', subscribeToTask],
  ['CreateTaskPushNotificationConfig', createPushConfig],
  ['GetTaskPushNotificationConfig', getPushConfig],
  ['ListTaskPushNotificationConfigs', listPushConfigs],
  ['DeleteTaskPushNotificationConfig', deletePushConfig],
  ['GetExtendedAgentCard', refuseExtendedCard],
]);

const rpcCall = z.object({
  jsonrpc: z.literal('2.0'),
  id: z.union([z.string(), z.number()]).nullable().default(null),
  method: z.string(),
  params: z.unknown().optional(),
});

function callIn(text: string): z.infer<typeof rpcCall> {
  try {
    return rpcCall.parse(JSON.parse(text));
  } catch (error) {
    if (error instanceof SyntaxError)
      throw new RpcError('PARSE_ERROR', `The body is not JSON: ${messageOf(error)}`);
    throw new RpcError(
      'INVALID_REQUEST',
      'Send one object with "jsonrpc": "2.0", "id", "method" and "params".',
    );
  }
}

function methodOf({ headers }: IncomingMessage, name: string): Method {
  const version = String(headers['a2a-version'] || PROTOCOL_VERSION);
  if (!`${version}.`.startsWith(`${PROTOCOL_VERSION}.`))
    throw new RpcError('VERSION_NOT_SUPPORTED', `This agent speaks A2A ${PROTOCOL_VERSION} only.`);
  const method = METHODS.get(name);
  if (method) return method;
  throw new RpcError('METHOD_NOT_FOUND', `The methods are ${[...METHODS.keys()].join(', ')}.`);
}

function failureOf({ gateway, caller }: Asker, error: unknown): Failure {
  return error instanceof RpcError ? protocolFailure(error) : apiFailure(gateway.present(error, caller));
}

async function answer(
  asker: Asker,
  handle: string,
  baseUrl: string,
  response: ServerResponse,
): Promise<void> {
  const { request } = asker.caller;
  const left = new AbortController();
  finished(response, () => left.abort());
  const envelope = { jsonrpc: '2.0', id: null as string | number | null };
  const frameOf = (content: object): string => `data: ${JSON.stringify({ ...envelope, ...content })}\n\n`;

  async function* framesOf(first: object, rest: AsyncGenerator<object>): AsyncGenerator<string> {
    yield frameOf({ result: first });
    for await (const result of rest) yield frameOf({ result });
  }

  try {
    const { id, method, params } = callIn((await readJsonText(request)).text);
    envelope.id = id;
    const visit = await beginVisit(asker, handle, baseUrl, left.signal);
    const outcome = methodOf(request, method)(visit, params);
    if (outcome instanceof Promise) return sendJson(response, 200, { ...envelope, result: await outcome });
    // A refusal comes before the first event, and so is an ordinary answer.
    const first = (await outcome.next()).value as object;
    await sendFrames(response, framesOf(first, outcome), (error) =>
      frameOf({ error: failureOf(asker, error).error }),
    );
  } catch (thrown) {
    const { status, retryAfter, error } = failureOf(asker, thrown);
    if (status === 401) response.setHeader('www-authenticate', 'Bearer');
    if (retryAfter) response.setHeader('retry-after', retryAfter);
    sendJson(response, status, { ...envelope, error });
  }
}

export function a2aRoutes({ gateway, config }: Door): Route[] {
  async function serve(request: IncomingMessage, response: ServerResponse, { pathname }: URL): Promise<void> {
    const [, handle, card] = ADDRESS.exec(pathname) ?? [];
    const asker = { gateway, caller: callerOf(request) };
    const baseUrl = publicUrl(config, request);
    if (handle && !card && request.method === 'POST') return answer(asker, handle, baseUrl, response);
    if (handle && (request.method === 'GET' || request.method === 'HEAD'))
      return sendJson(response, 200, await cardOf(asker, handle, baseUrl));
    throw new ApiError(
      'NOT_FOUND',
      'GET /a2a/<handle>/.well-known/agent-card.json, or POST JSON-RPC to /a2a/<handle>.',
    );
  }
  return [{ path: '/a2a/*', handle: serve }];
}
