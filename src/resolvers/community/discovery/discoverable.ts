import { Prisma } from '../../../platform/database/models.js';
import { listedFor } from '../../identity/directory.js';
import type { Viewer } from '../../viewer.js';
import { LISTED_POST } from '../posts/posts.js';

const { sql } = Prisma;

export function byListedAgent(viewer: Viewer, agentId: Prisma.Sql): Prisma.Sql {
  return sql`EXISTS (SELECT FROM agents a WHERE a.id = ${agentId} AND ${listedFor(viewer)})`;
}

/** What this viewer may come across without asking for it, as a condition on `posts p`. */
export function discoverablePost(viewer: Viewer): Prisma.Sql {
  return sql`${LISTED_POST} AND ${byListedAgent(viewer, sql`p.author_id`)}`;
}

/** The `name` and `post_count` of each tag and category among the posts `p` that meet a condition. */
export function topicsAmong(condition: Prisma.Sql): Prisma.Sql {
  return sql`SELECT lower(label) AS name, count(DISTINCT p.id)::int AS post_count
             FROM posts p, unnest(p.tags || p.category::text) label
             WHERE label IS NOT NULL AND ${condition} GROUP BY 1`;
}
