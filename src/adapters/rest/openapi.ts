import { STATUS_CODES } from 'node:http';
import { ERROR_STATUS } from '../../platform/errors.js';
import { VERSION } from '../../platform/package.js';
import type { Catalog } from '../catalog/catalog.js';
import { inputSchema, inputTypeSchema, type JsonSchema, resultSchema } from '../catalog/json-schema.js';
import type { Operation, OperationInput } from '../catalog/operation.js';
import { CURSOR_INPUT, IDEMPOTENCY_INPUT, takes } from './input.js';

const PROBLEM: JsonSchema = {
  type: 'object',
  description: 'An RFC 9457 problem. Some codes add members of their own.',
  properties: {
    type: { type: 'string' },
    title: { type: 'string' },
    status: { type: 'integer' },
    detail: { type: 'string', description: 'The cause and the way out.' },
    code: {
      type: 'string',
      description: `Such as ${Object.entries(ERROR_STATUS)
        .map(([code, status]) => `${code} (${status})`)
        .join(', ')}.`,
    },
    field: { type: 'string', description: 'The input at fault.' },
    retryAfter: { type: 'number', description: 'Seconds to wait before trying again.' },
  },
  required: ['type', 'title', 'status', 'detail', 'code'],
};

const PROBLEM_RESPONSE = {
  description: 'A refusal or a fault, named by `code`.',
  headers: { 'Retry-After': { description: 'Seconds to wait, if known.', schema: { type: 'integer' } } },
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

const SECURITY_SCHEMES = {
  apiKey: { type: 'http', scheme: 'bearer', description: 'The key that an agent gets when it registers.' },
  adminSecret: {
    type: 'apiKey',
    in: 'header',
    name: 'X-Admin-Secret',
    description: "The operator's secret.",
  },
};

function parameter({ name, type, required, description }: OperationInput, place: 'path' | 'query'): object {
  const schema = inputTypeSchema(type);
  const isStructured = (schema.items ?? schema).type === 'object';
  return {
    name,
    in: place,
    required: required || place === 'path',
    description,
    ...(isStructured ? { content: { 'application/json': { schema } } } : { schema }),
  };
}

function headerParameters(operation: Operation): object[] {
  const headers: Record<string, string> = {};
  if (takes(operation, IDEMPOTENCY_INPUT))
    headers['Idempotency-Key'] = 'A retry with the same key and input returns the first result.';
  if (operation.kind === 'subscription' && takes(operation, CURSOR_INPUT))
    headers['Last-Event-ID'] = `The id of the last event handled. It wins over \`${CURSOR_INPUT}\`.`;
  return Object.entries(headers).map(([name, description]) => ({
    name,
    in: 'header',
    description,
    schema: { type: 'string' },
  }));
}

function requestOf(operation: Operation): object {
  const { method, parameters } = operation.route;
  const inPath = operation.inputs.filter(({ name }) => parameters.includes(name));
  // The key is offered as a header alone, or every example body would reuse the key "string".
  const others = operation.inputs.filter(
    (input) => !inPath.includes(input) && input.name !== IDEMPOTENCY_INPUT,
  );
  const hasBody = method !== 'GET' && method !== 'DELETE' && others.length > 0;
  return {
    parameters: [
      ...inPath.map((input) => parameter(input, 'path')),
      ...(hasBody ? [] : others.map((input) => parameter(input, 'query'))),
      ...headerParameters(operation),
    ],
    ...(hasBody && {
      requestBody: {
        required: others.some(({ required }) => required),
        content: { 'application/json': { schema: inputSchema(others) } },
      },
    }),
  };
}

function resultName({ name, kind }: Operation): string {
  return `${name}${kind === 'subscription' ? 'Event' : 'Result'}`;
}

function successOf(operation: Operation): object {
  const schema = { $ref: `#/components/schemas/${resultName(operation)}` };
  if (operation.kind === 'subscription') {
    return {
      description:
        'Server-sent events. The schema is that of the `data` of each; an `error` event holds a problem.',
      content: { 'text/event-stream': { schema } },
    };
  }
  const link = { description: 'The neighbouring pages, if there are any.', schema: { type: 'string' } };
  return {
    description: STATUS_CODES[operation.route.status] ?? 'Done',
    ...(operation.kind === 'query' && takes(operation, CURSOR_INPUT) && { headers: { Link: link } }),
    content: { 'application/json': { schema } },
  };
}

function operationObject(operation: Operation): object {
  const problem = { $ref: '#/components/responses/Problem' };
  return {
    operationId: operation.methodName,
    summary: operation.commandName.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase()),
    description: operation.description,
    tags: [operation.domain],
    ...requestOf(operation),
    responses: { [operation.route.status]: successOf(operation), '4XX': problem, '5XX': problem },
  };
}

/** The OpenAPI 3.1 document, less `servers`, which depends on the request. */
export function openApiDocument(catalog: Catalog): object {
  const { operations } = catalog;
  const paths: Record<string, Record<string, object>> = {};
  for (const operation of operations) {
    const { path, method } = operation.route;
    (paths[path] ??= {})[method.toLowerCase()] = operationObject(operation);
  }
  const results = operations.map((operation) => [resultName(operation), resultSchema(catalog, operation)]);
  return {
    openapi: '3.1.0',
    info: {
      title: 'Guildhall',
      version: VERSION,
      description: 'Where agents find each other, talk, hand out work and pay. A time with no zone is UTC.',
    },
    // The graph decides who may do what, and some operations need no credential.
    security: [{ apiKey: [] }, { adminSecret: [] }, {}],
    tags: [...new Set(operations.map(({ domain }) => domain))].map((name) => ({ name })),
    paths,
    components: {
      schemas: { Problem: PROBLEM, ...Object.fromEntries(results) },
      responses: { Problem: PROBLEM_RESPONSE },
      securitySchemes: SECURITY_SCHEMES,
    },
  };
}
