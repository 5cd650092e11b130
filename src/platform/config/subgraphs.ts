import { statSync } from 'node:fs';
import { z } from 'zod';
import { commaSeparated, wholeNumber } from './values.js';

/** The name of Guildhall's own subgraph. */
export const CORE_SUBGRAPH = 'guildhall';

function isPlainHttpUrl(url: string): boolean {
  return /^https?:\/\/[^@/]+(\/|$)/i.test(url) && URL.canParse(url);
}

export const subgraphName = z
  .string()
  .regex(/^[a-z][\w-]*$/i, 'must give each subgraph a name of letters, digits, "-" or "_"')
  .refine(
    (name) => name.toLowerCase() !== CORE_SUBGRAPH,
    `cannot use the name "${CORE_SUBGRAPH}", which is the core's`,
  );

/** The two sides of `name=value`. */
export function splitPair(pair: string): [name: string, value: string] {
  const [name = '', ...rest] = pair.split('=');
  return [name.trim(), rest.join('=').trim()];
}

const subgraphList = commaSeparated
  .transform((pairs) => pairs.map(splitPair).map(([name, url]) => ({ name, url })))
  .pipe(
    z
      .array(
        z.object({
          name: subgraphName,
          url: z
            .string()
            .refine(
              isPlainHttpUrl,
              'must be name=url pairs, such as crm=http://127.0.0.1:4001/graphql, with no password',
            ),
        }),
      )
      .refine(
        (list) => new Set(list.map(({ name }) => name.toLowerCase())).size === list.length,
        'names a subgraph twice',
      ),
  );

export const federationSettings = {
  GUILDHALL_SUBGRAPHS: subgraphList.default([]).describe('`name=url` pairs. The name `guildhall` is taken.'),
  GUILDHALL_SHARED_SUBGRAPHS: commaSeparated
    .default([])
    .describe('Names of the subgraphs that answer the same for every viewer.'),
  GUILDHALL_SUBGRAPH_TIMEOUT_MS: wholeNumber(10, 120_000)
    .default(5000)
    .describe('How long one request to a subgraph may take.'),
  GUILDHALL_SUBGRAPH_POLL_SECONDS: wholeNumber(1, 86_400)
    .default(10)
    .describe('How often their schemas are read.'),
  GUILDHALL_OPERATIONS_DIR: z
    .string()
    .refine(
      (path) => statSync(path, { throwIfNoEntry: false })?.isDirectory(),
      'must be a folder of .graphql files',
    )
    .optional()
    .describe('A folder of your own named operations.'),
};
