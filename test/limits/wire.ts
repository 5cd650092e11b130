import { on, once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';
import type { Actor } from '../support/actor.js';

/** Sends a body exactly as written, or a GET without one. The connection is dropped when the test ends. */
export async function open({ url, headers }: Actor, path: string, body?: string, more: object = {}) {
  const sent = request(url + path, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { 'content-type': 'application/json', ...headers, ...more },
    agent: new Agent({ keepAlive: true }),
  });
  const [socket] = await once(sent.on('error', () => {}).end(body), 'socket');
  onTestFinished(() => void socket.destroy());
  const [response] = await once(sent, 'response');
  return { status: response.statusCode, headers: response.headers, body: response.on('error', () => {}) };
}

export async function send(...asked: Parameters<typeof open>) {
  const { status, headers, body } = await open(...asked);
  return { status, retryAfter: headers['retry-after'], text: await text(body) };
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
