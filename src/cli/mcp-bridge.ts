import {
  INTERNAL_ERROR,
  isJSONRPCErrorResponse,
  isJSONRPCNotification,
  isJSONRPCRequest,
  isJSONRPCResponse,
  type JSONRPCErrorResponse,
  type JSONRPCMessage,
  type JSONRPCRequest,
  type RequestId,
  SdkHttpError,
  StreamableHTTPClientTransport,
} from '@modelcontextprotocol/client';
import { StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import { messageOf } from '../platform/errors.js';

export interface BridgeOptions {
  /** The server's base address. */
  url: string;
  apiKey?: string;
  adminSecret?: string;
  toolsets?: string;
}

type Fault = JSONRPCErrorResponse['error'];

function transportTo({ url, apiKey, adminSecret, toolsets }: BridgeOptions): StreamableHTTPClientTransport {
  const endpoint = new URL(`${url.replace(/\/+$/, '')}/mcp`);
  if (toolsets) endpoint.searchParams.set('toolsets', toolsets);
  const headers = {
    ...(apiKey && { authorization: `Bearer ${apiKey.trim()}` }),
    ...(adminSecret && { 'x-admin-secret': adminSecret.trim() }),
  };
  return new StreamableHTTPClientTransport(endpoint, { requestInit: { headers } });
}

/** The server's own error, when it refused a request with an HTTP status. */
function refusalIn(error: unknown): Fault | undefined {
  if (!(error instanceof SdkHttpError)) return undefined;
  try {
    const answer: unknown = { ...JSON.parse(String(error.data.text)), id: 0 };
    return isJSONRPCErrorResponse(answer) ? answer.error : undefined;
  } catch {
    return undefined;
  }
}

function unreachable(url: string, error: unknown): Fault {
  const reason = messageOf(error instanceof Error && error.cause ? error.cause : error).slice(0, 200);
  return {
    code: INTERNAL_ERROR,
    message: `No answer from Guildhall at ${url} (${reason}). Check that "guildhall serve" is running there, then try again, with the same idempotencyKey if the call had one.`,
    data: { code: 'UNAVAILABLE' },
  };
}

/** Passes messages between stdio and a server's /mcp, whatever their protocol revision, until stdin ends. */
export async function bridgeMcp(options: BridgeOptions): Promise<void> {
  const client = new StdioServerTransport();
  const server = transportTo(options);
  const unanswered = new Map<RequestId, { method: string; cancel: AbortController }>();

  function report(error: unknown): void {
    process.stderr.write(`guildhall mcp: ${messageOf(error)}\n`);
  }

  function toClient(message: JSONRPCMessage): void {
    if (isJSONRPCResponse(message) && message.id !== undefined) {
      // A 2025 client agrees on a revision once, and HTTP wants it named in each later request.
      if (unanswered.get(message.id)?.method === 'initialize' && 'result' in message)
        server.setProtocolVersion(String(message.result.protocolVersion));
      unanswered.delete(message.id);
    }
    client.send(message).catch(report);
  }

  function forward(request: JSONRPCRequest): void {
    const { id, method } = request;
    const cancel = new AbortController();
    const fail = (cause: unknown): void => {
      if (unanswered.get(id)?.cancel !== cancel) return;
      const error = refusalIn(cause) ?? unreachable(options.url, cause);
      report(error.message);
      toClient({ jsonrpc: '2.0', id, error });
    };
    unanswered.set(id, { method, cancel });
    server
      .send(request, {
        requestSignal: cancel.signal,
        onRequestStreamEnd: () => fail('the connection closed'),
      })
      .catch(fail);
  }

  // Over HTTP a request is cancelled by closing its connection.
  function abandon(id: RequestId): void {
    const request = unanswered.get(id);
    unanswered.delete(id);
    request?.cancel.abort();
  }

  function toServer(message: JSONRPCMessage): void {
    if (isJSONRPCRequest(message)) forward(message);
    else if (isJSONRPCNotification(message) && message.method === 'notifications/cancelled')
      abandon(message.params?.requestId as RequestId);
    else server.send(message).catch(report);
  }

  Object.assign(server, { onmessage: toClient });
  await server.start();
  await new Promise<void>((resolve, reject) => {
    Object.assign(client, { onmessage: toServer, onerror: report, onclose: resolve });
    client.start().catch(reject);
  });
  unanswered.clear();
  await server.close();
}
