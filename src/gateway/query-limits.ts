import {
  type DocumentNode,
  type FieldNode,
  getNamedType,
  GraphQLError,
  type GraphQLNamedType,
  type GraphQLSchema,
  isInterfaceType,
  isObjectType,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { QUERY_LIMITS } from '../platform/limits.js';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../resolvers/paging.js';

type Size = typeof QUERY_LIMITS;
const NOTHING: Size = { depth: 0, aliases: 0, cost: 0 };

const ADVICE: Record<keyof Size, string> = {
  depth: 'Nest it less deeply.',
  aliases: 'Split it into several requests.',
  cost: 'Give nested lists a small "first", written in the document.',
};

// A size in a variable counts as the largest, so that the verdict holds for every use of the document.
function pageSizeOf({ arguments: given }: FieldNode): number {
  const sizes = given?.filter(({ name }) => name.value === 'first' || name.value === 'last') ?? [];
  const counted = sizes.map(({ value }) =>
    value.kind === Kind.INT ? Math.min(Number(value.value), MAX_PAGE_SIZE) : MAX_PAGE_SIZE,
  );
  return counted.length > 0 ? Math.max(1, ...counted) : DEFAULT_PAGE_SIZE;
}

/** The errors of a valid document that asks for too much. It takes time in proportion to the document's length. */
export function exceededLimits(schema: GraphQLSchema, { definitions }: DocumentNode): GraphQLError[] {
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  const measured = new Map<SelectionSetNode, Size>();

  function sizeOfField(node: FieldNode, parent: GraphQLNamedType | null | undefined): Size {
    const field =
      isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[node.name.value] : undefined;
    const below = node.selectionSet ? sizeOfSet(node.selectionSet, getNamedType(field?.type)) : NOTHING;
    const times = field?.args.some(({ name }) => name === 'first') ? pageSizeOf(node) : 1;
    return {
      // Introspection is not among a type's fields. Tools nest it deeply, and graphql-js bounds that.
      depth: field ? below.depth + 1 : 1,
      aliases: below.aliases + (node.alias ? 1 : 0),
      cost: below.cost * times + 1,
    };
  }

  function sizeOf(node: SelectionNode, parent: GraphQLNamedType | null | undefined): Size {
    if (node.kind === Kind.FIELD) return sizeOfField(node, parent);
    const fragment =
      node.kind === Kind.INLINE_FRAGMENT
        ? node
        : fragments.find(({ name }) => name.value === node.name.value);
    if (!fragment) return NOTHING;
    return sizeOfSet(
      fragment.selectionSet,
      fragment.typeCondition ? schema.getType(fragment.typeCondition.name.value) : parent,
    );
  }

  function sizeOfSet(set: SelectionSetNode, parent: GraphQLNamedType | null | undefined): Size {
    const size =
      measured.get(set) ??
      set.selections
        .map((node) => sizeOf(node, parent))
        .reduce((a, b) => ({
          depth: Math.max(a.depth, b.depth),
          aliases: a.aliases + b.aliases,
          cost: a.cost + b.cost,
        }));
    measured.set(set, size);
    return size;
  }

  return definitions.flatMap((node) => {
    if (node.kind !== Kind.OPERATION_DEFINITION) return [];
    const size = sizeOfSet(node.selectionSet, schema.getRootType(node.operation));
    return (Object.keys(QUERY_LIMITS) as (keyof Size)[])
      .filter((limit) => size[limit] > QUERY_LIMITS[limit])
      .map((limit) => {
        const message = `The operation is over the limit on ${limit}: ${size[limit]}, of ${QUERY_LIMITS[limit]} allowed. ${ADVICE[limit]}`;
        return new GraphQLError(message, { nodes: node, extensions: { code: 'TOO_LARGE', limit } });
      });
  });
}
