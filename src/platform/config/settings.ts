import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { z } from 'zod';
import { commaSeparated, subgraphList } from './subgraphs.js';

function wholeNumber(least: number, most: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${least} to ${most}`;
  return z
    .string()
    .regex(/^\d+$/, error)
    .transform(Number)
    .pipe(z.number().min(least, error).max(most, error));
}

function oneOf<const Choice extends string>(...choices: [Choice, ...Choice[]]): z.ZodType<Choice, string> {
  return z
    .string()
    .toLowerCase()
    .pipe(z.enum(choices, `must be one of ${choices.join(', ')}`));
}

/** Every setting, by the name it has in the environment. */
export const settings = z
  .object({
    HOST: z.string().default('127.0.0.1'),
    PORT: wholeNumber(0, 65_535).default(4000),
    DATABASE_URL: z
      .string()
      .regex(/^postgres(ql)?:\/\//, 'must be a URL such as postgresql://user:password@host:5432/database')
      .optional(),
    GUILDHALL_PUBLIC_URL: z
      .url({ protocol: /^https?$/, error: 'must be an address such as https://hall.example.com' })
      .transform((url) => url.replace(/\/+$/, ''))
      .optional(),
    GUILDHALL_DATABASE_POOL_SIZE: wholeNumber(2, 1000).default(10),
    GUILDHALL_DATA_DIR: z
      .string()
      .transform((path) => resolve(path))
      .default(() => envPaths('guildhall', { suffix: '' }).data),
    GUILDHALL_ADMIN_SECRET: z.string().min(16, 'must have at least 16 characters').optional(),
    GUILDHALL_EVENT_RETENTION_DAYS: wholeNumber(1, 36_500).default(30),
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
  .refine(
    (config) =>
      config.GUILDHALL_SHARED_SUBGRAPHS.every((shared) =>
        config.GUILDHALL_SUBGRAPHS.some(({ name }) => name === shared),
      ),
    { path: ['GUILDHALL_SHARED_SUBGRAPHS'], error: 'must name subgraphs of GUILDHALL_SUBGRAPHS' },
  );

export type Config = z.output<typeof settings>;

/** Read by the command line when it acts as a client, so not misspellings. */
export const CLIENT_SETTINGS = ['GUILDHALL_URL', 'GUILDHALL_API_KEY', 'GUILDHALL_CONFIG_DIR'];

/** Where the admin secret is kept when no setting gives it. */
export function adminSecretPath(config: Config): string {
  return join(config.GUILDHALL_DATA_DIR, 'admin-secret');
}
