import { z } from 'zod';
import { codeOf } from '../../platform/errors.js';
import { jsonIn, readAtMost } from '../read-answer.js';

const MAX_ANSWER_BYTES = 16 * 1024 * 1024;

export interface SubgraphRequest {
  url: string;
  headers: Record<string, string>;
  timeoutMs: number;
  query: string;
  variables?: Record<string, unknown>;
  operationName?: string;
}

const answer = z
  .object({
    data: z.record(z.string(), z.unknown()).nullish(),
    errors: z
      .array(
        z.object({
          message: z.string(),
          path: z.array(z.union([z.string(), z.number()])).nullish(),
          extensions: z.record(z.string(), z.unknown()).nullish(),
        }),
      )
      .nullish(),
  })
  .refine(({ data, errors }) => data || errors?.length);

export type SubgraphAnswer = z.output<typeof answer>;

/** The message continues "Subgraph x …". It holds no address, so callers may see it. */
export class SubgraphFault extends Error {}

export function readAnswer(
  value: unknown,
  otherwise = 'sent something that is not a GraphQL result',
): SubgraphAnswer {
  const parsed = answer.safeParse(value);
  if (!parsed.success) throw new SubgraphFault(otherwise);
  return parsed.data;
}

/** Runs a query or mutation on a subgraph, once. Throws a SubgraphFault unless a GraphQL result comes in time. */
export async function askSubgraph({
  url,
  headers,
  timeoutMs,
  ...operation
}: SubgraphRequest): Promise<SubgraphAnswer> {
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json', accept: 'application/json' },
      body: JSON.stringify(operation),
      redirect: 'manual',
      signal,
    });
    const bytes = await readAtMost(response, MAX_ANSWER_BYTES);
    if (!bytes) throw new SubgraphFault('sent more than 16 MB');
    return readAnswer(jsonIn(bytes), `answered with status ${response.status} and no GraphQL result`);
  } catch (error) {
    if (error instanceof SubgraphFault) throw error;
    if (signal.aborted) throw new SubgraphFault(`did not answer within ${timeoutMs} ms`);
    throw new SubgraphFault(
      `could not be reached (${codeOf((error as Error).cause) ?? 'connection failed'})`,
    );
  }
}

export async function fetchSubgraphSdl(request: Omit<SubgraphRequest, 'query'>): Promise<string> {
  const { data, errors } = await askSubgraph({ ...request, query: '{ _service { sdl } }' });
  const service = z.object({ sdl: z.string() }).safeParse(data?._service).data;
  if (!service)
    throw new SubgraphFault(`gave no schema at _service.sdl${errors?.[0] ? `: ${errors[0].message}` : ''}`);
  return service.sdl;
}
