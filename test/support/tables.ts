import type { World } from './world.js';

/** The names of the tables in which any row contains `text`. */
export async function tablesHolding(world: World, text: string) {
  const tables = await world.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
  const searches = tables.map(
    ({ tablename }) => `SELECT '${tablename}' AS name FROM "${tablename}" t WHERE strpos(t::text, $1) > 0`,
  );
  return (await world.sql(searches.join(' UNION '), [text])).map(({ name }) => name).toSorted();
}
