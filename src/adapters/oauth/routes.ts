import OAuth2Server from '@node-oauth/oauth2-server';
import { callerOf } from '../../gateway/caller.js';
import { publicUrl } from '../../gateway/http/address.js';
import { answerCors } from '../../gateway/http/cors.js';
import { problemOf, type Route, sendJson } from '../../gateway/http/routes.js';
import type { Door } from '../door.js';
import type { Asker } from '../ask.js';
import { pageRoute } from '../pages/page.js';
import { RESOURCE_METADATA_PATH } from './challenge.js';
import { GRANT_TYPES, registerClient } from './clients.js';
import { consentPage, decide } from './consent.js';
import { issueTokens } from './token.js';

function resourceMetadata(base: string): object {
  return { resource: `${base}/mcp`, authorization_servers: [base], bearer_methods_supported: ['header'] };
}

function serverMetadata(base: string): object {
  return {
    issuer: base,
    authorization_endpoint: `${base}/oauth/authorize`,
    token_endpoint: `${base}/oauth/token`,
    registration_endpoint: `${base}/oauth/register`,
    response_types_supported: ['code'],
    grant_types_supported: GRANT_TYPES,
    code_challenge_methods_supported: ['S256'],
    token_endpoint_auth_methods_supported: ['none'],
    authorization_response_iss_parameter_supported: true,
  };
}

function metadataRoute({ config }: Door, path: string, describe: (base: string) => object): Route {
  return {
    path,
    handle(request, response) {
      if (!answerCors(request, response)) sendJson(response, 200, describe(publicUrl(config, request)));
    },
  };
}

/** These take no cookie, so pages of any origin may call them. */
function endpoint(
  { gateway }: Door,
  path: string,
  success: number,
  answer: (asker: Asker) => Promise<object>,
): Route {
  return {
    path,
    async handle(request, response) {
      if (answerCors(request, response)) return;
      if (request.method !== 'POST') return void response.writeHead(405, { allow: 'POST' }).end();
      response.setHeader('cache-control', 'no-store');
      const caller = callerOf(request);
      try {
        sendJson(response, success, await answer({ gateway, caller }));
      } catch (error) {
        if (error instanceof OAuth2Server.OAuthError)
          return sendJson(response, error.code, { error: error.name, error_description: error.message });
        const { status, detail, retryAfter } = problemOf(gateway.present(error, caller));
        if (typeof retryAfter === 'number') response.setHeader('retry-after', retryAfter);
        const name = retryAfter || status >= 500 ? 'temporarily_unavailable' : 'invalid_request';
        sendJson(response, status, { error: name, error_description: detail });
      }
    },
  };
}

export function oauthRoutes(door: Door): Route[] {
  return [
    metadataRoute(door, RESOURCE_METADATA_PATH, resourceMetadata),
    metadataRoute(door, '/.well-known/oauth-protected-resource', resourceMetadata),
    metadataRoute(door, '/.well-known/oauth-authorization-server', serverMetadata),
    endpoint(door, '/oauth/register', 201, registerClient),
    endpoint(door, '/oauth/token', 200, issueTokens),
    pageRoute(door, '/oauth/authorize', { GET: consentPage, POST: decide }),
  ];
}
