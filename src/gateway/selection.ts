import {
  type DocumentNode,
  type GraphQLObjectType,
  type GraphQLSchema,
  isAbstractType,
  Kind,
  type OperationDefinitionNode,
  print,
  separateOperations,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';

/** What an operation asks for, apart from its root fields' arguments. */
export interface Selection {
  /** Every field that it can reach, once for each concrete type that may hold it. */
  fields: { type: GraphQLObjectType; name: string }[];
  /** Equal for two operations that give the same result for the same root value and `variables`. */
  shape: string;
  /** The variables that it uses below the root. */
  variables: string[];
}

function analyse(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): Selection {
  const typeInfo = new TypeInfo(schema);
  const fields: Selection['fields'] = [];
  const variables = new Set<string>();
  const root = schema.getRootType(operation.operation);

  const stripped = visit(
    separateOperations(document)[operation.name?.value ?? ''] ?? document,
    visitWithTypeInfo(typeInfo, {
      VariableDefinition: (node) => (node.defaultValue ? false : null),
      Variable: ({ name }) => void variables.add(name.value),
      Field(node) {
        const parent = typeInfo.getParentType();
        const types = !parent ? [] : isAbstractType(parent) ? schema.getPossibleTypes(parent) : [parent];
        if (node.name.value !== '__typename')
          fields.push(...types.map((type) => ({ type, name: node.name.value })));
        return parent === root ? { ...node, arguments: [] } : undefined;
      },
    }),
  );
  const unnamed = stripped.definitions.map((node) =>
    node.kind === Kind.OPERATION_DEFINITION ? { ...node, name: undefined } : node,
  );
  return { fields, shape: unnamed.map(print).join('\n'), variables: [...variables] };
}

const selections = new WeakMap<GraphQLSchema, WeakMap<OperationDefinitionNode, Selection>>();

export function selectionOf(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): Selection {
  const forSchema = selections.get(schema) ?? new WeakMap<OperationDefinitionNode, Selection>();
  const selection = forSchema.get(operation) ?? analyse(schema, document, operation);
  selections.set(schema, forSchema.set(operation, selection));
  return selection;
}
