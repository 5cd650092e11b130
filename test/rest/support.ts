import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { onTestFinished } from 'vitest';
import type { Actor } from '../support/actor.js';

/** Sends `METHOD /path`. Text and bytes go as they are, and anything else as JSON. */
export async function call(actor: Actor, route: string, body?: unknown, headers = {}) {
  const [method, path] = route.split(' ');
  const response = await fetch(`${actor.url}${path}`, {
    method,
    headers: { ...actor.headers, ...headers },
    body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
  });
  const text = await response.text();
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: text && JSON.parse(text),
  };
}

/** An open event stream, read one block of lines at a time. */
export async function openStream(actor: Actor, path: string, headers = {}) {
  const response = await fetch(`${actor.url}${path}`, { headers: { ...actor.headers, ...headers } });
  const body = Readable.fromWeb(response.body ?? new ReadableStream());
  const lines = createInterface(body)[Symbol.asyncIterator]();
  const close = () => void body.destroy();
  onTestFinished(close);

  async function next() {
    const block: Record<string, string> = {};
    for (let line = await lines.next(); line.value; line = await lines.next()) {
      const [, name, value] = /^(\w*): (.*)$/.exec(line.value) ?? [];
      block[name || 'comment'] = value;
    }
    return block;
  }

  await next();
  return { response, next, close };
}
