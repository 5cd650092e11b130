import type { Tool } from '@modelcontextprotocol/server';
import { GraphQLInt, GraphQLScalarType, GraphQLString } from 'graphql';
import { inputSchema } from '../catalog/json-schema.js';
import type { OperationInput } from '../catalog/operation.js';

export const SEARCH_TOOLS = 'search_tools';
export const CALL_TOOL = 'call_tool';

export const DEFAULT_MATCHES = 3;
export const MAX_MATCHES = 20;

export const SEARCH_INPUTS: OperationInput[] = [
  {
    name: 'query',
    type: GraphQLString,
    required: true,
    description: "A few words for what you want to do, or a tool's name, or a domain.",
  },
  {
    name: 'first',
    type: GraphQLInt,
    required: false,
    description: `How many to return in full: ${DEFAULT_MATCHES} by default, ${MAX_MATCHES} at most.`,
  },
];

const NAME: OperationInput = {
  name: 'name',
  type: GraphQLString,
  required: true,
  description: "The tool's name.",
};
const ARGUMENTS: OperationInput = {
  name: 'arguments',
  type: new GraphQLScalarType({ name: 'JSON' }),
  required: false,
  description: "The tool's arguments, as its input schema describes them.",
};
export const CALL_INPUTS = [NAME, ARGUMENTS];

/** The two tools that reach all those which are not listed. */
export function metaTools(domains: string[]): Tool[] {
  const call = inputSchema(CALL_INPUTS);
  return [
    {
      name: SEARCH_TOOLS,
      description: `Finds tools, most of which are not listed, and returns their full schemas. Run one with ${CALL_TOOL}. Domains: ${domains.join(', ')}.`,
      inputSchema: inputSchema(SEARCH_INPUTS),
      outputSchema: {
        type: 'object',
        properties: { tools: { type: 'array' }, otherMatches: { type: 'array' } },
      },
      annotations: { readOnlyHint: true },
    },
    {
      name: CALL_TOOL,
      description: `Runs any tool that ${SEARCH_TOOLS} found, and returns its result.`,
      inputSchema: {
        ...call,
        properties: { ...call.properties, arguments: { type: 'object', description: ARGUMENTS.description } },
      },
      outputSchema: { type: 'object' },
      annotations: { destructiveHint: true },
    },
  ] as Tool[];
}
