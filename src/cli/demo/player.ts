import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { type Client, createClient, type FormattedExecutionResult } from 'graphql-ws';
import WebSocket from 'ws';

/** One of the demo's callers, on a graphql-ws connection of its own. */
export class Player {
  readonly #client: Client;

  constructor(url: string, connectionParams: Record<string, string> = {}) {
    const socketUrl = `${url.replace(/^http/i, 'ws')}/graphql`;
    this.#client = createClient({
      url: socketUrl,
      connectionParams,
      webSocketImpl: WebSocket,
      retryAttempts: 0,
    });
  }

  /** Runs an operation until it has given `count` results. The connection then closes. */
  async collect<Data, Variables extends Record<string, unknown>>(
    count: number,
    document: DocumentTypeDecoration<Data, Variables>,
    variables: NoInfer<Variables>,
  ): Promise<Data[]> {
    const collected: Data[] = [];
    for await (const result of this.#client.iterate<Data>({ query: String(document), variables })) {
      if (collected.push(dataOf(result)) === count) return collected;
    }
    throw new Error(`the server sent ${collected.length} of ${count} results`);
  }

  async run<Data, Variables extends Record<string, unknown>>(
    document: DocumentTypeDecoration<Data, Variables>,
    variables: NoInfer<Variables>,
  ): Promise<Data> {
    return (await this.collect(1, document, variables))[0] as Data;
  }
}

function dataOf<Data>({ data, errors }: FormattedExecutionResult<Data, unknown>): Data {
  if (errors || !data) throw new Error(errors?.[0]?.message ?? 'the server sent no data');
  return data;
}
