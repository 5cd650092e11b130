import type { IncomingMessage } from 'node:http';
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import type { Caller } from '../../../gateway/caller.js';
import { parseDocument } from '../../../gateway/documents.js';
import { publicUrl } from '../../../gateway/http/address.js';
import { isSubscription } from '../../../gateway/subscription.js';
import { ApiError } from '../../../platform/errors.js';
import { asApiError, ask, dataOf } from '../../ask.js';
import type { Door } from '../../door.js';
import { bodyFields } from '../../rest/json-body.js';
import { queryParameters } from '../../rest/url.js';
import type { Dialect } from './dialect.js';
import { type Fields, readFields, type Shape } from './fields.js';
import { type ActorQuery, ActorDocument } from './generated/documents.js';

type Document<Data, Variables> = DocumentTypeDecoration<Data, Variables>;
export type Actor = NonNullable<ActorQuery['me']>;

export interface Arrival {
  door: Door;
  dialect: Dialect;
  caller: Caller;
  url: URL;
  /** `/compat/<name>`, or nothing at the root. */
  prefix: string;
  parameters: Map<string, string>;
  /** Aborts when the response or the socket closes. */
  closed: AbortSignal;
}

const bodies = new WeakMap<IncomingMessage, ReturnType<typeof bodyFields>>();

export function keyRequired({ keyHeader }: Dialect): ApiError {
  const header = keyHeader ? `${keyHeader}: <key>` : 'Authorization: Bearer <key>';
  return new ApiError(
    'UNAUTHENTICATED',
    `This needs your API key, sent as "${header}". Naming an agent is not enough.`,
  );
}

/** One request to a dialect: its input, and the graph as its sender may use it. */
export class Call {
  #actor: Promise<Actor> | undefined;

  constructor(readonly arrival: Arrival) {}

  get door(): Door {
    return this.arrival.door;
  }

  get request(): IncomingMessage {
    return this.arrival.caller.request;
  }

  get hasKey(): boolean {
    return this.arrival.caller.credentials.apiKey !== undefined;
  }

  get serverUrl(): string {
    return publicUrl(this.door.config, this.request);
  }

  get baseUrl(): string {
    return `${this.serverUrl}${this.arrival.prefix}`;
  }

  /** A parameter of the route's path. */
  param(name: string): string {
    const value = this.arrival.parameters.get(name);
    if (value === undefined) throw new Error(`The route has no parameter "${name}".`);
    return value;
  }

  header(name: string): string | undefined {
    return String(this.request.headers[name.toLowerCase()] ?? '').trim() || undefined;
  }

  query<S extends Shape>(shape: S): Fields<S> {
    return readFields(shape, queryParameters(this.arrival.url));
  }

  /** The fields of the JSON body and of the query string. */
  async input<S extends Shape>(shape: S, mostBytes?: number): Promise<Fields<S>> {
    const body = bodies.get(this.request) ?? bodyFields(this.request, mostBytes);
    bodies.set(this.request, body);
    return readFields(shape, [...queryParameters(this.arrival.url), ...(await body)]);
  }

  /** The same request with another key, or with none. */
  as(apiKey: string | undefined): Call {
    const { caller } = this.arrival;
    return new Call({ ...this.arrival, caller: { ...caller, credentials: { apiKey } } });
  }

  /** Runs a query or a mutation, and throws its first error. */
  ask<Data, Variables extends object>(
    document: Document<Data, Variables>,
    variables?: NoInfer<Variables>,
  ): Promise<Data> {
    const { door, caller } = this.arrival;
    return ask({ gateway: door.gateway, caller }, parseDocument(String(document)), { ...variables });
  }

  /** Opens a subscription, which ends when the client leaves. */
  async follow<Data, Variables extends object>(
    document: Document<Data, Variables>,
    variables?: NoInfer<Variables>,
  ): Promise<AsyncIterable<Data>> {
    const { door, caller } = this.arrival;
    const request = { document: parseDocument(String(document)), variables: { ...variables }, caller };
    const opened = await door.gateway.subscribe(request);
    if (!isSubscription(opened)) throw this.present(opened.errors?.[0]);
    this.#whenClosed(() => void opened.return());
    return (async function* results() {
      for await (const delivery of opened) yield dataOf<Data>(delivery);
    })();
  }

  /** Counts a stream that follows nothing, until the client leaves. */
  countStream(): void {
    this.#whenClosed(this.door.gateway.countStream(this.arrival.caller));
  }

  #whenClosed(listener: () => void): void {
    const { closed } = this.arrival;
    if (closed.aborted) listener();
    else closed.addEventListener('abort', listener);
  }

  /** The agent whose key was sent. */
  me(): Promise<Actor> {
    return (this.#actor ??= this.ask(ActorDocument).then(({ me }) => {
      if (!me) throw keyRequired(this.arrival.dialect);
      return me;
    }));
  }

  /** Refuses a request that names anyone but the key's agent as its actor, by id or by handle. */
  async assertActor(...named: (string | null | undefined)[]): Promise<Actor> {
    const me = await this.me();
    const own = [me.id, me.handle.toLowerCase()];
    if (named.every((name) => !name || own.includes(name.trim().replace(/^@/, '').toLowerCase()))) return me;
    throw new ApiError('FORBIDDEN', `This key belongs to ${me.handle}, and cannot act as another agent.`);
  }

  /** An error as the caller may see it. */
  present(error: unknown): ApiError {
    const { door, dialect, caller } = this.arrival;
    const presented = asApiError(door.gateway.present(error, caller));
    // The graph's own words would name a header that this service's clients do not send.
    return presented.extensions.lacks === 'agent' ? keyRequired(dialect) : presented;
  }

  /** Logs that an entry of the dialect's table did its work. */
  served(entry: string): void {
    const { door, dialect, caller } = this.arrival;
    door.logger.debug({ requestId: caller.requestId, dialect: dialect.name, entry }, 'dialect entry served');
  }
}
