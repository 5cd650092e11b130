import { type GraphQLFieldResolver, type GraphQLSchema, isIntrospectionType, isObjectType } from 'graphql';
import { badInput } from '../platform/errors.js';

type Resolver = GraphQLFieldResolver<unknown, unknown>;

const LONE_SURROGATE = /\p{Surrogate}/u;

export const MAX_NESTING = 32;

function assertStorable(value: unknown, field: string, depth = 0): void {
  if (depth > MAX_NESTING)
    throw badInput(field, `The input is nested more than ${MAX_NESTING} deep. Flatten it.`);
  if (typeof value === 'string') {
    if (value.includes('\0'))
      throw badInput(field, `"${field}" holds a NUL character, which cannot be stored. Remove it.`);
    if (LONE_SURROGATE.test(value)) {
      throw badInput(
        field,
        `"${field}" holds half of a character. Was the text cut in the middle of an emoji?`,
      );
    }
  } else if (Array.isArray(value)) {
    for (const item of value) assertStorable(item, field, depth + 1);
  } else if (typeof value === 'object' && value !== null) {
    for (const [name, item] of Object.entries(value)) {
      assertStorable(name, field);
      // The database client would drop it without a word.
      if (name === '__proto__')
        throw badInput(field, `"${field}" has a key named "__proto__", which cannot be stored. Rename it.`);
      assertStorable(item, depth < 2 ? name : field, depth + 1);
    }
  }
}

function checked(resolver: Resolver): Resolver {
  return (parent, args, ctx, info) => {
    assertStorable(args, 'input');
    return resolver(parent, args, ctx, info);
  };
}

/** Makes every argument of every field refuse text that PostgreSQL would reject or silently alter. */
export function refuseUnstorableText(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields()).filter(({ args }) => args.length > 0)) {
      if (field.subscribe) field.subscribe = checked(field.subscribe);
      else if (field.resolve) field.resolve = checked(field.resolve);
    }
  }
  return schema;
}
