import { type ExecutionResult, GraphQLError } from 'graphql';
import { toOutcome, toVariables } from '../../client/shape.js';
import type { Caller } from '../../gateway/caller.js';
import type { Gateway, OperationRequest } from '../../gateway/gateway.js';
import { isSubscription, type Subscription } from '../../gateway/subscription.js';
import { readInput } from './lenient-input.js';
import type { Operation } from './operation.js';

export interface Call {
  operation: Operation;
  /** As it came in at the door. */
  input: unknown;
  caller: Caller;
}

function toRequest({ operation, input, caller }: Call): OperationRequest {
  return {
    document: operation.document,
    variables: toVariables(operation, readInput(operation.inputs, input)),
    caller,
  };
}

/** The operation's result. Throws a GraphQLError with one of the API's codes when there is none. */
export function resultOf(operation: Operation, executed: ExecutionResult): Record<string, unknown> {
  const outcome = toOutcome(operation, executed);
  if ('result' in outcome) return outcome.result;
  throw new GraphQLError(outcome.failure.message, { extensions: outcome.failure.extensions });
}

export async function runOperation(gateway: Gateway, call: Call): Promise<Record<string, unknown>> {
  return resultOf(call.operation, await gateway.execute(toRequest(call)));
}

/** Pass each of the subscription's results through `resultOf`, and end it with `return`. */
export async function openOperation(gateway: Gateway, call: Call): Promise<Subscription> {
  const opened = await gateway.subscribe(toRequest(call));
  if (isSubscription(opened)) return opened;
  throw opened.errors?.[0] ?? new Error(`${call.operation.name} gave neither events nor an error`);
}
