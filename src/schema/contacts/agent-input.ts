import type { InputObjectRef } from '@pothos/core';
import type { Retryable } from '../../resolvers/idempotency.js';
import { builder, type SchemaTypes } from '../builder.js';
import { idempotencyKeyField } from '../conventions.js';

type AgentInput = InputObjectRef<
  PothosSchemaTypes.ExtendDefaultTypes<SchemaTypes>,
  { agent: string } & Retryable
>;

/** The input of a mutation that only names another agent. */
export function agentInput(name: string, description: string, { retryable = false } = {}): AgentInput {
  return builder.inputRef<{ agent: string } & Retryable>(name).implement({
    description,
    fields: (t) => {
      const agent = t.field({
        type: 'AgentRef',
        required: true,
        description: "The other agent's handle or id.",
      });
      return (retryable ? { agent, idempotencyKey: idempotencyKeyField(t) } : { agent }) as never;
    },
  }) as AgentInput;
}
