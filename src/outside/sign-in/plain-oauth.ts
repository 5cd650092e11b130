import * as oauth from 'openid-client';
import { TIMEOUT_SECONDS, type Tokens } from './provider.js';

type Endpoints = Record<'issuer' | 'authorization_endpoint' | 'token_endpoint' | 'userinfo_endpoint', string>;

/** For a provider with no discovery document and no ID token. */
export function connectTo(endpoints: Endpoints, clientId = '', secret?: string): oauth.Configuration {
  const connection = new oauth.Configuration(endpoints, clientId, secret);
  connection.timeout = TIMEOUT_SECONDS;
  if (endpoints.issuer.startsWith('http:')) oauth.allowInsecureRequests(connection);
  return connection;
}

export async function fetchUser(connection: oauth.Configuration, tokens: Tokens): Promise<unknown> {
  const url = new URL(String(connection.serverMetadata().userinfo_endpoint));
  const response = await oauth.fetchProtectedResource(connection, tokens.access_token, url, 'GET');
  if (!response.ok) throw new Error(`the profile request got status ${response.status}`);
  return response.json();
}
