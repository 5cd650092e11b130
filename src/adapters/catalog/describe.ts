import { sep } from 'node:path';
import {
  type DocumentNode,
  type FieldNode,
  getNullableType,
  getOperationAST,
  type GraphQLInputType,
  type GraphQLSchema,
  isCompositeType,
  isInputObjectType,
  isNonNullType,
  isRequiredInputField,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  typeFromAST,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import { validateDocument } from '../../gateway/documents.js';
import { declared, withoutDeclarations } from './directives.js';
import type { Operation, OperationInput } from './operation.js';
import { BUILT_IN_OPERATIONS, type OperationSource, type Sources } from './sources.js';

function fieldsOf({ selectionSet }: OperationDefinitionNode | FieldNode): FieldNode[] {
  return selectionSet?.selections.filter((node) => node.kind === Kind.FIELD) ?? [];
}

function keyOf(field: FieldNode): string {
  return (field.alias ?? field.name).value;
}

function declaredResultPath(parent: OperationDefinitionNode | FieldNode): string[] | undefined {
  for (const field of fieldsOf(parent)) {
    const rest = declared('result', field) ? [] : declaredResultPath(field);
    if (rest) return [keyOf(field), ...rest];
  }
  return undefined;
}

/** An operation with the fragments that it uses. */
function documentOf(node: OperationDefinitionNode, fragments: Sources['fragments']): DocumentNode {
  const used = new Set<string>();
  function collect(set: SelectionSetNode | undefined): void {
    for (const selection of set?.selections ?? []) {
      if (selection.kind !== Kind.FRAGMENT_SPREAD) collect(selection.selectionSet);
      else if (!used.has(selection.name.value)) {
        used.add(selection.name.value);
        collect(fragments.find(({ name }) => name.value === selection.name.value)?.selectionSet);
      }
    }
  }
  collect(node.selectionSet);
  const definitions = [node, ...fragments.filter(({ name }) => used.has(name.value))];
  return withoutDeclarations({ kind: Kind.DOCUMENT, definitions });
}

/** A variable is described by the argument or input field that it is passed to. */
function variableDescriptions(schema: GraphQLSchema, document: DocumentNode): Map<string, string> {
  const descriptions = new Map<string, string>();
  const typeInfo = new TypeInfo(schema);
  visit(
    document,
    visitWithTypeInfo(typeInfo, {
      Argument({ value }) {
        if (value.kind === Kind.VARIABLE)
          descriptions.set(value.name.value, typeInfo.getArgument()?.description ?? '');
      },
      ObjectField({ name, value }) {
        const parent = getNullableType(typeInfo.getParentInputType());
        if (value.kind !== Kind.VARIABLE || !isInputObjectType(parent)) return;
        descriptions.set(value.name.value, parent.getFields()[name.value]?.description ?? '');
      },
    }),
  );
  return descriptions;
}

function inputsOf(
  schema: GraphQLSchema,
  node: OperationDefinitionNode,
  document: DocumentNode,
): OperationInput[] {
  const descriptions = variableDescriptions(schema, document);
  return (node.variableDefinitions ?? []).flatMap(
    ({ variable, type: typeNode, defaultValue, description }) => {
      const name = variable.name.value;
      const type = typeFromAST(schema, typeNode) as GraphQLInputType;
      const object = getNullableType(type);
      if (name !== 'input') {
        const required = isNonNullType(type) && !defaultValue;
        return { name, type, required, description: description?.value ?? descriptions.get(name) ?? '' };
      }
      if (!isInputObjectType(object))
        throw new Error('$input must be an input object, whose fields become its inputs.');
      return Object.values(object.getFields()).map((field) => ({
        name: field.name,
        type: field.type,
        required: isRequiredInputField(field),
        description: field.description ?? '',
      }));
    },
  );
}

function routeOf(
  node: OperationDefinitionNode,
  commandName: string,
  inputs: OperationInput[],
): Operation['route'] {
  const changes = node.operation === 'mutation';
  const { method, path, status } = declared('route', node) ?? {
    method: changes ? 'POST' : 'GET',
    path: `/operations/${commandName}`,
    status: 200,
  };
  if (changes === (method === 'GET'))
    throw new Error(`A ${node.operation} cannot have the method ${method}.`);
  if (!/^(\/([\w-]+|\{\w+\}))+$/.test(path)) throw new Error(`"${path}" is not a path such as /things/{id}.`);
  const parameters = path.match(/(?<=\{)\w+(?=\})/g) ?? [];
  const unknown = parameters.find((parameter) => !inputs.some(({ name }) => name === parameter));
  if (unknown) throw new Error(`{${unknown}} in its path is not one of its inputs.`);
  return { method, path: `/v1${path}`, status, parameters };
}

/** Checks an operation against the schema and works out how the doors present it. Throws what is wrong. */
export function describeOperation(
  schema: GraphQLSchema,
  { node, domain, file }: OperationSource,
  { fragments }: Sources,
): Operation {
  const name = node.name?.value;
  if (!name) throw new Error('An operation needs a name.');
  const document = documentOf(node, fragments);
  // A test validates the built-in ones, so that no command has to wait for it.
  const [invalid] = file.startsWith(BUILT_IN_OPERATIONS + sep) ? [] : validateDocument(schema, document);
  if (invalid) throw invalid;

  const roots = fieldsOf(node);
  const [first, second] = roots;
  const root =
    first && !second ? schema.getRootType(node.operation)?.getFields()[first.name.value] : undefined;
  const isObject = root && first && isCompositeType(getNullableType(root.type));
  const words = (name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z\d]+/g) ?? []).map((word) => word.toLowerCase());
  const inputs = inputsOf(schema, node, document);

  return {
    name,
    methodName: name.charAt(0).toLowerCase() + name.slice(1),
    toolName: words.join('_'),
    commandName: words.join('-'),
    kind: node.operation,
    domain,
    description: node.description?.value ?? root?.description ?? words.join(' '),
    document,
    definition: getOperationAST(document) as OperationDefinitionNode,
    rootFields: roots.map((field) => field.name.value),
    inputs,
    variables: node.variableDefinitions?.map(({ variable }) => variable.name.value) ?? [],
    resultPath: declaredResultPath(node) ?? (isObject ? [keyOf(first)] : []),
    whenNull: {
      code: 'NOT_FOUND',
      message: `There is no such ${first?.name.value ?? 'object'}, or you may not see it. Check its name or id.`,
      ...declared('whenNull', node),
    },
    route: routeOf(node, words.join('-'), inputs),
    everyday: declared('everyday', node) !== undefined,
    destructive: declared('destructive', node) !== undefined,
  };
}
