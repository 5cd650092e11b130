import type { IncomingMessage } from 'node:http';
import { isDeepStrictEqual } from 'node:util';
import { getNullableType, isListType } from 'graphql';
import { badInput } from '../../platform/errors.js';
import { readInput } from '../catalog/lenient-input.js';
import type { Operation } from '../catalog/operation.js';
import { bodyFields } from './json-body.js';
import type { Match } from './router.js';
import { queryParameters } from './url.js';

type Field = [name: string, value: unknown];

export const IDEMPOTENCY_INPUT = 'idempotencyKey';
export const CURSOR_INPUT = 'after';

export function takes({ inputs }: Operation, input: string): boolean {
  return inputs.some(({ name }) => name === input);
}

function header({ headers }: IncomingMessage, name: string): string {
  return String(headers[name] ?? '').trim();
}

/** The header's specification puts the key in quotes, and most clients do not. */
export function idempotencyKeyOf(request: IncomingMessage): string | undefined {
  return header(request, 'idempotency-key').replace(/^"(.*)"$/, '$1') || undefined;
}

/** Repeats of a parameter that takes a list are its items. */
function queryFields({ inputs }: Operation, url: URL): Field[] {
  const parameters = queryParameters(url);
  const lists = inputs.filter(({ type }) => isListType(getNullableType(type))).map(({ name }) => name);
  return [
    ...parameters.filter(([name]) => !lists.includes(name)),
    ...lists.flatMap<Field>((list) => {
      const items = parameters.filter(([name]) => name === list).map(([, value]) => value);
      return items.length === 0 ? [] : [[list, items.length === 1 ? items[0] : items]];
    }),
  ];
}

/** Values are compared once read, so `5` and `"5"` agree. A null gives way to a value. */
function merge({ inputs }: Operation, fields: Field[]): Record<string, unknown> {
  const input = new Map<string, unknown>();
  for (const [name, given] of fields) {
    const value = readInput(inputs, { [name]: given })[name];
    const earlier = input.get(name) ?? null;
    if (earlier === null) input.set(name, value);
    else if (!isDeepStrictEqual(earlier, value ?? earlier))
      throw badInput(name, `"${name}" is given twice, with different values. Give it once.`);
  }
  return Object.fromEntries(input);
}

/** An operation's input, gathered from the path, the query string, the body and the headers. */
export async function inputOf(
  { entry: operation, parameters }: Match,
  request: IncomingMessage,
  url: URL,
): Promise<Record<string, unknown>> {
  const fields = [...parameters, ...queryFields(operation, url), ...(await bodyFields(request))];
  const key = idempotencyKeyOf(request);
  if (key && takes(operation, IDEMPOTENCY_INPUT)) fields.push([IDEMPOTENCY_INPUT, key]);
  const input = merge(operation, fields);

  // EventSource reconnects to its first URL, whose cursor is stale by then.
  const lastEventId = header(request, 'last-event-id');
  if (lastEventId && operation.kind === 'subscription' && takes(operation, CURSOR_INPUT))
    input[CURSOR_INPUT] = lastEventId;
  return input;
}
