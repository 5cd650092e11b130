import {
  type CallToolResult,
  INVALID_PARAMS,
  INVALID_REQUEST,
  METHOD_NOT_FOUND,
  PARSE_ERROR,
} from '@modelcontextprotocol/server';
import type { ApiError } from '../../../platform/errors.js';
import { ERROR_STATUS } from '../../../platform/errors.js';
import { MAX_MCP_BATCH } from '../../../platform/limits.js';
import { VERSION } from '../../../platform/package.js';
import { isRecord } from '../../catalog/lenient-input.js';
import { assertNotRebound } from '../../mcp/rebinding.js';
import { readMessage } from '../../mcp/request.js';
import type { Call } from './call.js';
import type { DialectRoute } from './dialect.js';
import { empty, json, type Reply } from './reply.js';
import { textResult, type Tool } from './tools.js';

/** The revisions that the services speak, the newest first. The SDK's server takes no batch and keeps sessions on one node. */
export const REVISIONS = ['2025-11-25', '2025-06-18', '2025-03-26', '2024-11-05'];

export type RpcMessage = Record<string, unknown>;

export interface McpServer {
  name: string;
  instructions?: string;
  tools: Tool[];
  /** The text of a tool's refusal, if not `Error: <message>`. */
  refusalText?(error: ApiError): string;
  /** The most bytes that this request's body may have, if not the usual. */
  bodyLimit?(call: Call): Promise<number>;
  /** Sees each request first. It may refuse it, change who calls, or add headers, such as a session's id. */
  admit?(call: Call, messages: RpcMessage[]): Promise<{ call: Call; headers?: Record<string, string> }>;
}

function fault(id: unknown, code: number, message: string): object {
  return { jsonrpc: '2.0', id: id ?? null, error: { code, message } };
}

function greeting({ name, instructions }: McpServer, params: RpcMessage): object {
  return {
    protocolVersion: REVISIONS.find((revision) => revision === params.protocolVersion) ?? REVISIONS[0],
    capabilities: { tools: {} },
    serverInfo: { name, version: VERSION },
    instructions,
  };
}

async function runTool(
  server: McpServer,
  tool: Tool,
  given: RpcMessage,
  call: Call,
): Promise<CallToolResult> {
  try {
    const result = await tool.run(given, call);
    call.served(tool.name);
    return result;
  } catch (cause) {
    const error = call.present(cause);
    return { ...textResult(server.refusalText?.(error) ?? `Error: ${error.message}`), isError: true };
  }
}

/** Nothing answers a notification, or a client's answer to the server. */
async function respond(server: McpServer, message: unknown, call: Call): Promise<object | undefined> {
  if (!isRecord(message)) return fault(null, INVALID_REQUEST, 'A JSON-RPC message is an object.');
  const { id, method } = message;
  if ('result' in message || 'error' in message) return undefined;
  if (typeof method !== 'string') return fault(id, INVALID_REQUEST, 'A JSON-RPC request has a "method".');
  if (id === undefined) return undefined;

  const params = isRecord(message.params) ? message.params : {};
  const answer = (result: object): object => ({ jsonrpc: '2.0', id, result });
  if (method === 'initialize') return answer(greeting(server, params));
  if (method === 'ping' || method.startsWith('notifications/')) return answer({});
  if (method === 'tools/list') return answer({ tools: server.tools });
  if (method !== 'tools/call') return fault(id, METHOD_NOT_FOUND, 'This server has no such method.');

  const tool = server.tools.find(({ name }) => name === params.name);
  if (!tool) return fault(id, INVALID_PARAMS, 'There is no such tool. tools/list names them all.');
  const given = params.arguments ?? {};
  if (!isRecord(given)) return fault(id, INVALID_PARAMS, '"arguments" must be an object of named fields.');
  return answer(await runTool(server, tool, given, call));
}

async function serve(server: McpServer, arrived: Call): Promise<Reply> {
  assertNotRebound(arrived.door.config, arrived.request);
  const body = await readMessage(arrived.request, await server.bodyLimit?.(arrived));
  const messages: unknown[] = Array.isArray(body) ? body : [body];
  if (messages.length === 0 || messages.length > MAX_MCP_BATCH)
    return json(400, fault(null, INVALID_REQUEST, `A batch has 1 to ${MAX_MCP_BATCH} messages.`));

  const { call, headers = {} } = (await server.admit?.(arrived, messages.filter(isRecord))) ?? {
    call: arrived,
  };
  const answers: object[] = [];
  for (const message of messages) {
    const answer = await respond(server, message, call);
    if (answer) answers.push(answer);
  }
  const reply = answers.length === 0 ? empty(202) : json(200, Array.isArray(body) ? answers : answers[0]);
  return reply.withHeaders(headers);
}

/** MCP over Streamable HTTP, answered as JSON. */
export function mcpRoute(path: `/${string}`, server: McpServer): DialectRoute {
  return {
    name: `POST ${path}`,
    tools: server.tools.map(({ name }) => name),
    handle: (call) =>
      serve(server, call).catch((cause: unknown) => {
        const { code, message, extensions } = call.present(cause);
        const isUnreadable = code === 'BAD_USER_INPUT' && extensions.field === 'body';
        const reply = json(
          ERROR_STATUS[code],
          fault(null, isUnreadable ? PARSE_ERROR : INVALID_REQUEST, message),
        );
        return reply.withHeaders(
          extensions.retryAfter ? { 'retry-after': String(extensions.retryAfter) } : {},
        );
      }),
  };
}
