import type { IncomingMessage } from 'node:http';
import type { NodeIncomingMessageLike } from '@modelcontextprotocol/node';
import { SUPPORTED_PROTOCOL_VERSIONS } from '@modelcontextprotocol/server';
import { parseJson, readJson } from '../../gateway/http/body.js';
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
  const body = await readJson(request, most);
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

const REVISIONS_BEFORE_2026: unknown[] = SUPPORTED_PROTOCOL_VERSIONS.filter((revision) => revision < '2026');

/** A well-formed tool call of a revision before 2026, whose answer is just the tool's result. */
export function plainCall(
  { headers }: IncomingMessage,
  message: unknown,
): { id: unknown; name: string; input: unknown } | undefined {
  const revision = headers['mcp-protocol-version'];
  if (!REVISIONS_BEFORE_2026.includes(revision) || !isRecord(message)) return undefined;
  const { jsonrpc, id, method, params } = message;
  if (jsonrpc !== '2.0' || method !== 'tools/call' || !isRecord(params)) return undefined;
  const { name, arguments: input = {}, ...rest } = params;
  const isPlain =
    (typeof id === 'string' || Number.isInteger(id)) && isRecord(input) && Object.keys(rest).length === 0;
  return isPlain && typeof name === 'string' ? { id, name, input } : undefined;
}
