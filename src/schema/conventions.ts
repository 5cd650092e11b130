import type { InputFieldBuilder, InputFieldRef, ObjectRef } from '@pothos/core';
import type { Page } from '../resolvers/paging.js';
import { builder, type SchemaTypes } from './builder.js';

export type Types = PothosSchemaTypes.ExtendDefaultTypes<SchemaTypes>;

/** The Relay connection type for lists of `type`. */
export function connectionOf<Shape, Parent>(
  type: ObjectRef<Types, Shape, Parent>,
  name = type.name,
): ObjectRef<Types, Page<Shape>> {
  return builder.connectionObject(
    { type, name: `${name}Connection`, description: `A page of ${name} objects.` },
    { name: `${name}Edge`, description: `One ${name} in a page, with its cursor.` },
  ) as unknown as ObjectRef<Types, Page<Shape>>;
}

export function idempotencyKeyField(
  t: InputFieldBuilder<Types, 'InputObject'>,
): InputFieldRef<Types, string | null | undefined> {
  return t.string({
    description: 'Any unique text. It makes a retry safe.',
  });
}

/** An enum's values, from their descriptions. */
export function describedValues<Value extends string>(
  descriptions: Record<Value, string>,
): Record<Value, { value: Value; description: string }> {
  const entries = Object.entries<string>(descriptions).map(([value, description]) => [
    value,
    { value, description },
  ]);
  return Object.fromEntries(entries) as Record<Value, { value: Value; description: string }>;
}

/** The options of a mutation's one argument. */
export function requiredInput<Type>(type: Type): { type: Type; required: true; description: string } {
  return { type, required: true, description: 'What to do.' };
}

export const OWN_OR_OWNED = {
  type: 'AgentRef',
  description: 'An agent that you own. Yourself by default.',
} as const;
