export interface Found<Entry> {
  entry: Entry;
  method: string;
  parameters: Map<string, string>;
}

function isParameter(part: string): boolean {
  return part.startsWith(':');
}

/** Finds the entries named like `GET /agents/:id` that a path matches, the most literal first. */
export function tableOf<Entry extends { name: string }>(
  entries: Entry[],
): (segments: string[]) => Found<Entry>[] {
  const templates = entries
    .map((entry) => {
      const [method = '', path = ''] = entry.name.split(' ');
      const parts = path.replace(/\/$/, '').split('/');
      return { entry, method, parts, rank: parts.map((part) => Number(isParameter(part))).join('') };
    })
    .toSorted((one, other) => one.rank.localeCompare(other.rank));

  return (segments) =>
    templates
      .filter(
        ({ parts }) =>
          parts.length === segments.length &&
          parts.every((part, index) => (isParameter(part) ? segments[index] : part === segments[index])),
      )
      .map(({ entry, method, parts }) => ({
        entry,
        method,
        parameters: new Map(
          parts.flatMap((part, index) => (isParameter(part) ? [[part.slice(1), segments[index] ?? '']] : [])),
        ),
      }));
}
