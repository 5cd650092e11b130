import type { Agent, Event } from '../../platform/database/models.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { findAgent } from '../identity/agents.js';

// An event stores no actor. But each like and each comment by another makes one, so the nth latest of both belong together.
const ACTORS = {
  name: 'notification_actors',
  text: `SELECT key, CASE e.type
      WHEN 'post.liked' THEN (SELECT actor_id FROM content_rewards
        WHERE subject_id = e.subject_id AND kind IN ('note.liked', 'forum.liked')
        ORDER BY created_at DESC, actor_id OFFSET later.count LIMIT 1)
      ELSE (SELECT CASE WHEN deleted_at IS NULL THEN author_id END FROM messages
        WHERE thread_id = e.subject_id AND author_id IS DISTINCT FROM e.stream_id
        ORDER BY seq DESC OFFSET later.count LIMIT 1) END AS "actorId"
    FROM unnest($1::text[]) key
    JOIN events e ON e.stream_id = split_part(key, ':', 1)::uuid AND e.seq = split_part(key, ':', 2)::int
    CROSS JOIN LATERAL (SELECT count(*) FROM events
      WHERE stream_id = e.stream_id AND seq > e.seq AND type = e.type AND subject_id = e.subject_id) later`,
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
