import OAuth2Server from '@node-oauth/oauth2-server';
import { parse } from 'graphql';
import { z } from 'zod';
import { readJson } from '../../gateway/http/body.js';
import { ApiError } from '../../platform/errors.js';
import { anonymously, ask, type Asker } from '../ask.js';

export const GRANT_TYPES = ['authorization_code', 'refresh_token'];

const FIND = parse('query ($id: String!) { client: oauthClient(clientId: $id) { id name redirectUris } }');
const REGISTER = parse(
  'mutation ($input: RegisterOauthClientInput!) { client: registerOauthClient(input: $input) { id name redirectUris } }',
);

const Registration = z.object({ client_name: z.string().nullish(), redirect_uris: z.array(z.string()) });

export interface Client {
  id: string;
  name: string;
  redirectUris: string[];
}

export async function findClient(asker: Asker, id: string): Promise<(Client & { grants: string[] }) | null> {
  const { client } = await ask<{ client: Client | null }>(anonymously(asker), FIND, { id });
  return client && { ...client, grants: GRANT_TYPES };
}

export function oauthError(name: string, message: string): OAuth2Server.OAuthError {
  return new OAuth2Server.OAuthError(message, { name, code: 400 });
}

/** RFC 7591, which lets a server replace what was asked for: every client is made a public one. */
export async function registerClient(asker: Asker): Promise<object> {
  try {
    const { data } = Registration.safeParse(await readJson(asker.caller.request));
    if (!data)
      throw oauthError(
        'invalid_client_metadata',
        'Send a JSON object with redirect_uris as a list of text, and client_name as text.',
      );
    const input = { name: data.client_name || undefined, redirectUris: data.redirect_uris };
    const { client } = await ask<{ client: Client }>(anonymously(asker), REGISTER, { input });
    return {
      client_id: client.id,
      client_name: client.name,
      redirect_uris: client.redirectUris,
      grant_types: GRANT_TYPES,
      response_types: ['code'],
      token_endpoint_auth_method: 'none',
    };
  } catch (error) {
    if (!(error instanceof ApiError && error.code === 'BAD_USER_INPUT')) throw error;
    const isUri = error.extensions.field === 'redirectUris';
    throw oauthError(isUri ? 'invalid_redirect_uri' : 'invalid_client_metadata', error.message);
  }
}
