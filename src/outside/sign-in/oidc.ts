import * as oauth from 'openid-client';
import { z } from 'zod';
import { type Provider, TIMEOUT_SECONDS } from './provider.js';

const optionalText = z.string().optional().catch(undefined);
const Names = z.object({ preferred_username: optionalText, nickname: optionalText, name: optionalText });

/** The secret goes in the body where that is offered. Otherwise OpenID's default is HTTP Basic. */
function authenticateWith(secret: string | undefined): oauth.ClientAuth {
  if (!secret) return oauth.None();
  return (server, ...request) => {
    const inBody = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    (inBody ? oauth.ClientSecretPost : oauth.ClientSecretBasic)(secret)(server, ...request);
  };
}

export const oidc: Provider = {
  label: (config) => config.GUILDHALL_OIDC_NAME,
  settings: ['GUILDHALL_OIDC_ISSUER', 'GUILDHALL_OIDC_CLIENT_ID'],
  scope: 'openid profile',
  isOpenId: true,
  connect({ GUILDHALL_OIDC_ISSUER: issuer = '', GUILDHALL_OIDC_CLIENT_ID: clientId = '', ...config }) {
    // Given the document's own address, the library accepts an issuer with or without its last slash.
    const document = new URL(`${issuer}/.well-known/openid-configuration`);
    const insecure = document.protocol === 'http:' ? [oauth.allowInsecureRequests] : [];
    return oauth
      .discovery(document, clientId, undefined, authenticateWith(config.GUILDHALL_OIDC_CLIENT_SECRET), {
        timeout: TIMEOUT_SECONDS,
        execute: [...insecure, oauth.enableNonRepudiationChecks],
      })
      .then((connection) => {
        if (connection.serverMetadata().issuer.replace(/\/+$/, '') === issuer) return connection;
        throw new Error('it names another issuer than GUILDHALL_OIDC_ISSUER');
      });
  },
  async profile(connection, tokens) {
    const claims = tokens.claims();
    if (!claims) throw new Error('it sent no ID token');
    // Some providers keep names out of the ID token.
    const asksMore = !claims.preferred_username && connection.serverMetadata().userinfo_endpoint;
    const more = asksMore ? await oauth.fetchUserInfo(connection, tokens.access_token, claims.sub) : {};
    const { preferred_username: username, nickname, name } = Names.parse({ ...claims, ...more });
    return { issuer: claims.iss, subject: claims.sub, username: username ?? nickname, name };
  },
};
