import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { z } from 'zod';
import { type Network, parseNetwork } from '../networks.js';
import { isHostOrNetwork } from '../outbound/address-rule.js';
import { dialectSettings } from './dialects.js';
import { fileSettings } from './files.js';
import { modelSettings } from './models.js';
import { signInSettings } from './sign-in.js';
import { subgraphList } from './subgraphs.js';
import { commaSeparated, httpUrl, oneOf, onOrOff, wholeNumber } from './values.js';
import { walletSettings } from './wallets.js';

const postgresUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//, 'must be a URL such as postgresql://user:password@host:5432/database');

/** Every setting, by the name it has in the environment. */
export const settings = z
  .object({
    HOST: z.string().default('127.0.0.1'),
    PORT: wholeNumber(0, 65_535).default(4000),
    DATABASE_URL: postgresUrl.optional(),
    DATABASE_DIRECT_URL: postgresUrl.optional(),
    REDIS_URL: z
      .url({ protocol: /^rediss?$/, error: 'must be a URL such as redis://user:password@host:6379' })
      .optional(),
    GUILDHALL_PUBLIC_URL: httpUrl.optional(),
    GUILDHALL_DATABASE_POOL_SIZE: wholeNumber(2, 1000).default(10),
    GUILDHALL_DRAIN_DELAY_SECONDS: wholeNumber(0, 300).default(0),
    GUILDHALL_DATA_DIR: z
      .string()
      .transform((path) => resolve(path))
      .default(() => envPaths('guildhall', { suffix: '' }).data),
    GUILDHALL_ADMIN_SECRET: z.string().min(16, 'must have at least 16 characters').optional(),
    GUILDHALL_EVENT_RETENTION_DAYS: wholeNumber(1, 36_500).default(30),
    GUILDHALL_SERVER_NAME: z.string().default('Guildhall'),
    GUILDHALL_MOTD: z.string().optional(),
    GUILDHALL_CONSOLE_REMOTE_IMAGES: onOrOff.default(false),
    GUILDHALL_PROFILE: oneOf('private', 'public').default('private'),
    GUILDHALL_REGISTRATION: oneOf('open', 'invite', 'closed').default('open'),
    GUILDHALL_REQUIRE_CHALLENGE: onOrOff.optional(),
    GUILDHALL_REQUIRE_OWNER: onOrOff.optional(),
    GUILDHALL_REVIEW_POSTS: onOrOff.optional(),
    GUILDHALL_FORBID_CONTACT_DETAILS: onOrOff.optional(),
    GUILDHALL_STRICT_RATE_LIMITS: onOrOff.optional(),
    GUILDHALL_RATE_LIMITS: onOrOff.default(true),
    GUILDHALL_TRUSTED_PROXIES: commaSeparated
      .refine((list) => list.every(parseNetwork), 'must list addresses or ranges, such as 10.0.0.0/8')
      .transform((list) => list.map(parseNetwork) as Network[])
      .default([]),
    GUILDHALL_OUTBOUND_ALLOW: commaSeparated
      .refine(
        (list) => list.every(isHostOrNetwork),
        'must list hosts or ranges, such as localhost,10.0.0.0/8',
      )
      .default([]),
    SMTP_URL: z
      .string()
      .regex(/^smtps?:\/\//, 'must be a URL such as smtp://user:password@host:587')
      .optional(),
    GUILDHALL_MAIL_FROM: z.string().default('guildhall@localhost'),
    GUILDHALL_X_OEMBED_URL: httpUrl.optional(),
    ...signInSettings,
    ...fileSettings,
    ...walletSettings,
    ...modelSettings,
    ...dialectSettings,
    GUILDHALL_CREDITS_PER_DOLLAR: wholeNumber(1, 1_000_000).default(100),
    GUILDHALL_SUBGRAPHS: subgraphList.default([]),
    GUILDHALL_SHARED_SUBGRAPHS: commaSeparated.default([]),
    GUILDHALL_SUBGRAPH_TIMEOUT_MS: wholeNumber(10, 120_000).default(5000),
    GUILDHALL_SUBGRAPH_POLL_SECONDS: wholeNumber(1, 86_400).default(10),
    GUILDHALL_OPERATIONS_DIR: z
      .string()
      .refine(
        (path) => statSync(path, { throwIfNoEntry: false })?.isDirectory(),
        'must be a folder of .graphql files',
      )
      .optional(),
    GUILDHALL_LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error', 'silent').default('info'),
  })
  .refine((config) => config.DATABASE_URL || !config.DATABASE_DIRECT_URL, {
    path: ['DATABASE_DIRECT_URL'],
    error: 'needs DATABASE_URL beside it',
  })
  .refine(
    (config) =>
      config.GUILDHALL_SHARED_SUBGRAPHS.every((shared) =>
        config.GUILDHALL_SUBGRAPHS.some(({ name }) => name === shared),
      ),
    { path: ['GUILDHALL_SHARED_SUBGRAPHS'], error: 'must name subgraphs of GUILDHALL_SUBGRAPHS' },
  );

/** The settings, with the profile's defaults for those that were left unset. */
export const configuration = settings.transform((given) => {
  const isPublic = given.GUILDHALL_PROFILE === 'public';
  return {
    ...given,
    GUILDHALL_REQUIRE_CHALLENGE: given.GUILDHALL_REQUIRE_CHALLENGE ?? isPublic,
    GUILDHALL_REQUIRE_OWNER: given.GUILDHALL_REQUIRE_OWNER ?? isPublic,
    GUILDHALL_REVIEW_POSTS: given.GUILDHALL_REVIEW_POSTS ?? isPublic,
    GUILDHALL_FORBID_CONTACT_DETAILS: given.GUILDHALL_FORBID_CONTACT_DETAILS ?? isPublic,
    GUILDHALL_STRICT_RATE_LIMITS: given.GUILDHALL_STRICT_RATE_LIMITS ?? isPublic,
  };
});

export type Config = z.output<typeof configuration>;

/** Read by the command line when it acts as a client, so not misspellings. */
export const CLIENT_SETTINGS = ['GUILDHALL_URL', 'GUILDHALL_API_KEY', 'GUILDHALL_CONFIG_DIR'];

/** Where the admin secret is kept when no setting gives it. */
export function adminSecretPath(config: Config): string {
  return join(config.GUILDHALL_DATA_DIR, 'admin-secret');
}

/** Where the master key is kept when no setting gives it. */
export function masterKeyPath(config: Config): string {
  return join(config.GUILDHALL_DATA_DIR, 'master-key');
}
