import { type DocumentNode, Kind, type SelectionSetNode } from 'graphql';

/**
 * The root field that a valid operation selects, by its name in the schema and never its alias. An operation with more
 * than one is `(several)`, since their combinations have no bound.
 */
export function rootFieldOf({ definitions }: DocumentNode, root: SelectionSetNode): string {
  const [fields, sets] = [new Set<string>(), new Set([root])];
  for (const { selections } of sets) {
    for (const selection of selections) {
      if (selection.kind === Kind.FIELD) fields.add(selection.name.value);
      else if (selection.kind === Kind.INLINE_FRAGMENT) sets.add(selection.selectionSet);
      else
        for (const definition of definitions)
          if (definition.kind === Kind.FRAGMENT_DEFINITION && definition.name.value === selection.name.value)
            sets.add(definition.selectionSet);
    }
  }
  fields.delete('__typename');
  const [first = '__typename'] = fields;
  return fields.size > 1 ? '(several)' : first;
}
