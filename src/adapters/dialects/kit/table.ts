import { type Found as FoundEntry, pathTable } from '../../path-table.js';

export type Found<Entry> = FoundEntry<Entry> & { method: string };

/** Finds the entries named like `GET /agents/:id` that a path matches, the most literal first. */
export function tableOf<Entry extends { name: string }>(
  entries: Entry[],
): (segments: string[]) => Found<Entry>[] {
  const find = pathTable(entries, ({ name }) => name.split(' ')[1] ?? '');
  return (segments) =>
    find(segments).map((found) => ({ ...found, method: found.entry.name.split(' ')[0] ?? '' }));
}
