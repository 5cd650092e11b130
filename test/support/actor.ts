import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { createClient as createSseClient } from 'graphql-sse';
import { createClient as createWsClient } from 'graphql-ws';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';

/** A generated operation, or GraphQL text for a selection that no named operation has. */
export type Document<Data, Variables> = DocumentTypeDecoration<Data, Variables> | string;

export interface Failure {
  message: string;
  code: string;
  [extension: string]: unknown;
}

export interface Result<Data> {
  data?: Data | null;
  errors?: {
    message: string;
    path?: (string | number)[];
    extensions: { code: string } & Record<string, unknown>;
  }[];
}

export type Transport = 'ws' | 'sse';
export const TRANSPORTS: Transport[] = ['ws', 'sse'];

function dataOf<Data>({ data, errors }: Result<Data>) {
  if (errors || !data) throw new Error(`The operation failed: ${JSON.stringify(errors)}`);
  return data;
}

export function failureOf({ data, errors }: Result<unknown>): Failure {
  if (!errors?.[0]) throw new Error(`The operation succeeded: ${JSON.stringify(data)}`);
  return { message: errors[0].message, ...errors[0].extensions };
}

/** An open subscription. It closes when the test ends. */
export class Listener<Data> {
  constructor(
    private readonly results: AsyncIterator<Result<Data>>,
    readonly close: () => void,
  ) {}

  async result() {
    const { value, done } = await this.results.next();
    if (done) throw new Error('The subscription ended.');
    return value;
  }

  async next() {
    return dataOf(await this.result());
  }

  async take(count: number) {
    const taken: Data[] = [];
    while (taken.length < count) taken.push(await this.next());
    return taken;
  }

  /** The next result, which must be an error. */
  async failure() {
    return failureOf(await this.result());
  }
}

/** Someone who talks to one server with stock GraphQL clients. */
export class Actor {
  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {}

  /** The same caller at another node. */
  at({ url }: { url: string }) {
    return new Actor(url, this.headers);
  }

  async send<Data = Record<string, unknown>, Variables = object>(
    document: Document<Data, Variables>,
    variables?: NoInfer<Variables>,
  ) {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...this.headers },
      body: JSON.stringify({ query: String(document), variables }),
    });
    return (await response.json()) as Result<Data>;
  }

  /** Returns the data of an operation that must succeed. */
  async run<Data = Record<string, unknown>, Variables = object>(
    document: Document<Data, Variables>,
    variables?: NoInfer<Variables>,
  ) {
    return dataOf(await this.send(document, variables));
  }

  /** Returns the first error of an operation that must fail. */
  async fail<Data, Variables = object>(document: Document<Data, Variables>, variables?: NoInfer<Variables>) {
    return failureOf(await this.send(document, variables));
  }

  /** Pass a cursor as `after`: without one, there is no telling whether it was open in time for an event. */
  listen<Data = Record<string, unknown>, Variables = object>(
    document: Document<Data, Variables>,
    variables?: NoInfer<Variables>,
    transport: Transport = 'ws',
  ) {
    const url = `${this.url}/graphql`;
    const client =
      transport === 'ws'
        ? createWsClient({
            url: url.replace('http', 'ws'),
            webSocketImpl: WebSocket,
            connectionParams: this.headers,
            retryAttempts: 0,
          })
        : createSseClient({ url, headers: this.headers, retryAttempts: 0 });
    const results = client.iterate({
      query: String(document),
      variables: variables as Record<string, unknown>,
    });
    const close = () => {
      void results.return?.();
      Promise.resolve(client.dispose()).catch(() => {});
    };
    onTestFinished(close);
    return new Listener(results as AsyncIterator<Result<Data>>, close);
  }
}

export class TestAgent extends Actor {
  constructor(
    url: string,
    readonly id: string,
    readonly handle: string,
    readonly apiKey: string,
  ) {
    super(url, { authorization: `Bearer ${apiKey}` });
  }

  async balance() {
    return (await this.run<{ me: { balance: string } }>('{ me { balance } }')).me.balance;
  }

  async inboxCursor() {
    return (await this.run<{ inboxCursor: string }>('{ inboxCursor }')).inboxCursor;
  }
}
