import {
  type FieldNode,
  getNamedType,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLObjectType,
  isAbstractType,
  isCompositeType,
  Kind,
  type SelectionNode,
  TypeNameMetaFieldDef,
} from 'graphql';
import type { Catalog } from './catalog.js';
import type { Operation } from './operation.js';

/** One key of a result, with fragments already merged in. */
export interface ResultField {
  key: string;
  field: GraphQLField<unknown, unknown>;
  /** One for each type that its value can have. None for a scalar or an enum. */
  objects: ResultObject[];
}

export interface ResultObject {
  type: GraphQLObjectType;
  fields: ResultField[];
}

/** The forms that an operation's result can take: one, unless the result is a union. */
export function resultTree({ schema }: Catalog, operation: Operation): ResultObject[] {
  const fragments = operation.document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);

  function concreteTypes(type: GraphQLCompositeType): readonly GraphQLObjectType[] {
    return isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
  }

  function selectedOn(type: GraphQLObjectType, selections: readonly SelectionNode[]): FieldNode[] {
    return selections.flatMap((node) => {
      if (node.kind === Kind.FIELD) return node;
      const fragment =
        node.kind === Kind.INLINE_FRAGMENT
          ? node
          : fragments.find(({ name }) => name.value === node.name.value);
      const condition = schema.getType(
        fragment?.typeCondition?.name.value ?? type.name,
      ) as GraphQLCompositeType;
      return fragment && concreteTypes(condition).includes(type)
        ? selectedOn(type, fragment.selectionSet.selections)
        : [];
    });
  }

  function objectOf(type: GraphQLObjectType, selections: readonly SelectionNode[]): ResultObject {
    const merged = new Map<string, { name: string; below: SelectionNode[] }>();
    for (const { alias, name, selectionSet } of selectedOn(type, selections)) {
      const key = (alias ?? name).value;
      merged.set(key, {
        name: name.value,
        below: [...(merged.get(key)?.below ?? []), ...(selectionSet?.selections ?? [])],
      });
    }
    const fields = [...merged].map(([key, { name, below }]) => {
      const field = type.getFields()[name] ?? TypeNameMetaFieldDef;
      const named = getNamedType(field.type);
      return {
        key,
        field,
        objects: isCompositeType(named) ? concreteTypes(named).map((each) => objectOf(each, below)) : [],
      };
    });
    return { type, fields };
  }

  const { operation: kind, selectionSet } = operation.definition;
  return operation.resultPath.reduce(
    (objects, key) => objects[0]?.fields.find((field) => field.key === key)?.objects ?? [],
    [objectOf(schema.getRootType(kind) as GraphQLObjectType, selectionSet.selections)],
  );
}
