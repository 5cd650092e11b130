import OAuth2Server from '@node-oauth/oauth2-server';
import { type DocumentNode, parse } from 'graphql';
import { readText } from '../../gateway/http/body.js';
import { ApiError } from '../../platform/errors.js';
import { anonymously, ask, type Asker } from '../ask.js';
import { findClient, oauthError } from './clients.js';
import { parametersOf, serverWith, unwrapped } from './library.js';

const TOKENS = '{ accessToken refreshToken expiresIn scopes }';
const REDEEM = parse(
  `mutation ($input: RedeemOauthCodeInput!) { tokens: redeemOauthCode(input: $input) ${TOKENS} }`,
);
const REFRESH = parse(
  `mutation ($input: RefreshOauthTokenInput!) { tokens: refreshOauthToken(input: $input) ${TOKENS} }`,
);

type Tokens = { accessToken: string; refreshToken: string; expiresIn: number; scopes: string[] };
type Form = Partial<Record<string, string>>;

function required(form: Form, name: string): string {
  const value = form[name];
  if (!value) throw oauthError('invalid_request', `The parameter ${name} is required.`);
  return value;
}

function inOauthTerms(error: unknown): unknown {
  if (!(error instanceof ApiError)) return error;
  if (error.extensions.field === 'resource') return oauthError('invalid_target', error.message);
  return ['UNAUTHENTICATED', 'FORBIDDEN'].includes(error.code)
    ? oauthError('invalid_grant', error.message)
    : error;
}

/**
 * The library's own grants check, spend and save in separate steps, and a mutation for the last step would be a
 * way round the first. So each grant is one mutation, which checks everything in its transaction.
 */
function grantType(
  asker: Asker,
  document: DocumentNode,
  inputOf: (form: Form) => Form,
): typeof OAuth2Server.AbstractGrantType {
  return class extends OAuth2Server.AbstractGrantType {
    async handle(request: OAuth2Server.Request, client: OAuth2Server.Client): Promise<OAuth2Server.Token> {
      const form = request.body as Form;
      const input = { ...inputOf(form), clientId: client.id, resource: form.resource };
      const { tokens } = await ask<{ tokens: Tokens }>(anonymously(asker), document, { input });
      const { expiresIn, scopes: scope, ...secrets } = tokens;
      return {
        ...secrets,
        scope,
        client,
        user: {},
        accessTokenExpiresAt: new Date(Date.now() + expiresIn * 1000),
      };
    }
  };
}

export async function issueTokens(asker: Asker): Promise<object> {
  const { request } = asker.caller;
  const body = parametersOf(new URLSearchParams(await readText(request)));
  const response = new OAuth2Server.Response();
  try {
    await serverWith({ getClient: (id) => findClient(asker, id) }).token(
      new OAuth2Server.Request({
        method: 'POST',
        headers: request.headers as Record<string, string>,
        query: {},
        body,
      }),
      response,
      {
        requireClientAuthentication: { [body.grant_type ?? 'undefined']: false },
        extendedGrantTypes: {
          authorization_code: grantType(asker, REDEEM, (form) => ({
            code: required(form, 'code'),
            codeVerifier: required(form, 'code_verifier'),
            redirectUri: form.redirect_uri,
          })),
          refresh_token: grantType(asker, REFRESH, (form) => ({
            refreshToken: required(form, 'refresh_token'),
          })),
        },
      },
    );
  } catch (error) {
    throw inOauthTerms(unwrapped(error));
  }
  return response.body as object;
}
