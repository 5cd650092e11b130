import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { WebSocket } from 'ws';
import type { Shutdown } from '../../src/platform/shutdown.js';
import { PATIENCE_MS } from '../support/servers.js';

/** Sends a body as it is and gives the answer's text, or the fault of a connection that the server closed. */
export type Send = (body: string | Buffer) => Promise<string>;

export interface Door {
  name: string;
  send: Send;
  /** A valid request. Where `pays` is set, it transfers one millionth of a credit. */
  work: string;
  pays: boolean;
}

export interface Target {
  url: string;
  apiKey: string;
  shutdown: Shutdown;
}

export function overHttp({ url, apiKey, shutdown }: Target, path: string, more: object = {}): Send {
  const agent = new Agent({ keepAlive: true, maxFreeSockets: 16 });
  shutdown.add(() => agent.destroy());
  const headers = { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json', ...more };
  return (body) =>
    new Promise((resolve) => {
      const fail = (error: Error): void => resolve(`closed: ${error.message}`);
      const sent = request(
        url + path,
        { agent, method: 'POST', headers, timeout: PATIENCE_MS },
        (response) => {
          let text = `${response.statusCode} `;
          response.setEncoding('utf8').on('error', fail);
          response.on('data', (chunk: string) => (text += chunk)).on('end', () => resolve(text));
        },
      );
      sent.on('error', fail).on('timeout', () => sent.destroy(new Error('no answer')));
      sent.end(body);
    });
}

export async function greeted({ url, apiKey, shutdown }: Target): Promise<WebSocket> {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  shutdown.add(() => socket.terminate());
  await once(
    socket.on('error', () => {}),
    'open',
  );
  socket.send(JSON.stringify({ type: 'connection_init', payload: { authorization: `Bearer ${apiKey}` } }));
  await once(socket, 'message');
  return socket;
}

/** All operations share one socket, and a new one is dialled when the server has closed it. */
function overSocket(target: Target): Send {
  const waiting = new Map<string, (answer: string) => void>();
  let current: Promise<WebSocket> | undefined;
  let count = 0;
  async function dial(): Promise<WebSocket> {
    const socket = await greeted(target);
    socket.on('message', (frame) => {
      const { id } = JSON.parse(String(frame)) as { id: string };
      waiting.get(id)?.(String(frame));
      waiting.delete(id);
    });
    return socket.on('close', (code) => {
      current = undefined;
      for (const answer of waiting.values()) answer(`closed: ${code}`);
      waiting.clear();
    });
  }
  return async (body) => {
    const socket = await (current ??= dial());
    const id = String(++count);
    socket.send(`{"id":"${id}","type":"subscribe","payload":${body}}`);
    return new Promise((resolve) => waiting.set(id, resolve));
  };
}

export function doorsOf(target: Target, payee: string): Door[] {
  const input = { to: payee, amount: '0.000001' };
  const query = 'mutation ($input: TransferCreditsInput!) { transferCredits(input: $input) { id } }';
  const payment = JSON.stringify({ query, variables: { input } });
  const rpc = (method: string, params: object): string =>
    JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
  const door = (name: string, send: Send, work: string, pays = true): Door => ({ name, send, work, pays });
  return [
    door('GraphQL', overHttp(target, '/graphql'), payment),
    door('SSE', overHttp(target, '/graphql', { accept: 'text/event-stream' }), payment),
    door('WebSocket', overSocket(target), payment),
    door('REST', overHttp(target, '/v1/transfers'), JSON.stringify(input)),
    door(
      'MCP',
      overHttp(target, '/mcp', { 'mcp-protocol-version': '2025-11-25' }),
      rpc('tools/call', { name: 'transfer_credits', arguments: input }),
    ),
    door('A2A', overHttp(target, `/a2a/${payee}`), rpc('ListTasks', {}), false),
    door('dialect', overHttp(target, '/compat/convincemyai/mcp'), rpc('initialize', {}), false),
  ];
}
