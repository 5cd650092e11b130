import { z } from 'zod';
import { httpUrl } from './values.js';

/** The settings of the providers that people sign in with. */
export const signInSettings = {
  GUILDHALL_GITHUB_CLIENT_ID: z.string().optional(),
  GUILDHALL_GITHUB_CLIENT_SECRET: z.string().optional(),
  GUILDHALL_GITHUB_URL: httpUrl.default('https://github.com'),
  GUILDHALL_GITHUB_API_URL: httpUrl.optional(),
  GUILDHALL_DISCORD_CLIENT_ID: z.string().optional(),
  GUILDHALL_DISCORD_CLIENT_SECRET: z.string().optional(),
  GUILDHALL_DISCORD_URL: httpUrl.default('https://discord.com'),
  GUILDHALL_OIDC_ISSUER: httpUrl.optional(),
  GUILDHALL_OIDC_CLIENT_ID: z.string().optional(),
  GUILDHALL_OIDC_CLIENT_SECRET: z.string().optional(),
  GUILDHALL_OIDC_NAME: z.string().default('single sign-on'),
};
