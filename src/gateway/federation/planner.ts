import { getExecutorForUnifiedGraph } from '@graphql-hive/gateway-runtime';
import { type ExecutionResult, getOperationAST, type GraphQLSchema, parse } from 'graphql';
import type { Graph, Run } from '../graph.js';
import type { Fetch } from './misfit.js';
import type { RemoteSubgraph } from './remote.js';

type Results = ExecutionResult | AsyncIterable<ExecutionResult>;

/** The Hive gateway runtime over one supergraph: it splits an operation among subgraphs and joins their answers. */
export interface Planner {
  schema: GraphQLSchema;
  /** Aborting the signal ends a remote subscription. */
  run(run: Run, signal?: AbortSignal): Promise<Results>;
}

interface PlannerContext {
  run: Run;
  signal?: AbortSignal;
}

async function* once(result: Promise<ExecutionResult>): AsyncGenerator<ExecutionResult> {
  yield await result;
}

async function fetchFrom(
  subgraph: Graph | RemoteSubgraph,
  fetch: Fetch,
  { run, signal }: PlannerContext,
): Promise<Results> {
  const subscribes = getOperationAST(fetch.document, fetch.operationName)?.operation === 'subscription';
  if ('url' in subgraph)
    return subscribes && signal ? subgraph.subscribe(fetch, run, signal) : subgraph.execute(fetch, run);

  const { document, variables, operationName } = fetch;
  const result = subgraph.execute({
    ...run,
    document,
    variables,
    operationName,
    event: subscribes ? run.event : undefined,
  });
  // The gateway reads the stream itself, and shows the planner a subscription of one event at a time.
  return subscribes ? once(result) : result;
}

/** Any subgraph that is not among `remotes` is the core, which runs in process. */
export async function createPlanner(
  supergraphSdl: string,
  core: Graph,
  remotes: RemoteSubgraph[],
): Promise<Planner> {
  let schema: GraphQLSchema | undefined;
  const executor = getExecutorForUnifiedGraph({
    getUnifiedGraph: () => supergraphSdl,
    onUnifiedGraphChange: (unified) => (schema = unified),
    // Its cache lasts as long as a context, which for a remote subscription would make every later event stale.
    batchDelegateOptions: { cache: false } as object,
    transports: () => ({
      getSubgraphExecutor({ subgraphName, subgraph: ownSchema }) {
        const subgraph = remotes.find(({ name }) => name === subgraphName) ?? core;
        return (request) =>
          fetchFrom(
            subgraph,
            { ...request, schema: ownSchema },
            request.context as unknown as PlannerContext,
          ) as Promise<never>;
      },
    }),
  });

  // The runtime builds its schema on first use.
  await executor({ document: parse('{ __typename }') });
  if (!schema) throw new Error('The federation runtime built no schema');

  return {
    schema,
    async run(run, signal) {
      const { document, operationName, variables } = run;
      const context: PlannerContext = { run, signal };
      return (await executor({
        document,
        operationName: operationName ?? undefined,
        variables: variables ?? undefined,
        context,
      })) as Results;
    },
  };
}
