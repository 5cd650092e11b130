import type { IncomingMessage, ServerResponse } from 'node:http';

const EXPOSED_HEADERS = 'link, retry-after, allow, www-authenticate, x-request-id, mcp-session-id';
const PREFLIGHT_SECONDS = '7200';

/**
 * Lets pages of any origin read the response. That is safe because such a page must hold a key to send
 * one: the session cookie is refused from other origins. Returns true when the request was a preflight, which it has answered.
 */
export function answerCors({ method, headers }: IncomingMessage, response: ServerResponse): boolean {
  response
    .setHeader('access-control-allow-origin', '*')
    .setHeader('access-control-expose-headers', EXPOSED_HEADERS);
  if (method !== 'OPTIONS' || !headers['access-control-request-method']) return false;
  response
    .writeHead(204, {
      'access-control-allow-methods': 'GET, HEAD, POST, PUT, PATCH, DELETE',
      // Named one by one, since "*" does not cover Authorization.
      'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
      'access-control-max-age': PREFLIGHT_SECONDS,
      vary: 'access-control-request-headers',
    })
    .end();
  return true;
}
