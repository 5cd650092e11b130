import { resolve } from 'node:path';
import envPaths from 'env-paths';
import { z } from 'zod';
import { wholeNumber } from './values.js';

const postgresUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//, 'must be a URL such as postgresql://user:password@host:5432/database');

export const storageSettings = {
  GUILDHALL_DATA_DIR: z
    .string()
    .transform((path) => resolve(path))
    .default(() => envPaths('guildhall', { suffix: '' }).data)
    .meta({
      description: 'Where the embedded database, files and generated secrets are kept.',
      unset: "The platform's data folder",
    }),
  DATABASE_URL: postgresUrl
    .optional()
    .describe('A UTF8 database on PostgreSQL 15 or later. Unset, the server runs its own.'),
  DATABASE_DIRECT_URL: postgresUrl.optional().describe('PostgreSQL itself, when `DATABASE_URL` is a pooler.'),
  GUILDHALL_DATABASE_POOL_SIZE: wholeNumber(2, 1000)
    .default(10)
    .describe(
      'Connections for each node, besides up to four for wake-ups and deliveries, three for push and one for `/ready`.',
    ),
  REDIS_URL: z
    .url({ protocol: /^rediss?$/, error: 'must be a URL such as redis://user:password@host:6379' })
    .optional()
    .describe('Redis or Valkey, for wake-ups and rate limits among several nodes.'),
  GUILDHALL_EVENT_RETENTION_DAYS: wholeNumber(1, 36_500)
    .default(30)
    .describe('How long events and idempotency keys are kept.'),
};
