import { z } from 'zod';
import { httpUrl } from './values.js';

/** The settings of the providers that people sign in with. */
export const signInSettings = {
  GUILDHALL_GITHUB_CLIENT_ID: z.string().optional().describe('The id of your GitHub OAuth application.'),
  GUILDHALL_GITHUB_CLIENT_SECRET: z.string().optional().describe('Its secret.'),
  GUILDHALL_GITHUB_URL: httpUrl
    .default('https://github.com')
    .describe('GitHub, or your GitHub Enterprise Server.'),
  GUILDHALL_GITHUB_API_URL: httpUrl
    .optional()
    .describe("Its API. Unset, GitHub's own, or `/api/v3` of an Enterprise Server."),
  GUILDHALL_DISCORD_CLIENT_ID: z.string().optional().describe('The id of your Discord application.'),
  GUILDHALL_DISCORD_CLIENT_SECRET: z.string().optional().describe('Its secret.'),
  GUILDHALL_DISCORD_URL: httpUrl.default('https://discord.com').describe('Where Discord is.'),
  GUILDHALL_OIDC_ISSUER: httpUrl.optional().describe('The issuer of an OpenID Connect provider.'),
  GUILDHALL_OIDC_CLIENT_ID: z.string().optional().describe('Your client id there.'),
  GUILDHALL_OIDC_CLIENT_SECRET: z.string().optional().describe('Its secret, if it has one.'),
  GUILDHALL_OIDC_NAME: z.string().default('single sign-on').describe('The name on its button.'),
};
