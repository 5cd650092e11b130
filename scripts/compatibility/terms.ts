import type { JsonSchema } from '../../src/adapters/catalog/json-schema.js';

/** By path, such as `input.tags[]`, the kinds of value with `|` between them. */
type Kinds = Record<string, string>;

/** What a program may rely on in one route, tool, export, command or setting. */
export interface Terms {
  /** May grow, but not shrink. */
  takes?: Kinds;
  /** The paths of `takes` that must be given. May shrink, but not grow. */
  needs?: string[];
  /** No path may go, and none may gain a kind. */
  gives?: Kinds;
}

export type Surface = Record<string, Terms>;

export const ANY = 'any';

/** Terms in which only the names count. */
export function named(names: string[]): Kinds {
  return Object.fromEntries(names.map((name) => [name, ANY]));
}

function kindsOf(schema: JsonSchema): string[] {
  if (schema.anyOf) return [...new Set(schema.anyOf.flatMap(kindsOf))];
  if (schema.const) return [schema.const];
  return schema.enum ?? [schema.type ?? ANY].flat();
}

function* partsOf(schema: JsonSchema, path: string): Generator<[string, JsonSchema, required: boolean]> {
  for (const form of schema.anyOf ?? []) {
    const typeName = form.properties?.['__typename']?.const;
    yield* partsOf(form, typeName ? `${path}<${typeName}>` : path);
  }
  if (schema.items) {
    yield [`${path}[]`, schema.items, false];
    yield* partsOf(schema.items, `${path}[]`);
  }
  for (const [name, property] of Object.entries(schema.properties ?? {})) {
    const inner = path ? `${path}.${name}` : name;
    yield [inner, property, schema.required?.includes(name) ?? false];
    yield* partsOf(property, inner);
  }
}

function kindsByPath(schema: JsonSchema): Kinds {
  return Object.fromEntries([...partsOf(schema, '')].map(([path, part]) => [path, kindsOf(part).join('|')]));
}

export function termsOf(input: JsonSchema, result: JsonSchema): Terms {
  const needs = [...partsOf(input, '')].filter(([, , required]) => required).map(([path]) => path);
  return { takes: kindsByPath(input), needs, gives: kindsByPath(result) };
}

function beyond(kinds: string, allowed: string): string[] {
  return allowed === ANY ? [] : kinds.split('|').filter((kind) => !allowed.split('|').includes(kind));
}

function* breaksOfTerms(then: Terms, now: Terms): Generator<string> {
  for (const [path, kinds] of Object.entries(then.takes ?? {})) {
    const taken = now.takes?.[path];
    if (taken === undefined) yield `no longer takes ${path}`;
    else for (const kind of beyond(kinds, taken)) yield `no longer takes ${kind} as ${path}`;
  }
  for (const path of now.needs ?? []) {
    // What a new, optional object needs is no concern of a program that never sends it.
    const parent = path.slice(0, Math.max(0, path.lastIndexOf('.')));
    if (!then.needs?.includes(path) && (!parent || then.takes?.[parent])) yield `now needs ${path}`;
  }
  for (const [path, kinds] of Object.entries(then.gives ?? {})) {
    const given = now.gives?.[path];
    if (given === undefined) yield `no longer gives ${path}`;
    else for (const kind of beyond(given, kinds)) yield `may now give ${kind} as ${path}`;
  }
}

/** Every way in which a program written against `released` could fail on `current`. */
export function breaksOf(released: Surface, current: Surface): string[] {
  return Object.entries(released).flatMap(([name, then]) => {
    const now = current[name];
    return (now ? [...breaksOfTerms(then, now)] : ['is gone']).map((fault) => `${name} ${fault}`);
  });
}
