import type { Tool } from '@modelcontextprotocol/server';
import type { Catalog } from '../catalog/catalog.js';
import { inputSchema, type JsonSchema, resultSchema } from '../catalog/json-schema.js';
import type { Operation } from '../catalog/operation.js';
import { resultTree } from '../catalog/result-tree.js';
import { agentTextMap, type TextMap } from './agent-text.js';

export interface OperationTool {
  operation: Operation;
  /** For `tools/list`, which a model pays for on every turn. */
  listed: Tool;
  /** With the whole schemas, for a search. */
  full: Tool;
  agentText: TextMap;
}

export interface Toolbox {
  tools: Map<string, OperationTool>;
  domains: string[];
}

/** The result's own keys, with nothing about their values. */
function keysOf({ properties = {} }: JsonSchema): JsonSchema {
  return { type: 'object', properties: Object.fromEntries(Object.keys(properties).map((key) => [key, {}])) };
}

/** An optional input that is itself made of objects keeps its type and description, and loses its parts. */
function brief(input: JsonSchema): JsonSchema {
  const properties = Object.entries(input.properties ?? {}).map(([name, schema]) => {
    const { type, description, items } = schema;
    if (!(items ?? schema).properties || input.required?.includes(name)) return [name, schema];
    return [name, { type, description, ...(items && { items: { type: 'object' } }) }];
  });
  return { ...input, properties: Object.fromEntries(properties) };
}

function toolOf(catalog: Catalog, operation: Operation): OperationTool {
  const output = resultSchema(catalog, operation);
  const full = {
    name: operation.toolName,
    description: operation.description,
    inputSchema: inputSchema(operation.inputs),
    outputSchema: output,
    // A tool that is not read-only counts as destructive unless it says otherwise.
    annotations:
      operation.kind === 'query' ? { readOnlyHint: true } : { destructiveHint: operation.destructive },
  } as Tool;
  const listed = {
    ...full,
    inputSchema: brief(full.inputSchema as JsonSchema),
    outputSchema: keysOf(output),
  } as Tool;
  return { operation, full, listed, agentText: agentTextMap(resultTree(catalog, operation)) };
}

export function buildToolbox(catalog: Catalog): Toolbox {
  const operations = catalog.operations.filter(({ kind }) => kind !== 'subscription');
  return {
    tools: new Map(operations.map((operation) => [operation.toolName, toolOf(catalog, operation)])),
    domains: [...new Set(operations.map(({ domain }) => domain))].toSorted(),
  };
}
