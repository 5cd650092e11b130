import {
  getNullableType,
  type GraphQLInputType,
  type GraphQLOutputType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isRequiredInputField,
} from 'graphql';
import type { Catalog } from './catalog.js';
import type { Operation, OperationInput } from './operation.js';
import { type ResultField, type ResultObject, resultTree } from './result-tree.js';

export interface JsonSchema {
  type?: string | string[];
  description?: string;
  format?: string;
  enum?: string[];
  const?: string;
  items?: JsonSchema;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: boolean;
  anyOf?: JsonSchema[];
}

/** A scalar that is not here may be any JSON. */
const SCALARS: Record<string, JsonSchema> = {
  String: { type: 'string' },
  ID: { type: 'string' },
  AgentRef: { type: 'string' },
  Credits: { type: 'string' },
  Usd: { type: 'string' },
  DateTime: { type: 'string', format: 'date-time' },
  Int: { type: 'integer' },
  Float: { type: 'number' },
  Boolean: { type: 'boolean' },
};

export function inputTypeSchema(wrapped: GraphQLInputType, within: string[] = []): JsonSchema {
  const type = getNullableType(wrapped);
  if (isListType(type)) return { type: 'array', items: inputTypeSchema(type.ofType, within) };
  if (isEnumType(type)) return { type: 'string', enum: type.getValues().map(({ name }) => name) };
  if (!isInputObjectType(type))
    return ['Credits', 'Usd'].includes(type.name)
      ? { type: ['string', 'number'] }
      : { ...SCALARS[type.name] };
  if (within.includes(type.name)) return { type: 'object' };
  const fields = Object.values(type.getFields()).map((field) => ({
    ...field,
    required: isRequiredInputField(field),
    description: field.description ?? '',
  }));
  return inputSchema(fields, [...within, type.name]);
}

export function inputSchema(inputs: OperationInput[], within: string[] = []): JsonSchema {
  const properties = inputs.map(({ name, type, description }) => [
    name,
    { ...inputTypeSchema(type, within), description },
  ]);
  const required = inputs.filter((input) => input.required).map(({ name }) => name);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

function orNull(schema: JsonSchema): JsonSchema {
  if (schema.anyOf) return { anyOf: [...schema.anyOf, { type: 'null' }] };
  return typeof schema.type === 'string' ? { ...schema, type: [schema.type, 'null'] } : schema;
}

// Enums and unions grow between releases, so a result's schema lists their members and forbids no others.
function valueSchema(wrapped: GraphQLOutputType, objects: ResultObject[]): JsonSchema {
  const type = getNullableType(wrapped);
  let schema: JsonSchema;
  if (isListType(type)) schema = { type: 'array', items: valueSchema(type.ofType, objects) };
  else if (isEnumType(type))
    schema = {
      type: 'string',
      description: `Such as ${type
        .getValues()
        .map(({ name }) => name)
        .join(', ')}.`,
    };
  else schema = isLeafType(type) ? { ...SCALARS[type.name] } : objectsSchema(objects);
  return isNonNullType(wrapped) ? schema : orNull(schema);
}

function fieldSchema({ field, objects }: ResultField, { type }: ResultObject): JsonSchema {
  if (field.name === '__typename') return { type: 'string', const: type.name };
  const schema = valueSchema(field.type, objects);
  return { ...schema, description: [field.description, schema.description].filter(Boolean).join(' ') };
}

function objectsSchema(objects: ResultObject[]): JsonSchema {
  const forms = objects.map((object) => ({
    type: 'object',
    properties: Object.fromEntries(object.fields.map((field) => [field.key, fieldSchema(field, object)])),
    required: object.fields.map(({ key }) => key),
  }));
  const [only, another] = forms;
  return only && !another ? only : { anyOf: [...forms, { type: 'object' }] };
}

/** The schema of an operation's result, or of one event of a subscription. Its root is always an object. */
export function resultSchema(catalog: Catalog, operation: Operation): JsonSchema {
  return { type: 'object', ...objectsSchema(resultTree(catalog, operation)) };
}
