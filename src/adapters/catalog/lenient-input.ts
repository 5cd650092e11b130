import {
  getNullableType,
  type GraphQLEnumType,
  type GraphQLInputType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
} from 'graphql';
import { measureJson } from '../../gateway/json.js';
import { badInput } from '../../platform/errors.js';
import { clip, didYouMean } from '../../platform/text.js';

interface Field {
  name: string;
  type: GraphQLInputType;
}

const TEXT_SCALARS = new Set(['String', 'ID', 'AgentRef']);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What a string holds as JSON. Anything else is left as it is, for the graph to judge. */
function unquoted(value: unknown, form: RegExp): unknown {
  if (typeof value !== 'string' || !form.test(value.trim())) return value;
  measureJson(value);
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

function readEnum(type: GraphQLEnumType, value: unknown): unknown {
  if (typeof value !== 'string' || type.getValue(value)) return value;
  const typed = value.trim().toUpperCase().replace(/[ -]/g, '_');
  return type.getValues().find(({ name }) => name.toUpperCase() === typed)?.name ?? value;
}

function readScalar(name: string, value: unknown): unknown {
  // Only a whole number: the digits that 1.10 was written with are gone by now.
  if (TEXT_SCALARS.has(name)) return Number.isSafeInteger(value) ? String(value) : value;
  if (typeof value !== 'string') return value;
  if (name === 'Int' || name === 'Float') return unquoted(value, /^-?\d/);
  if (name === 'Boolean') return /^\s*(true|false)\s*$/i.test(value) ? /true/i.test(value) : value;
  return name === 'JSON' ? unquoted(value, /^[[{]/) : value.trim();
}

function readValue(wrapped: GraphQLInputType, value: unknown): unknown {
  const type = getNullableType(wrapped);
  if (value === null) return null;
  if (isListType(type)) return [unquoted(value, /^\[/)].flat().map((item) => readValue(type.ofType, item));
  if (isEnumType(type)) return readEnum(type, value);
  if (!isInputObjectType(type)) return readScalar(type.name, value);
  const object = unquoted(value, /^\{/);
  return isRecord(object) ? readFields(Object.values(type.getFields()), object) : object;
}

function readFields(fields: readonly Field[], given: Record<string, unknown>): Record<string, unknown> {
  const read: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given)) {
    const field = fields.find((candidate) => candidate.name === name);
    if (!field) {
      const names = fields.map((candidate) => candidate.name);
      const hint = didYouMean(name, names) || ` The fields are: ${names.join(', ') || 'none'}.`;
      throw badInput(clip(name, 100), `${JSON.stringify(clip(name, 100))} is not a field.${hint}`);
    }
    if (value === undefined || (value === null && isNonNullType(field.type))) continue;
    read[name] = readValue(field.type, value);
  }
  return read;
}

/**
 * Reads input as shells, query strings and models really send it. Only what has one possible meaning is
 * converted, and text is never altered. An unknown field is refused, so a misspelling loses nothing.
 */
export function readInput(fields: readonly Field[], given: unknown): Record<string, unknown> {
  const object = unquoted(given ?? {}, /^\{/);
  if (!isRecord(object)) throw badInput('input', 'The input must be a JSON object of named fields.');
  return readFields(fields, object);
}
