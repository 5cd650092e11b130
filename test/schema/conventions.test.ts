import { isEnumType, isInputObjectType, isInterfaceType, isIntrospectionType, isObjectType } from 'graphql';
import { expect, test } from 'vitest';
import { schema } from '../../src/schema/schema.js';
import { fieldsSameForAllViewers } from '../../src/schema/sharing.js';

const types = Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type));

function* descriptions() {
  for (const type of types) {
    yield [type.name, type.description];
    if (isEnumType(type))
      for (const value of type.getValues()) yield [`${type}.${value.name}`, value.description];
    if (!isObjectType(type) && !isInterfaceType(type) && !isInputObjectType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      yield [`${type}.${field.name}`, field.description];
      for (const arg of field.args ?? []) yield [`${type}.${field.name}(${arg.name})`, arg.description];
    }
  }
}

test('every type, field, argument and enum value has a description', () => {
  expect([...descriptions()].filter(([, description]) => !description?.trim())).toEqual([]);
});

test('every name that a type marks as the same for all viewers is one of its fields', () => {
  const marked = types
    .filter(isObjectType)
    .flatMap((type) => fieldsSameForAllViewers(type).map((name) => ({ type, name })));
  expect(marked).not.toEqual([]);
  expect(
    marked.filter(({ type, name }) => !type.getFields()[name]).map(({ type, name }) => `${type}.${name}`),
  ).toEqual([]);
});
