import { type Answer, outcomeOf } from './fuzz.js';
import type { Input } from './values.js';

/** Half a character has no UTF-8, so it goes as the bytes that a careless encoder writes. */
function encode(value: unknown) {
  const text = typeof value === 'string' ? value : String(JSON.stringify(value));
  const short = text.slice(0, 2500);
  return short.isWellFormed() ? encodeURIComponent(short) : '%ED%A0%BD';
}

export interface Request {
  method: string;
  /** With parameters as `:name` or `{name}`. */
  url: string;
  headers: Record<string, string>;
  input: Input;
  /** Sent in place of the input's fields. */
  body?: unknown;
}

/** Puts input into the path, and the rest into the query or the body. A stream is left as soon as it opens. */
export async function send({
  method,
  url,
  headers,
  input,
  body,
}: Request): Promise<Answer & { headers: Headers }> {
  const rest = { ...input };
  const address = url.replace(/(?<=\/)(?::(\w+)|\{(\w+)\})/g, (_match, one, other) => {
    delete rest[one ?? other];
    return encode(input[one ?? other]);
  });
  const query = Object.entries(rest).map(([name, value]) => `${name}=${encode(value)}`);
  const response = await fetch(method === 'GET' ? `${address}?${query.join('&')}` : address, {
    method,
    headers: { 'content-type': 'application/json', ...headers },
    ...(method !== 'GET' && { body: JSON.stringify(body === undefined ? rest : body) }),
    redirect: 'manual',
  });
  const type = response.headers.get('content-type') ?? '';
  const text = type.includes('event-stream') ? await response.body?.cancel() : await response.text();
  return {
    outcome: outcomeOf(response.status),
    headers: response.headers,
    body: text && type.includes('json') ? JSON.parse(text) : text,
  };
}
