import { on, once } from 'node:events';
import { Client, type ClientOptions, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { EventSourceParserStream } from 'eventsource-parser/stream';
import { expect, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { DIALECTS } from '../../src/adapters/dialects/routes.js';
import type { DialectName } from '../../src/platform/config/dialects.js';
import type { World } from './world.js';

/** Talks to one dialect as its own clients do: with plain HTTP, WebSockets, server-sent events and MCP. */
export class DialectClient {
  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {}

  with(headers: Record<string, string>) {
    return new DialectClient(this.url, { ...this.headers, ...headers });
  }

  /** `request` is a method and a path, such as `GET /health`. */
  async send(request: string, body?: unknown) {
    const [method, path] = request.split(/ (.*)/s);
    const response = await fetch(`${this.url}${path}`, {
      method,
      headers: { 'content-type': 'application/json', ...this.headers },
      ...(body !== undefined && { body: JSON.stringify(body) }),
      redirect: 'manual',
    });
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('json');
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  /** The body of a request that must get this status. */
  async ok(request: string, body?: unknown, status = 200) {
    const answer = await this.send(request, body);
    if (answer.status !== status)
      throw new Error(`${request} answered ${answer.status}, not ${status}: ${JSON.stringify(answer.body)}`);
    return answer.body;
  }

  async status(request: string, body?: unknown) {
    return (await this.send(request, body)).status;
  }

  /** Rejects with the HTTP status in its message when the upgrade is refused. */
  async socket(path: string) {
    const socket = new WebSocket(`${this.url.replace('http', 'ws')}${path}`, { headers: this.headers });
    const frames = on(socket, 'message');
    const closed = new Promise<number>((resolve) => socket.on('close', resolve));
    await once(socket, 'open');
    onTestFinished(() => socket.terminate());
    return {
      closed,
      send: (frame: unknown) => socket.send(typeof frame === 'string' ? frame : JSON.stringify(frame)),
      next: async () => JSON.parse(String((await frames.next()).value[0])),
    };
  }

  async events(path: string) {
    const leave = new AbortController();
    onTestFinished(() => leave.abort());
    const response = await fetch(`${this.url}${path}`, { headers: this.headers, signal: leave.signal });
    if (!response.headers.get('content-type')?.includes('text/event-stream'))
      throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    const reader = response.body
      ?.pipeThrough(new TextDecoderStream())
      .pipeThrough(new EventSourceParserStream())
      .getReader();
    return {
      close: () => leave.abort(),
      async next() {
        const frame = (await reader?.read())?.value;
        if (!frame) throw new Error('The stream ended.');
        return { ...frame, data: JSON.parse(frame.data) };
      },
    };
  }

  /** The official client. `prepare` runs before it connects. */
  async mcp(path: string, options: ClientOptions = {}, prepare: (client: Client) => void = () => {}) {
    const client = new Client({ name: 'test', version: '1' }, options);
    const transport = new StreamableHTTPClientTransport(new URL(`${this.url}${path}`), {
      requestInit: { headers: this.headers },
    });
    prepare(client);
    await client.connect(transport);
    onTestFinished(() => client.close());
    async function call(name: string, input: Record<string, unknown> = {}) {
      const { content, isError = false } = await client.callTool({ name, arguments: input });
      return { isError, text: content[0]?.type === 'text' ? content[0].text : '' };
    }
    async function text(name: string, input?: Record<string, unknown>) {
      const result = await call(name, input);
      expect(result.isError, `${name}: ${result.text}`).toBe(false);
      return result.text;
    }
    const json = async (name: string, input?: Record<string, unknown>) => JSON.parse(await text(name, input));
    return { client, transport, call, text, json };
  }
}

/** With a key, it is sent where that service's clients send theirs. */
export function dialectClient({ url }: { url: string }, name: DialectName, apiKey?: string) {
  const { keyHeader } = DIALECTS[name];
  const credentials = keyHeader ? { [keyHeader]: `${apiKey}` } : { authorization: `Bearer ${apiKey}` };
  return new DialectClient(`${url}/compat/${name}`, apiKey ? credentials : {});
}

/** The routes, sockets and tools of a dialect that have never succeeded in these worlds. */
export function unexercised(name: DialectName, ...worlds: World[]) {
  const lines = worlds.flatMap(({ logs }) => logs).map((line) => JSON.parse(line));
  const served = new Set(lines.filter(({ dialect }) => dialect === name).map(({ entry }) => entry));
  const { routes, sockets = [] } = DIALECTS[name];
  const entries = [
    ...routes.flatMap((route) => [route.name, ...(route.tools ?? [])]),
    ...sockets.map((socket) => socket.name),
  ];
  return entries.filter((entry) => !served.has(entry));
}
