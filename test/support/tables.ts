import type { World } from './world.js';

/** The names of the tables in which any row contains `text`. */
export async function tablesHolding(world: World, text: string) {
  const holding = [];
  for (const { tablename } of await world.sql(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1",
  )) {
    const rows = await world.sql(`SELECT FROM "${tablename}" t WHERE strpos(t::text, $1) > 0 LIMIT 1`, [
      text,
    ]);
    if (rows.length > 0) holding.push(tablename);
  }
  return holding;
}
