import { once } from 'node:events';
import { badInput } from '../../../platform/errors.js';
import { isRecord } from '../../catalog/lenient-input.js';
import { assertNotRebound } from '../../mcp/rebinding.js';
import type { Call } from './call.js';
import { type DialectRoute, route } from './dialect.js';
import {
  CloseMcpSessionDocument,
  McpSessionDocument,
  OpenMcpSessionDocument,
  SetMcpSessionKeyDocument,
} from './generated/documents.js';
import { mcpRoute, type McpServer, type RpcMessage } from './mcp.js';
import { empty, eventStream, type Frame, type Reply } from './reply.js';

const SESSION_HEADER = 'Mcp-Session-Id';
/** Of a client's capabilities, those that let a server ask it something. */
const CAPABILITIES = ['sampling', 'elicitation', 'roots'];

export interface SessionServer extends Omit<McpServer, 'admit'> {
  /** Sees each request before its session is looked up. It may refuse it, or change who calls. */
  identify?(call: Call): Promise<Call>;
  /** What to ask a client that has a capability, over its GET stream. */
  requests?: {
    capability: string;
    open(call: Call): Promise<AsyncIterable<RpcMessage>>;
    /** An answer may come to any node, so its `id` must say what it answers. */
    onAnswer(answer: RpcMessage, call: Call): Promise<void>;
  };
}

export function tokenOf(call: Call): string {
  const token = call.header(SESSION_HEADER);
  if (token) return token;
  throw badInput(
    SESSION_HEADER,
    `Send the "${SESSION_HEADER}" header that came with the answer to "initialize".`,
  );
}

/** Makes the session's later requests act with this key, unless they bring one. No key logs the session out. */
export async function setSessionKey(
  call: Call,
  apiKey: string | undefined,
  password?: string,
): Promise<void> {
  await call.ask(SetMcpSessionKeyDocument, { token: tokenOf(call), apiKey, password });
}

async function identify(server: SessionServer, call: Call): Promise<Call> {
  assertNotRebound(call.door.config, call.request);
  return (await server.identify?.(call)) ?? call;
}

async function resume(call: Call): Promise<{ call: Call; capabilities: string[] }> {
  const { apiKey, capabilities } = (await call.ask(McpSessionDocument, { token: tokenOf(call) }))
    .clientSession;
  return { call: apiKey && !call.hasKey ? call.as(apiKey) : call, capabilities };
}

async function open(call: Call, { params }: RpcMessage): Promise<Record<string, string>> {
  const declared = isRecord(params) && isRecord(params.capabilities) ? params.capabilities : {};
  const capabilities = CAPABILITIES.filter((name) => declared[name]);
  const { openClientSession } = await call.ask(OpenMcpSessionDocument, { capabilities });
  return { [SESSION_HEADER]: openClientSession.token };
}

async function admit(
  server: SessionServer,
  arrived: Call,
  messages: RpcMessage[],
): Promise<{ call: Call; headers?: Record<string, string> }> {
  const known = await identify(server, arrived);
  const greeting = messages.find(({ method }) => method === 'initialize');
  if (greeting) return { call: known, headers: await open(known, greeting) };
  const { call } = await resume(known);
  for (const message of messages) if ('result' in message) await server.requests?.onAnswer(message, call);
  return { call };
}

async function stream(server: SessionServer, arrived: Call): Promise<Reply> {
  const known = await identify(server, arrived);
  const { call, capabilities } = await resume(known);
  const { requests } = server;
  const asked =
    requests && capabilities.includes(requests.capability) ? await requests.open(call) : undefined;
  if (!asked) call.countStream();

  async function* frames(): AsyncGenerator<Frame> {
    const ended = AbortSignal.any([call.arrival.closed, call.door.stopping]);
    if (!asked && !ended.aborted) await once(ended, 'abort');
    for await (const request of asked ?? []) {
      // The session may have been ended at another node.
      await resume(known);
      yield { event: 'message', data: { jsonrpc: '2.0', ...request } };
    }
  }
  return eventStream(call, frames());
}

/** MCP with sessions: POST, the GET stream and DELETE. Sessions are kept in the graph, so any node serves any of them. */
export function mcpSessionRoutes(path: `/${string}`, server: SessionServer): DialectRoute[] {
  return [
    mcpRoute(path, { ...server, admit: (call, messages) => admit(server, call, messages) }),
    route(`GET ${path}`, (call) => stream(server, call)),
    route(`DELETE ${path}`, async (arrived) => {
      const call = await identify(server, arrived);
      await call.ask(CloseMcpSessionDocument, { token: tokenOf(call) });
      return empty(200);
    }),
  ];
}
