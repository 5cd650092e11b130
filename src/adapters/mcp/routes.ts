import type { IncomingMessage, ServerResponse } from 'node:http';
import { toNodeHandler } from '@modelcontextprotocol/node';
import {
  type AuthInfo,
  createMcpHandler,
  INVALID_REQUEST,
  PARSE_ERROR,
  type Server,
} from '@modelcontextprotocol/server';
import { finished } from 'node:stream';
import { callerOf } from '../../gateway/caller.js';
import { answerCors } from '../../gateway/http/cors.js';
import { type Route, sendJson } from '../../gateway/http/routes.js';
import { ApiError, ERROR_STATUS, overLimit } from '../../platform/errors.js';
import { MAX_MCP_BATCH } from '../../platform/limits.js';
import { derivedFrom } from '../catalog/catalog.js';
import { isRecord } from '../catalog/lenient-input.js';
import type { Door } from '../door.js';
import { challengeFor, credentialFault, hasCredentials, signInRefusal } from '../oauth/challenge.js';
import { callTool, type Session } from './call.js';
import { assertNotRebound } from './rebinding.js';
import { forSdk, plainCall, readMessage } from './request.js';
import { buildSearch } from './search.js';
import { createServer } from './server.js';
import { buildToolbox } from './tools.js';

/** `authInfo` is the one value that the SDK carries from a request to the making of its server. */
interface Ticket extends AuthInfo {
  createServer(): Server;
}

function refusalOf(error: ApiError, message: unknown): object {
  const code =
    error.code === 'BAD_USER_INPUT' && error.extensions.field === 'body' ? PARSE_ERROR : INVALID_REQUEST;
  return {
    jsonrpc: '2.0',
    id: (isRecord(message) ? message.id : null) ?? null,
    error: { code, message: error.message, data: error.extensions },
  };
}

/** A tool call checks its own credentials, so only other requests pay for a check of their own. */
async function assertAdmitted(session: Session, url: URL, isCall: boolean): Promise<void> {
  if (url.searchParams.get('auth') === 'required' && !hasCredentials(session.caller))
    throw new ApiError('UNAUTHENTICATED', 'Sign in, or send a key as "Authorization: Bearer <key>".');
  const fault = isCall ? undefined : await credentialFault(session);
  if (fault) throw fault;
}

export function mcpRoutes({ gateway, catalog, config, stopping }: Door): Route[] {
  const derived = derivedFrom(catalog, (current) => {
    const toolbox = buildToolbox(current);
    return { toolbox, search: buildSearch(toolbox) };
  });
  const handler = createMcpHandler(({ authInfo }) => (authInfo as Ticket).createServer());

  /** Holds the answer back until the tool has run, since only then is it known whether the status is 401. */
  function serveCall(session: Session, message: unknown): [Ticket['createServer'], typeof handler.fetch] {
    let refusal: ApiError | undefined;
    function createCallServer(): Server {
      const server = createServer(session, '');
      server.setRequestHandler('tools/call', async ({ params }) => {
        const result = await callTool(session, params.name, params.arguments);
        refusal = await signInRefusal(session, result);
        return result;
      });
      return server;
    }
    async function fetch(...request: Parameters<typeof handler.fetch>): Promise<Response> {
      const answer = await handler.fetch(...request);
      const body = answer.body && (await answer.arrayBuffer());
      if (!refusal) return new Response(body, answer);
      const headers = { 'www-authenticate': challengeFor(config, session.caller) };
      return Response.json(refusalOf(refusal, message), { status: 401, headers });
    }
    return [createCallServer, fetch];
  }

  async function handle(request: IncomingMessage, response: ServerResponse, url: URL): Promise<void> {
    const caller = callerOf(request);
    let message: unknown;
    try {
      assertNotRebound(config, request);
      if (answerCors(request, response)) return;
      message = await readMessage(request);
      if (Array.isArray(message) && message.length > MAX_MCP_BATCH)
        throw overLimit('batch', `A batch has at most ${MAX_MCP_BATCH} messages. Send fewer at a time.`);
      const method = isRecord(message) ? message.method : undefined;
      const session = { ...derived(), gateway, caller };
      await assertAdmitted(session, url, method === 'tools/call');

      // The SDK builds a server and web streams for each request, which costs more than most tools do.
      const call = plainCall(request, message);
      if (call) {
        const result = await callTool(session, call.name, call.input);
        const refusal = await signInRefusal(session, result);
        if (refusal) throw refusal;
        return sendJson(response, 200, { jsonrpc: '2.0', id: call.id, result });
      }

      const toolsets = url.searchParams.getAll('toolsets').join();
      const [create, fetch] =
        method === 'tools/call'
          ? serveCall(session, message)
          : [() => createServer(session, toolsets), handler.fetch];
      const auth: Ticket = { token: '', clientId: '', scopes: [], createServer: create };
      if (method === 'subscriptions/listen') {
        finished(response, gateway.countStream(caller));
        endOnStop(response, stopping);
      }
      await toNodeHandler({ fetch })({ ...forSdk(request), auth }, response, message);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.code === 'UNAUTHENTICATED')
        response.setHeader('www-authenticate', challengeFor(config, caller));
      if (error.extensions.retryAfter) response.setHeader('retry-after', String(error.extensions.retryAfter));
      sendJson(response, ERROR_STATUS[error.code], refusalOf(error, message));
    }
  }

  return [{ path: '/mcp', handle }];
}

/** A listener's stream has no end of its own, and would hold up the stop. Calls under way are left to finish. */
function endOnStop(response: ServerResponse, stopping: AbortSignal): void {
  const end = (): void => void response.destroy();
  stopping.addEventListener('abort', end);
  response.on('close', () => stopping.removeEventListener('abort', end));
}
