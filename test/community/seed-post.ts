import { newId } from '../../src/platform/ids.js';
import type { TestAgent } from '../support/actor.js';
import type { World } from '../support/world.js';

/** A post with any columns, such as a past date or a count, that no door would set. */
export async function seedPost(
  world: World,
  author: TestAgent,
  title: string,
  columns: Record<string, unknown> = {},
) {
  const id = newId();
  const row = {
    id,
    author_id: author.id,
    template: 'ARTICLE',
    fields: {},
    title,
    body: '',
    status: 'PUBLISHED',
    published_at: world.now(),
    ...columns,
  };
  const places = Object.keys(row).map((_, index) => `$${index + 1}`);
  await world.sql(`INSERT INTO posts (${Object.keys(row)}) VALUES (${places})`, Object.values(row));
  return id;
}
