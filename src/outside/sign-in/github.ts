import * as oauth from 'openid-client';
import { z } from 'zod';
import { connectTo, fetchUser } from './plain-oauth.js';
import type { Provider } from './provider.js';

const User = z.object({ id: z.int(), login: z.string(), name: z.string().nullish() });
const Refusal = z.object({ error: z.string() });

/** GitHub refuses a code with status 200, where OAuth has 400. */
const fetchWithTrueStatus: oauth.CustomFetch = async (url, options) => {
  const response = await fetch(url, options as RequestInit);
  const body: unknown = await response
    .clone()
    .json()
    .catch(() => undefined);
  return response.ok && Refusal.safeParse(body).success ? Response.json(body, { status: 400 }) : response;
};

export const github: Provider = {
  label: () => 'GitHub',
  settings: ['GUILDHALL_GITHUB_CLIENT_ID', 'GUILDHALL_GITHUB_CLIENT_SECRET'],
  connect(config) {
    const site = config.GUILDHALL_GITHUB_URL;
    const api =
      config.GUILDHALL_GITHUB_API_URL ??
      (site === 'https://github.com' ? 'https://api.github.com' : `${site}/api/v3`);
    const connection = connectTo(
      {
        issuer: site,
        authorization_endpoint: `${site}/login/oauth/authorize`,
        token_endpoint: `${site}/login/oauth/access_token`,
        userinfo_endpoint: `${api}/user`,
      },
      config.GUILDHALL_GITHUB_CLIENT_ID,
      config.GUILDHALL_GITHUB_CLIENT_SECRET,
    );
    connection[oauth.customFetch] = fetchWithTrueStatus;
    return connection;
  },
  async profile(connection, tokens) {
    // A login can be renamed and then taken by someone else. The id cannot.
    const { id, login, name } = User.parse(await fetchUser(connection, tokens));
    return { issuer: connection.serverMetadata().issuer, subject: String(id), username: login, name };
  },
};
