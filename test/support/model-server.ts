import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

const ROUTES = { '/v1/chat/completions': 'chat', '/v1/audio/speech': 'speech' } as const;
type Route = (typeof ROUTES)[keyof typeof ROUTES];

interface ModelRequest {
  headers: IncomingHttpHeaders;
  body: { messages?: { role: string; content: string }[] } & Record<string, unknown>;
}

export interface ModelAnswer {
  status?: number;
  headers?: Record<string, string>;
  /** An object is sent as JSON. */
  body: string | Buffer | object;
}

type Scripted = ModelAnswer | ((request: ModelRequest) => ModelAnswer | Promise<ModelAnswer>);

export const DEFAULT_TEXT = 'A reply from the model.';
/** One silent MPEG-1 layer III frame. */
export const MP3 = Buffer.concat([Buffer.from([0xff, 0xfb, 0x90, 0x00]), Buffer.alloc(413)]);

export function says(content: string | null): ModelAnswer {
  const choices = [{ index: 0, message: { role: 'assistant', content }, finish_reason: 'stop' }];
  return { body: { id: 'chatcmpl-1', object: 'chat.completion', created: 0, model: 'loopback', choices } };
}

export function fails(status: number, headers = {}, message = 'The request failed.'): ModelAnswer {
  return { status, headers, body: { error: { message, type: 'api_error', param: null, code: null } } };
}

export const hangs: Scripted = () => new Promise(() => undefined);

const DEFAULTS: Record<Route, ModelAnswer> = {
  chat: says(DEFAULT_TEXT),
  speech: { headers: { 'content-type': 'audio/mpeg' }, body: MP3 },
};

function route(fallback: ModelAnswer) {
  const requests: ModelRequest[] = [];
  const script: Scripted[] = [];
  return {
    requests,
    /** Answers the next requests so, in order. Later ones get the default. */
    answer: (...answers: Scripted[]) => void script.push(...answers),
    reset: () => void (requests.length = script.length = 0),
    async take(request: ModelRequest) {
      requests.push(request);
      const next = script.shift() ?? fallback;
      return typeof next === 'function' ? next(request) : next;
    },
  };
}

/** An OpenAI-compatible endpoint on loopback. `url` suits GUILDHALL_LLM_URL and GUILDHALL_SPEECH_URL. */
export async function startModelServer() {
  const routes = { chat: route(DEFAULTS.chat), speech: route(DEFAULTS.speech) };
  const server = createServer((request, response) => {
    const name = request.method === 'POST' && (ROUTES as Record<string, Route>)[request.url ?? ''];
    void json(request)
      .then((body) =>
        name
          ? routes[name].take({ headers: request.headers, body: body as ModelRequest['body'] })
          : fails(404),
      )
      .catch(() => fails(400))
      .then(({ status = 200, headers, body }) =>
        response
          .writeHead(status, { 'content-type': 'application/json', ...headers })
          .end(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body)),
      );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    ...routes,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
