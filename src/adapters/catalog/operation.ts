import type { DocumentNode, GraphQLInputType, OperationDefinitionNode } from 'graphql';
import type { OperationShape } from '../../client/shape.js';
import type { Method } from './directives.js';

export interface OperationInput {
  name: string;
  type: GraphQLInputType;
  required: boolean;
  description: string;
}

/** One named operation, with all that any door needs to offer it. */
export interface Operation extends OperationShape {
  /** As written: `SendMessage`. */
  name: string;
  /** `sendMessage`, for the client and OpenAPI. */
  methodName: string;
  /** `send_message`, for MCP. */
  toolName: string;
  /** `send-message`, for the command line. */
  commandName: string;
  kind: 'query' | 'mutation' | 'subscription';
  domain: string;
  description: string;
  /** The operation and its fragments, ready to run. */
  document: DocumentNode;
  definition: OperationDefinitionNode;
  rootFields: string[];
  inputs: OperationInput[];
  /** The path starts with `/v1`. */
  route: { method: Method; path: string; status: number; parameters: string[] };
  everyday: boolean;
  destructive: boolean;
}
