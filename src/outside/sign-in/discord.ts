import { z } from 'zod';
import { connectTo, fetchUser } from './plain-oauth.js';
import type { Provider } from './provider.js';

const User = z.object({ id: z.string().min(1), username: z.string(), global_name: z.string().nullish() });

export const discord: Provider = {
  label: () => 'Discord',
  settings: ['GUILDHALL_DISCORD_CLIENT_ID', 'GUILDHALL_DISCORD_CLIENT_SECRET'],
  scope: 'identify',
  connect: ({ GUILDHALL_DISCORD_URL: site, ...config }) =>
    connectTo(
      {
        issuer: site,
        authorization_endpoint: `${site}/oauth2/authorize`,
        token_endpoint: `${site}/api/oauth2/token`,
        userinfo_endpoint: `${site}/api/v10/users/@me`,
      },
      config.GUILDHALL_DISCORD_CLIENT_ID,
      config.GUILDHALL_DISCORD_CLIENT_SECRET,
    ),
  async profile(connection, tokens) {
    const { id, username, global_name: name } = User.parse(await fetchUser(connection, tokens));
    return { issuer: connection.serverMetadata().issuer, subject: id, username, name };
  },
};
