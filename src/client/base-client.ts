import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { connectionFailed, GuildhallError } from './errors.js';
import { backOff, isTransient, mayRetry, newIdempotencyKey } from './retry.js';
import { toOutcome, toVariables } from './shape.js';
import { STARTING_POINTS } from './starting-points.js';
import { type GraphRequest, type GraphResult, Transport } from './transport.js';
import type { CallOptions, ClientOptions, OperationSpec, StreamOptions } from './types.js';

type Input = Record<string, unknown>;

function toRequest(spec: OperationSpec, input: Input): GraphRequest {
  // GraphQL ignores a variable that it does not know, so a misspelt filter would silently do nothing.
  const field = Object.keys(input).find((name) => input[name] !== undefined && !spec.inputs.includes(name));
  if (field !== undefined) {
    const message = `"${field}" is not a field. The fields are: ${spec.inputs.join(', ') || 'none'}.`;
    throw new GuildhallError({ message, extensions: { code: 'BAD_USER_INPUT', field } });
  }
  return { query: String(spec.document), variables: toVariables(spec, input) };
}

function resultOf(spec: OperationSpec, executed: GraphResult): Input {
  const outcome = toOutcome(spec, executed);
  if ('failure' in outcome) throw new GuildhallError(outcome.failure);
  return outcome.result;
}

function dataOf({ data, errors }: GraphResult): unknown {
  if (errors?.[0]) throw new GuildhallError(errors[0]);
  return data;
}

/** What the generated methods stand on: calls that retry, and subscriptions that resume. */
export class BaseClient {
  readonly #transport: Transport;
  readonly #retries: number;
  readonly #retryDelayMs: number;

  constructor(options: ClientOptions) {
    this.#transport = new Transport(options);
    this.#retries = options.retries ?? 4;
    this.#retryDelayMs = options.retryDelayMs ?? 250;
  }

  /** Runs any query or mutation, and returns its `data`. A mutation whose answer is lost is not sent again. */
  request<Data = Record<string, unknown>, Variables = Record<string, unknown>>(
    document: string | DocumentTypeDecoration<Data, Variables>,
    variables?: NoInfer<Variables>,
    { signal }: CallOptions = {},
  ): Promise<Data> {
    const query = String(document);
    const attempt = async (): Promise<Data> =>
      dataOf(await this.#transport.send({ query, variables }, signal)) as Data;
    return this.#retrying(attempt, !/\bmutation\b/.test(query), signal);
  }

  protected async call<Result>(
    spec: OperationSpec,
    given: Input,
    { signal }: CallOptions = {},
  ): Promise<Result> {
    const idempotencyKey = spec.inputs.includes('idempotencyKey')
      ? ((given.idempotencyKey as string | null | undefined) ?? newIdempotencyKey())
      : undefined;
    const request = toRequest(spec, idempotencyKey === undefined ? given : { ...given, idempotencyKey });
    const attempt = async (): Promise<Result> =>
      resultOf(spec, await this.#transport.send(request, signal)) as Result;
    try {
      return await this.#retrying(attempt, spec.kind === 'query' || idempotencyKey !== undefined, signal);
    } catch (error) {
      if (error instanceof GuildhallError) error.idempotencyKey = idempotencyKey;
      throw error;
    }
  }

  protected async *subscribe<Result>(
    spec: OperationSpec,
    input: Input,
    { store, signal, onReconnect }: StreamOptions = {},
  ): AsyncGenerator<Result, void> {
    const resumes = spec.inputs.includes('after');
    let after = (await store?.load()) || input.after;
    const advance = async (cursor: unknown): Promise<void> => {
      if (!resumes || typeof cursor !== 'string') return;
      after = cursor;
      await store?.save(cursor);
    };

    for (let failures = 0; !signal?.aborted; failures++) {
      try {
        if (resumes && !after) await advance(await this.#startingPoint(spec, input, signal));
        const request = toRequest(spec, resumes ? { ...input, after } : input);
        for await (const executed of this.#transport.stream(request, signal)) {
          const event = resultOf(spec, executed);
          const { cursor } = event;
          failures = 0;
          yield event as Result;
          await advance(cursor);
        }
        // A log has no end, so a server that completes one is going away.
        if (resumes) throw connectionFailed(this.#transport.url, undefined);
        return;
      } catch (error) {
        if (signal?.aborted && error === signal.reason) return;
        if (!isTransient(error)) throw error;
        onReconnect?.(error);
        await backOff(error, failures, this.#retryDelayMs, signal);
      }
    }
  }

  /** Without a cursor to come back to, a drop before the first event would lose what happened meanwhile. */
  async #startingPoint(spec: OperationSpec, variables: Input, signal?: AbortSignal): Promise<unknown> {
    const point = STARTING_POINTS[spec.rootFields[0] ?? ''];
    if (!point) return undefined;
    const data = dataOf(await this.#transport.send({ query: point.query, variables }, signal));
    return point.path.reduce((value, key) => (value as Input | null | undefined)?.[key], data);
  }

  async #retrying<Result>(
    attempt: () => Promise<Result>,
    repeatable: boolean,
    signal?: AbortSignal,
  ): Promise<Result> {
    for (let failures = 0; ; failures++) {
      try {
        return await attempt();
      } catch (error) {
        if (failures >= this.#retries || !mayRetry(error, repeatable)) throw error;
        await backOff(error, failures, this.#retryDelayMs, signal);
      }
    }
  }
}
