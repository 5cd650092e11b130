import { on, once } from 'node:events';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';
import type { Actor } from '../support/actor.js';

/** Sends a body exactly as written, or a GET without one. The answer is dropped when the test ends. */
export function open({ url, headers }: Actor, path: string, body?: string, more: object = {}) {
  const leaving = new AbortController();
  onTestFinished(() => leaving.abort());
  return fetch(url + path, {
    ...(body !== undefined && { method: 'POST', body }),
    headers: { 'content-type': 'application/json', ...headers, ...more },
    signal: leaving.signal,
  });
}

export async function send(...request: Parameters<typeof open>) {
  const response = await open(...request);
  return {
    status: response.status,
    retryAfter: response.headers.get('retry-after'),
    text: await response.text(),
  };
}

export const SSE = { accept: 'text/event-stream' };

export function rpc(method: string, params: object = {}) {
  return JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
}

export function dial({ url, headers }: Actor, path = '/graphql') {
  const socket = new WebSocket(url.replace('http', 'ws') + path, 'graphql-transport-ws', { headers });
  onTestFinished(() => socket.terminate());
  return socket.on('error', () => {});
}

/** A graphql-ws connection whose frames the test writes itself. */
export async function greeted(actor: Actor) {
  const socket = dial(actor);
  const frames = on(socket, 'message');
  const next = async () => JSON.parse(String((await frames.next()).value[0]));
  await once(socket, 'open');
  socket.send('{"type":"connection_init"}');
  await next();
  let id = 0;
  const start = (payload: string) => socket.send(`{"id":"${++id}","type":"subscribe","payload":${payload}}`);
  /** The first error of an operation, or its data. */
  async function ask(payload: string) {
    start(payload);
    for (let frame = await next(); ; frame = await next())
      if (frame.id === String(id)) return (frame.payload.errors ?? frame.payload)[0] ?? frame.payload.data;
  }
  return { socket, next, start, ask };
}
