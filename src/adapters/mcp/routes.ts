import type { IncomingMessage, ServerResponse } from 'node:http';
import { toNodeHandler } from '@modelcontextprotocol/node';
import {
  type AuthInfo,
  createMcpHandler,
  INVALID_REQUEST,
  PARSE_ERROR,
  type Server,
} from '@modelcontextprotocol/server';
import { callerOf } from '../../gateway/caller.js';
import { answerCors } from '../../gateway/http/cors.js';
import { type Route, sendJson } from '../../gateway/http/routes.js';
import { ApiError, ERROR_STATUS } from '../../platform/errors.js';
import { derivedFrom } from '../catalog/catalog.js';
import { isRecord } from '../catalog/lenient-input.js';
import type { Door } from '../door.js';
import { assertNotRebound } from './rebinding.js';
import { forSdk, readMessage } from './request.js';
import { buildSearch } from './search.js';
import { createServer } from './server.js';
import { buildToolbox } from './tools.js';

/** `authInfo` is the one value that the SDK carries from a request to the making of its server. */
interface Ticket extends AuthInfo {
  createServer(): Server;
}

function sendRefusal(response: ServerResponse, error: ApiError, message: unknown): void {
  const code =
    error.code === 'BAD_USER_INPUT' && error.extensions.field === 'body' ? PARSE_ERROR : INVALID_REQUEST;
  sendJson(response, ERROR_STATUS[error.code], {
    jsonrpc: '2.0',
    id: (isRecord(message) ? message.id : null) ?? null,
    error: { code, message: error.message, data: error.extensions },
  });
}

export function mcpRoutes({ gateway, catalog, config, stopping }: Door): Route[] {
  const derived = derivedFrom(catalog, (current) => {
    const toolbox = buildToolbox(current);
    return { toolbox, search: buildSearch(toolbox) };
  });
  const handler = createMcpHandler(({ authInfo }) => (authInfo as Ticket).createServer());
  const serve = toNodeHandler(handler);

  async function handle(request: IncomingMessage, response: ServerResponse, url: URL): Promise<void> {
    let message: unknown;
    try {
      assertNotRebound(config, request);
      if (answerCors(request, response)) return;
      message = await readMessage(request);
      const session = { ...derived(), gateway, caller: callerOf(request) };
      const toolsets = url.searchParams.getAll('toolsets').join();
      const auth: Ticket = {
        token: '',
        clientId: '',
        scopes: [],
        createServer: () => createServer(session, toolsets),
      };
      if (isRecord(message) && message.method === 'subscriptions/listen') endOnStop(response, stopping);
      await serve({ ...forSdk(request), auth }, response, message);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      sendRefusal(response, error, message);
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
