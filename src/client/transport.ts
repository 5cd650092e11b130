import { createParser } from 'eventsource-parser';
import { connectionFailed, GuildhallError } from './errors.js';
import type { GraphFailure } from './shape.js';
import type { ClientOptions } from './types.js';

export interface GraphRequest {
  query: string;
  variables: unknown;
}

export interface GraphResult {
  data?: unknown;
  errors?: readonly GraphFailure[];
}

/** What a status means when a proxy, and not the server, wrote the body. */
const PROXY_CODES: Record<number, string> = {
  413: 'TOO_LARGE',
  429: 'RATE_LIMITED',
  502: 'UNAVAILABLE',
  503: 'UNAVAILABLE',
  504: 'UNAVAILABLE',
};

function parseResult(text: string): GraphResult | undefined {
  try {
    const result = JSON.parse(text) as GraphResult;
    return result.data || result.errors?.[0]?.message ? result : undefined;
  } catch {
    return undefined;
  }
}

function credentialHeaders({ apiKey, adminSecret }: ClientOptions): Record<string, string> {
  // Checked here, because fetch would quote the secret in its own complaint.
  for (const [field, secret] of Object.entries({ apiKey, adminSecret })) {
    if (!/[^ -~\xa0-\xff]/.test(secret?.trim() ?? '')) continue;
    const message = `The ${field} holds a character that cannot be sent. Copy it again.`;
    throw new GuildhallError({ message, extensions: { code: 'BAD_USER_INPUT', field } });
  }
  return {
    ...(apiKey && { authorization: `Bearer ${apiKey.trim()}` }),
    ...(adminSecret && { 'x-admin-secret': adminSecret.trim() }),
  };
}

/** One HTTP exchange, which is given up when a step of it takes too long. */
class Exchange {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;

  constructor(
    private readonly url: string,
    private readonly patienceMs: number,
    private readonly outer?: AbortSignal,
  ) {
    outer?.throwIfAborted();
    outer?.addEventListener('abort', this.close);
  }

  async step<Value>(work: () => Promise<Value>): Promise<Value> {
    const timer = setTimeout(() => this.#controller.abort(new Error('it stayed silent')), this.patienceMs);
    try {
      return await work();
    } catch (error) {
      this.outer?.throwIfAborted();
      throw connectionFailed(this.url, error);
    } finally {
      clearTimeout(timer);
    }
  }

  readonly close = (): void => {
    // Not by the listener's `signal` option, which Node 20 forgets when calls share a signal.
    this.outer?.removeEventListener('abort', this.close);
    this.#controller.abort();
  };
}

/** GraphQL over fetch and server-sent events, one try at a time. */
export class Transport {
  readonly url: string;
  readonly #options: ClientOptions;
  readonly #headers: Record<string, string>;

  constructor(options: ClientOptions) {
    this.url = `${options.url.replace(/(\/graphql)?\/*$/, '')}/graphql`;
    this.#options = options;
    this.#headers = { 'content-type': 'application/json', ...credentialHeaders(options) };
  }

  async send(request: GraphRequest, signal?: AbortSignal): Promise<GraphResult> {
    const exchange = new Exchange(this.url, this.#options.timeoutMs ?? 90_000, signal);
    try {
      return await this.#readWhole(exchange, await this.#post(exchange, request, 'application/json'));
    } finally {
      exchange.close();
    }
  }

  /** Yields a subscription's results. It ends when the server completes it, and throws when it is cut off. */
  async *stream(request: GraphRequest, signal?: AbortSignal): AsyncGenerator<GraphResult, void> {
    const exchange = new Exchange(this.url, this.#options.silenceMs ?? 40_000, signal);
    try {
      const response = await this.#post(exchange, request, 'text/event-stream');
      if (!response.body || !response.headers.get('content-type')?.startsWith('text/event-stream')) {
        yield await this.#readWhole(exchange, response);
        return;
      }
      const arrived: { event?: string; data: string }[] = [];
      const parser = createParser({ onEvent: (message) => arrived.push(message) });
      const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
      for (;;) {
        const { done, value } = await exchange.step(() => reader.read());
        if (done) throw connectionFailed(this.url, undefined);
        parser.feed(value);
        for (const { event, data } of arrived.splice(0)) {
          if (event === 'complete') return;
          signal?.throwIfAborted();
          yield parseResult(data) ?? this.#refuse(response);
        }
      }
    } finally {
      exchange.close();
    }
  }

  #post(exchange: Exchange, request: GraphRequest, accept: string): Promise<Response> {
    const send = this.#options.fetch ?? fetch;
    const headers = { ...this.#headers, accept };
    const body = JSON.stringify(request);
    // A redirect is not followed, because it would carry the admin secret to another address.
    return exchange.step(() =>
      send(this.url, { method: 'POST', headers, body, redirect: 'manual', signal: exchange.signal }),
    );
  }

  async #readWhole(exchange: Exchange, response: Response): Promise<GraphResult> {
    return parseResult(await exchange.step(() => response.text())) ?? this.#refuse(response);
  }

  #refuse({ status, headers }: Response): never {
    throw new GuildhallError({
      message: `${this.url} answered with status ${status} and no GraphQL result. Check the address and that the server is up.`,
      extensions: {
        code: PROXY_CODES[status] ?? 'BAD_RESPONSE',
        retryAfter: Number(headers.get('retry-after')) || undefined,
      },
    });
  }
}
