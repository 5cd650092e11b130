import { type ExecutionResult, GraphQLError, print } from 'graphql';
import {
  askSubgraph,
  type SubgraphAnswer,
  SubgraphFault,
  type SubgraphRequest,
} from '../../outside/subgraph/request.js';
import { subscribeToSubgraph } from '../../outside/subgraph/subscription.js';
import type { Event } from '../../platform/database/models.js';
import { ApiError, isErrorCode } from '../../platform/errors.js';
import { tally } from '../../platform/monitoring/metrics.js';
import type { Services } from '../../platform/services.js';
import { ANONYMOUS, type Viewer } from '../../resolvers/viewer.js';
import type { Run } from '../graph.js';
import { type Fetch, misfitOf } from './misfit.js';
import type { SubgraphTokens } from './tokens.js';

function subgraphError(subgraph: string, fault: string, requestId: string): ApiError {
  return new ApiError('UNAVAILABLE', `Subgraph "${subgraph}" ${fault}.`, { subgraph, requestId });
}

/** One of the operator's subgraphs. It gets a token, a request id and a trace, and none of the caller's headers. */
export class RemoteSubgraph {
  readonly isShared: boolean;
  readonly #countFailure: () => void;
  readonly #perEvent = new WeakMap<Event, Map<string, Promise<SubgraphAnswer | SubgraphFault>>>();

  constructor(
    readonly name: string,
    readonly url: string,
    private readonly services: Services,
    private readonly tokens: SubgraphTokens,
  ) {
    this.isShared = services.config.GUILDHALL_SHARED_SUBGRAPHS.includes(name);
    this.#countFailure = tally(services.metrics.subgraphFailures, { subgraph: name });
  }

  async connectionFor(viewer: Viewer, requestId: string): Promise<Omit<SubgraphRequest, 'query'>> {
    const headers = {
      authorization: `Bearer ${await this.tokens.tokenFor(viewer, this.name)}`,
      'x-request-id': requestId,
    };
    return { url: this.url, headers, timeoutMs: this.services.config.GUILDHALL_SUBGRAPH_TIMEOUT_MS };
  }

  async execute(fetch: Fetch, { viewer, requestId, event }: Run): Promise<ExecutionResult> {
    if (!event || !this.isShared)
      return this.#toResult(fetch, await this.#ask(fetch, viewer, requestId), requestId);

    // Subscribers who cannot share a whole result still share this part of it.
    const asked = this.#perEvent.get(event) ?? new Map<string, Promise<SubgraphAnswer | SubgraphFault>>();
    const key = JSON.stringify([print(fetch.document), fetch.variables]);
    const answer = asked.get(key) ?? this.#ask(fetch, ANONYMOUS, requestId);
    this.#perEvent.set(event, asked.set(key, answer));
    const shared = await answer;
    // The planner merges other fields into the objects that it is given.
    return this.#toResult(
      fetch,
      shared instanceof SubgraphFault ? shared : structuredClone(shared),
      requestId,
    );
  }

  subscribe(fetch: Fetch, run: Run, signal: AbortSignal): AsyncGenerator<ExecutionResult> {
    // The generator starts at its first read, when the operation's span has ended.
    return this.#follow(fetch, run, signal, this.services.tracing?.headers());
  }

  async *#follow(
    fetch: Fetch,
    { viewer, requestId }: Run,
    signal: AbortSignal,
    trace?: Record<string, string>,
  ): AsyncGenerator<ExecutionResult> {
    const request = await this.#requestFor(fetch, viewer, requestId, trace);
    if (signal.aborted) return;
    for await (const answer of subscribeToSubgraph(request, signal))
      yield this.#toResult(fetch, answer, requestId);
  }

  async #requestFor(
    { document, variables, operationName }: Fetch,
    viewer: Viewer,
    requestId: string,
    trace?: Record<string, string>,
  ): Promise<SubgraphRequest> {
    const connection = await this.connectionFor(viewer, requestId);
    return {
      ...connection,
      headers: { ...connection.headers, ...trace },
      query: print(document),
      variables,
      operationName,
    };
  }

  async #ask(fetch: Fetch, viewer: Viewer, requestId: string): Promise<SubgraphAnswer | SubgraphFault> {
    const { logger, tracing } = this.services;
    const ask = async (trace?: Record<string, string>): Promise<SubgraphAnswer> =>
      askSubgraph(await this.#requestFor(fetch, viewer, requestId, trace));
    const asking = tracing?.call(`subgraph ${this.name}`, { 'guildhall.subgraph': this.name }, ask) ?? ask();
    return asking.catch((fault: unknown) => {
      if (!(fault instanceof SubgraphFault)) throw fault;
      this.#countFailure();
      logger.warn({ subgraph: this.name, requestId, cause: fault.message }, 'subgraph failed');
      return fault;
    });
  }

  // Of a subgraph's own error, only the message and the code go on: the rest often holds a stack trace.
  #toResult(fetch: Fetch, answer: SubgraphAnswer | SubgraphFault, requestId: string): ExecutionResult {
    if (answer instanceof SubgraphFault)
      return { errors: [subgraphError(this.name, answer.message, requestId)] };
    const misfit = misfitOf(fetch, answer);
    if (misfit)
      return {
        errors: [
          subgraphError(this.name, `gave an answer that does not fit its schema: ${misfit}`, requestId),
        ],
      };
    const errors = answer.errors?.map(({ message, path, extensions }) => {
      const code = isErrorCode(extensions?.code) ? extensions.code : 'INTERNAL';
      return new GraphQLError(`Subgraph "${this.name}": ${message}`, {
        path,
        extensions: { code, subgraph: this.name, requestId },
      });
    });
    return { data: answer.data ?? undefined, errors };
  }
}
