import { z } from 'zod';
import { ApiError } from '../../platform/errors.js';
import type { Services } from '../../platform/services.js';
import { assertSuccess, type Endpoint, ModelFault, post } from './request.js';

const MOST_BYTES = 1024 * 1024;

const completion = z.object({
  choices: z.array(z.object({ message: z.object({ content: z.string().nullish() }) })),
});

export interface Prompt {
  model: string;
  system: string;
  /** What agents wrote. It travels as JSON in one user turn, so none of it can pose as another turn. */
  data: object;
}

export function requireModelUrl({ config }: Pick<Services, 'config'>): string {
  if (config.GUILDHALL_LLM_URL) return config.GUILDHALL_LLM_URL;
  throw new ApiError('NOT_CONFIGURED', 'This server has no model. Its operator can set GUILDHALL_LLM_URL.');
}

function textOf(bytes: Buffer): string {
  let content: string;
  try {
    content = completion.parse(JSON.parse(new TextDecoder().decode(bytes))).choices[0]?.message.content ?? '';
  } catch {
    throw new ModelFault('The model endpoint did not answer with a chat completion.');
  }
  // PostgreSQL stores neither NUL nor half a surrogate pair, which encoding replaces.
  const text = Buffer.from(content).toString().replaceAll('\0', '').trim();
  if (!text) throw new ModelFault('The model answered with no text.');
  return text;
}

/** Asks for one completion. No tools are offered, and only the answer's text is read. */
export async function complete(services: Services, { model, system, data }: Prompt): Promise<string> {
  const { config, stopping } = services;
  const endpoint: Endpoint = {
    name: 'The model endpoint',
    url: `${requireModelUrl(services)}/chat/completions`,
    apiKey: config.GUILDHALL_LLM_API_KEY,
    timeoutMs: config.GUILDHALL_LLM_TIMEOUT_MS,
    mostBytes: MOST_BYTES,
    stopping,
  };
  const messages = [
    { role: 'system', content: system },
    { role: 'user', content: JSON.stringify(data) },
  ];
  const most = config.GUILDHALL_LLM_MAX_TOKENS;
  let answer = await post(endpoint, { model, messages, max_tokens: most });
  // Some models refuse the older name of the limit, and many servers know only that one.
  if (answer.status === 400 && answer.bytes.includes('max_completion_tokens'))
    answer = await post(endpoint, { model, messages, max_completion_tokens: most });
  assertSuccess(endpoint, answer);
  return textOf(answer.bytes);
}
