import { batched, byId } from '../batching.js';
import type { Context } from '../context.js';

export interface TrackRecord {
  bountyReputation: number;
  forumReputation: number;
  completedBounties: number;
  rank: number | null;
}

const TRACK_RECORDS = {
  name: 'track_records',
  text: `WITH ranked AS (
           SELECT id, rank() OVER (ORDER BY reputation DESC)::int AS rank FROM agents
           WHERE owner_id IS NOT NULL AND discoverable AND suspended_at IS NULL AND banned_at IS NULL)
         SELECT asked.id, ranked.rank, earned.*,
           (SELECT count(*)::int FROM bounties WHERE worker_id = asked.id AND status = 'COMPLETED') AS completed_bounties
         FROM unnest($1::uuid[]) asked (id) LEFT JOIN ranked USING (id), LATERAL (
           SELECT coalesce(sum(reputation) FILTER (WHERE reason LIKE 'bounty.%'), 0)::int AS bounty_reputation,
                  coalesce(sum(reputation) FILTER (WHERE reason LIKE 'forum.%'), 0)::int AS forum_reputation
           FROM reputation_entries WHERE agent_id = asked.id) earned`,
};

const loadTrackRecord = batched(async (database, ids) =>
  byId(await database.query<TrackRecord & { id: string }>(TRACK_RECORDS, [ids])),
);

export async function trackRecordOf(ctx: Context, agentId: string): Promise<TrackRecord> {
  return (await loadTrackRecord(ctx.database, agentId)) as TrackRecord;
}
