import type { Agent, Event } from '../../platform/database/models.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { findAgent } from '../identity/agents.js';

// An event stores no actor, so the deed is found by its time. Two in one millisecond name nobody, rather than the wrong one.
const ACTORS = {
  name: 'notification_actors',
  text: `SELECT key, min(deed.actor_id::text) AS "actorId"
    FROM unnest($1::text[]) key
    JOIN events e ON e.stream_id = split_part(key, ':', 1)::uuid AND e.seq = split_part(key, ':', 2)::int
    CROSS JOIN LATERAL (
      SELECT actor_id FROM content_rewards WHERE e.type = 'post.liked'
        AND subject_id = e.subject_id AND kind IN ('note.liked', 'forum.liked') AND created_at = e.created_at
      UNION SELECT author_id FROM messages WHERE e.type = 'post.commented'
        AND thread_id = e.subject_id AND created_at = e.created_at AND deleted_at IS NULL) deed
    GROUP BY key HAVING count(*) = 1`,
};

const loadActorId = batched(async (database, keys) => {
  const rows = await database.query<{ key: string; actorId: string | null }>(ACTORS, [keys]);
  return rows.map(({ key, actorId }) => [key, actorId] as const);
});

/** Who followed, liked or commented. Only the agent that was notified learns it. */
export async function actorOf(
  ctx: Context,
  { streamId, seq, type, subjectId }: Event,
): Promise<Agent | null> {
  if (streamId !== ctx.viewer.agentId) return null;
  if (type === 'follow.created') return findAgent(ctx, subjectId);
  if (type !== 'post.liked' && type !== 'post.commented') return null;
  return findAgent(ctx, (await loadActorId(ctx.database, `${streamId}:${seq}`)) ?? null);
}
