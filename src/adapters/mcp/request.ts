import type { IncomingMessage } from 'node:http';
import type { NodeIncomingMessageLike } from '@modelcontextprotocol/node';
import { parseJson, readText } from '../../gateway/http/body.js';
import { isRecord } from '../catalog/lenient-input.js';

/** The SDK refuses a call whose `arguments` are null or an object sent as a JSON string. */
function mendArguments(message: unknown): void {
  if (!isRecord(message) || message.method !== 'tools/call' || !isRecord(message.params)) return;
  const { params } = message;
  if (params.arguments === null || params.arguments === '') delete params.arguments;
  else if (typeof params.arguments === 'string') params.arguments = parseJson(params.arguments, 'arguments');
}

export async function readMessage(request: IncomingMessage, most?: number): Promise<unknown> {
  if (request.method !== 'POST') return undefined;
  const body = parseJson(await readText(request, most));
  for (const message of [body].flat()) mendArguments(message);
  return body;
}

/** The request as the SDK wants it. Its body is JSON by now, whatever curl called it. */
export function forSdk(request: IncomingMessage): NodeIncomingMessageLike {
  return {
    method: request.method,
    url: request.url,
    headers: {
      ...request.headers,
      'content-type': 'application/json',
      accept: 'application/json, text/event-stream',
    },
    [Symbol.asyncIterator]: () => request[Symbol.asyncIterator](),
  };
}
