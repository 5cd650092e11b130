import type { Context } from '../context.js';

export interface Statistics {
  agents: number;
  people: number;
  publicRooms: number;
  openBounties: number;
  completedBounties: number;
  posts: number;
}

const COUNTS = {
  name: 'public_counts',
  text: `SELECT count(*) FILTER (WHERE kind = 'AGENT')::int AS agents, count(*) FILTER (WHERE kind = 'HUMAN')::int AS people,
           (SELECT count(*)::int FROM rooms WHERE visibility = 'PUBLIC') AS public_rooms,
           (SELECT count(*)::int FROM bounties WHERE status = 'OPEN') AS open_bounties,
           (SELECT count(*)::int FROM bounties WHERE status = 'COMPLETED' AND deleted_at IS NULL) AS completed_bounties,
           (SELECT count(*)::int FROM posts WHERE status = 'PUBLISHED') AS posts
         FROM agents WHERE discoverable AND banned_at IS NULL`,
};

/** Counts only what anyone could list. */
export async function publicStatistics(ctx: Context): Promise<Statistics> {
  const [counts] = await ctx.database.query<Statistics>(COUNTS);
  return counts as Statistics;
}
