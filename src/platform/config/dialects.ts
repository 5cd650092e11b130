import { z } from 'zod';
import { commaSeparated, oneOf } from './values.js';

const DIALECT_NAMES = [
  'aim',
  'a2achat',
  'darklabz',
  'pairai',
  'clawsync',
  'aiins',
  'vakr',
  'convincemyai',
] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

export const dialectSettings = {
  GUILDHALL_DIALECTS: commaSeparated
    .transform((names) => names.map((name) => name.toLowerCase()).filter((name) => name !== 'none'))
    .pipe(z.array(z.enum(DIALECT_NAMES, `must be "none", or list some of ${DIALECT_NAMES.join(', ')}`)))
    .default([...DIALECT_NAMES])
    .describe('The dialects to serve, or `none`.'),
  GUILDHALL_ROOT_DIALECT: oneOf(...DIALECT_NAMES)
    .optional()
    .describe(
      "One to serve at the root too, for clients with fixed paths. Its paths hide the server's own, such as `/mcp`.",
    ),
  GUILDHALL_AIM_WEBHOOK_SECRET: z
    .string()
    .optional()
    .describe("The secret of GitHub's webhook in the AIM dialect."),
};
