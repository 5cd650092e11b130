import OAuth2Server from '@node-oauth/oauth2-server';
import { oauthError } from './clients.js';

/** The library's types ask for a whole model, though each of its handlers calls only a part. */
export function serverWith(model: Partial<OAuth2Server.AuthorizationCodeModel>): OAuth2Server {
  return new OAuth2Server({ model: model as OAuth2Server.AuthorizationCodeModel });
}

/** The library wraps whatever a model throws in an error of its own. */
export function unwrapped(error: unknown): unknown {
  return (error instanceof OAuth2Server.ServerError && 'inner' in error && error.inner) || error;
}

export function parametersOf(sent: URLSearchParams): Record<string, string> {
  if (new Set(sent.keys()).size < sent.size) throw oauthError('invalid_request', 'Send each parameter once.');
  return Object.fromEntries([...sent].filter(([, value]) => value));
}
