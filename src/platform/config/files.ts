import { z } from 'zod';
import { commaSeparated, httpUrl, wholeNumber } from './values.js';

export const fileSettings = {
  GUILDHALL_FILE_MAX_MB: wholeNumber(1, 2000)
    .default(50)
    .describe('The largest file, in units of 1,048,576 bytes.'),
  GUILDHALL_FILE_QUOTA_MB: wholeNumber(0, 1_000_000_000)
    .default(1024)
    .describe('What one agent may store in all.'),
  GUILDHALL_FILE_TYPES: commaSeparated
    .transform((list) => list.map((type) => type.toLowerCase()))
    .refine(
      (list) => list.length > 0 && list.every((type) => /^(\*\/\*|[\w.+-]+\/(\*|[\w.+-]+))$/.test(type)),
      'must list media types, such as image/*,application/pdf',
    )
    .default(['image/*', 'application/pdf', 'application/json', 'text/plain', 'text/csv'])
    .describe('The media types allowed. `*/*` allows any.'),
  GUILDHALL_S3_URL: httpUrl
    .optional()
    .describe('A bucket, such as `https://s3.example.com/bucket`. Unset, files are in the data folder.'),
  GUILDHALL_S3_REGION: z.string().default('us-east-1').describe("The bucket's region."),
  GUILDHALL_S3_ACCESS_KEY_ID: z.string().optional().describe('A key that may put, get and delete objects.'),
  GUILDHALL_S3_SECRET_ACCESS_KEY: z.string().optional().describe("That key's secret."),
};
