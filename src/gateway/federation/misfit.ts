import { type DocumentNode, executeSync, type GraphQLFieldResolver, type GraphQLSchema } from 'graphql';
import type { SubgraphAnswer } from '../../outside/subgraph/request.js';

/** The part of an operation that the query planner gives to one subgraph. */
export interface Fetch {
  /** The subgraph's own schema. */
  schema: GraphQLSchema;
  document: DocumentNode;
  variables?: Record<string, unknown>;
  operationName?: string;
}

const readBack: GraphQLFieldResolver<Record<string, unknown>, unknown, { representations?: unknown[] }> = (
  parent,
  { representations },
  _context,
  { path, fieldName },
) => {
  const value = parent[path.key];
  if (value === undefined) throw new Error(`"${fieldName}" is missing.`);
  if (fieldName === '_entities' && (value as unknown[] | null)?.length !== representations?.length) {
    throw new Error('There must be one entity for each representation.');
  }
  return value;
};

/**
 * How an answer that claims success fails to be what was asked for, found by executing the request over it.
 * The planner would turn such an answer into nulls and report nothing.
 */
export function misfitOf(
  { schema, document, variables, operationName }: Fetch,
  answer: SubgraphAnswer,
): string | undefined {
  if (answer.errors?.length) return undefined;
  const { errors } = executeSync({
    schema,
    document,
    operationName,
    variableValues: variables,
    rootValue: answer.data,
    fieldResolver: readBack,
  });
  return errors?.[0]?.message.slice(0, 200).replace(/\.$/, '');
}
