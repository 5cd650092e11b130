import type { ObjectRef } from '@pothos/core';
import type { CountedPage } from '../resolvers/sql-paging.js';
import { builder } from './builder.js';
import { connectionOf, type Types } from './conventions.js';

export const OFFSET = { description: 'How many items to skip, from the start or from `after`.' };

/** A connection that also tells the length of its list. */
export function countedConnectionOf<Shape, Parent>(
  type: ObjectRef<Types, Shape, Parent>,
  name = type.name,
): ObjectRef<Types, CountedPage<Shape>> {
  const connection = connectionOf(type, name) as unknown as ObjectRef<Types, CountedPage<Shape>>;
  builder.objectField(connection, 'totalCount', (t) =>
    t.int({ description: 'How many items the whole list has.', resolve: (page) => page.count() }),
  );
  return connection;
}
