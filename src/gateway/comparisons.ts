import { type DocumentNode, type FieldNode, Kind, type SelectionSetNode, visit } from 'graphql';

function pairsOf(count: number): number {
  return (count * (count - 1)) / 2;
}

/** The fields that share one object of the result, by their name there, and how many fragments brought them. */
function merge(
  sets: SelectionSetNode[],
  fragments: Map<string, SelectionSetNode>,
): { groups: FieldNode[][]; spreads: number } {
  const groups = new Map<string, FieldNode[]>();
  const spread = new Set<string>();
  // A set visits what is added to it on the way, and each thing once, so a cycle of fragments ends.
  const reached = new Set(sets);
  for (const { selections } of reached) {
    for (const node of selections) {
      if (node.kind === Kind.INLINE_FRAGMENT) reached.add(node.selectionSet);
      else if (node.kind === Kind.FRAGMENT_SPREAD) {
        spread.add(node.name.value);
        const fragment = fragments.get(node.name.value);
        if (fragment) reached.add(fragment);
      } else {
        const name = (node.alias ?? node.name).value;
        const group = groups.get(name) ?? [];
        groups.set(name, group);
        group.push(node);
      }
    }
  }
  return { groups: [...groups.values()], spreads: spread.size };
}

/**
 * Estimates the comparisons that it takes to check that a document's fields can be merged: one for each field, each
 * pair of fragments, and each pair of fields with one name and each of their arguments. It stops once past `most`.
 */
export function countComparisons(document: DocumentNode, most: number): number {
  const fragments = new Map<string, SelectionSetNode>();
  const pending: SelectionSetNode[][] = [];
  visit(document, {
    FragmentDefinition: ({ name, selectionSet }) => void fragments.set(name.value, selectionSet),
    SelectionSet: (set) => void pending.push([set]),
  });

  let count = 0;
  for (let sets = pending.pop(); sets && count <= most; sets = pending.pop()) {
    const { groups, spreads } = merge(sets, fragments);
    count += pairsOf(spreads);
    for (const fields of groups) {
      const given = fields.reduce((sum, field) => sum + (field.arguments?.length ?? 0), 0);
      count += fields.length + pairsOf(fields.length) + given * (fields.length - 1);
      if (fields.length > 1) pending.push(fields.flatMap(({ selectionSet }) => selectionSet ?? []));
    }
  }
  return count;
}
