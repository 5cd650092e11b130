import {
  type ASTNode,
  coerceInputValue,
  type DocumentNode,
  GraphQLError,
  type GraphQLInputType,
  type GraphQLSchema,
  isNonNullType,
  type OperationDefinitionNode,
  typeFromAST,
  visit,
} from 'graphql';
import { badInput } from '../platform/errors.js';

const NAMED_FIELD = /^Field "(?:\w+\.)?(\w+)" (?:of required type|is not defined by type)/;

/** The argument or input field that a node of the document belongs to. */
function fieldHolding(document: DocumentNode, target: ASTNode | undefined): string | undefined {
  const start = target?.loc?.start ?? -1;
  let field: string | undefined;
  const narrow = ({ loc, name }: { loc?: { start: number; end: number }; name: { value: string } }): void => {
    if (loc && loc.start <= start && start < loc.end) field = name.value;
  };
  visit(document, { Argument: narrow, ObjectField: narrow });
  return field;
}

/** A syntax or validation error, with the API's code and the field at fault. */
export function asInputError(error: GraphQLError, document?: DocumentNode): GraphQLError {
  const field =
    NAMED_FIELD.exec(error.message)?.[1] ?? (document && fieldHolding(document, error.nodes?.[0]));
  const { nodes, source, positions } = error;
  const extensions = { code: 'BAD_USER_INPUT', field: field ?? 'query' };
  return new GraphQLError(error.message, { nodes, source, positions, extensions });
}

/**
 * Says what is wrong with variables that graphql-js refused. Its own errors name no field, and repeat
 * the whole value, which may be large or secret.
 */
export function explainVariables(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown>,
): GraphQLError[] {
  const errors: GraphQLError[] = [];
  for (const definition of operation.variableDefinitions ?? []) {
    const name = definition.variable.name.value;
    const type = typeFromAST(schema, definition.type) as GraphQLInputType;
    if (variables[name] === undefined) {
      if (isNonNullType(type) && !definition.defaultValue)
        errors.push(badInput(name, `"${name}" is required.`));
      continue;
    }
    coerceInputValue(variables[name], type, (path, value, { message, originalError }) => {
      const named = NAMED_FIELD.exec(message)?.[1];
      const field = named ?? path.findLast((step) => typeof step === 'string') ?? name;
      if (value === null || (named && message.includes('of required type'))) {
        errors.push(badInput(field, `"${field}" is required.`));
      } else {
        errors.push(
          badInput(field, named ? message : `"${field}" is not valid. ${originalError?.message ?? message}`),
        );
      }
    });
  }
  return errors.slice(0, 20);
}
