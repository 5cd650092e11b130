import {
  type DocumentNode,
  type ExecutionResult,
  getOperationAST,
  type GraphQLObjectType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import type { Event } from '../platform/database/models.js';
import { badInput } from '../platform/errors.js';
import type { Origin } from '../resolvers/context.js';
import type { Feed } from '../resolvers/events/feed.js';

export interface Operation {
  document: DocumentNode;
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
}

/** A valid operation, run for a viewer. */
export interface Run extends Operation, Origin {
  /** For a subscription, the one event to work out a result for. */
  event?: Event;
}

/** A subscription gives events to execute, results that another service made, or the errors that refused it. */
export type Opened = { events: Feed } | { results: Feed<ExecutionResult> } | { refused: ExecutionResult };

/** A schema and the means to run operations on it. The errors in its results are fit for the caller. */
export interface Graph {
  readonly schema: GraphQLSchema;
  execute(run: Run): Promise<ExecutionResult>;
  open(run: Run): Promise<Opened>;
  isSameForAllViewers(type: GraphQLObjectType, field: string): boolean;
}

export function operationOf({ document, operationName }: Operation): OperationDefinitionNode {
  const operation = getOperationAST(document, operationName);
  if (!operation)
    throw badInput('operationName', '"operationName" must name one of the document\'s operations.');
  return operation;
}
