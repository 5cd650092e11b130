import { ApiError } from '../../platform/errors.js';
import { readAtMost } from '../read-answer.js';

/** An endpoint's failure, in words that are safe to show: its own may echo the operator's key. */
export class ModelFault extends ApiError {
  constructor(
    message: string,
    readonly isTransient = false,
    readonly retryAfter?: number,
  ) {
    super('UNAVAILABLE', message, retryAfter === undefined ? {} : { retryAfter });
  }
}

export interface Endpoint {
  /** Begins a sentence: "The model endpoint". */
  name: string;
  url: string;
  apiKey?: string;
  timeoutMs: number;
  mostBytes: number;
  stopping: AbortSignal;
}

export interface Answer {
  status: number;
  headers: Headers;
  bytes: Buffer;
}

/** One POST to an OpenAI-compatible endpoint. The time limit covers the whole answer. */
export async function post(endpoint: Endpoint, body: object): Promise<Answer> {
  const { name, url, apiKey, timeoutMs, mostBytes, stopping } = endpoint;
  const call = new AbortController();
  const abort = (): void => call.abort();
  const timer = setTimeout(abort, stopping.aborted ? 0 : timeoutMs);
  stopping.addEventListener('abort', abort);
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(apiKey && { authorization: `Bearer ${apiKey}` }) },
      body: JSON.stringify(body),
      // Following a redirect would hand agents' words to another host.
      redirect: 'manual',
      signal: call.signal,
    });
    const bytes = await readAtMost(response, mostBytes);
    if (!bytes) throw new ModelFault(`${name} answered with more than ${mostBytes} bytes.`);
    return { status: response.status, headers: response.headers, bytes };
  } catch (error) {
    if (error instanceof ModelFault) throw error;
    const what = call.signal.aborted ? `did not answer within ${timeoutMs} ms` : 'could not be reached';
    throw new ModelFault(`${name} ${what}.`, true);
  } finally {
    clearTimeout(timer);
    stopping.removeEventListener('abort', abort);
  }
}

/** `Retry-After` holds seconds or a date. */
function secondsToWait(headers: Headers): number | undefined {
  const text = headers.get('retry-after')?.trim() ?? '';
  const seconds = /^\d+(\.\d+)?$/.test(text) ? Number(text) : (Date.parse(text) - Date.now()) / 1000;
  return Number.isFinite(seconds) ? Math.max(1, Math.ceil(seconds)) : undefined;
}

export function assertSuccess({ name }: Endpoint, { status, headers }: Answer): void {
  if (status < 300) return;
  const isTransient = status === 408 || status === 429 || status >= 500;
  throw new ModelFault(`${name} answered with status ${status}.`, isTransient, secondsToWait(headers));
}
