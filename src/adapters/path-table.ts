export interface Found<Entry> {
  entry: Entry;
  /** The path's parameters, decoded. */
  parameters: Map<string, string>;
}

/** The name in a segment such as `{id}`, as OpenAPI writes it, or `:id`, as the dialects' references do. */
export function parameterIn(segment: string): string | undefined {
  return /^[:{](\w+)\}?$/.exec(segment)?.[1];
}

/** Finds the entries whose template a path matches, whatever their method, the most literal first. */
export function pathTable<Entry>(
  entries: Entry[],
  templateOf: (entry: Entry) => string,
): (segments: string[]) => Found<Entry>[] {
  const templates = entries
    .map((entry) => {
      const parts = templateOf(entry).replace(/\/$/, '').split('/');
      const names = parts.map(parameterIn);
      return { entry, parts, names, rank: names.map((name) => (name ? 1 : 0)).join('') };
    })
    .toSorted((one, other) => one.rank.localeCompare(other.rank));

  return (segments) =>
    templates
      .filter(
        ({ parts, names }) =>
          parts.length === segments.length &&
          parts.every((part, index) => (names[index] ? segments[index] : part === segments[index])),
      )
      .map(({ entry, names }) => ({
        entry,
        parameters: new Map(names.flatMap((name, index) => (name ? [[name, segments[index] ?? '']] : []))),
      }));
}
