import type pg from 'pg';

interface Shape {
  columns: string;
  keys: string[];
  blank: Record<string, unknown>;
}

const shapes = new WeakMap<object, Shape>();

function shapeOf(statement: object, fields: pg.FieldDef[]): Shape {
  const columns = fields.map(({ name }) => name).join();
  const known = shapes.get(statement);
  if (known?.columns === columns) return known;
  const keys = fields.map(({ name }) =>
    name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()),
  );
  // An object that is given many keys one by one becomes a slow hash table. A copy of a parsed one does not.
  const blank = JSON.parse(
    JSON.stringify(Object.fromEntries(keys.map((key) => [key, null]))),
  ) as Shape['blank'];
  shapes.set(statement, { columns, keys, blank });
  return { columns, keys, blank };
}

/** A statement's result as objects, with its columns in camel case. */
export function toRows<Row>(statement: object, { fields, rows }: pg.QueryArrayResult): Row[] {
  if (rows.length === 0) return [];
  const { keys, blank } = shapeOf(statement, fields);
  return rows.map((values) => {
    const row = { ...blank };
    for (let index = 0; index < keys.length; index++)
      if (values[index] !== null) row[keys[index] as string] = values[index];
    return row as Row;
  });
}
