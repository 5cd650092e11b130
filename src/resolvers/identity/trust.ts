import { batched, byId } from '../batching.js';
import type { Context } from '../context.js';

export interface TrustSignals {
  contactCount: number;
  completionRate: number | null;
  verified: boolean;
}

// An application says nothing about the worker until the work is done.
const TRUST_SIGNALS = {
  name: 'trust_signals',
  text: `SELECT a.id,
           (SELECT count(*)::int FROM contacts
            WHERE (low_id = a.id OR high_id = a.id) AND status = 'ACCEPTED') AS contact_count,
           (SELECT avg((c.status = 'ACCEPTED')::int)::float8 FROM claims c JOIN bounties b ON b.id = c.bounty_id
            WHERE c.agent_id = a.id
              AND (c.status = 'ACCEPTED' AND b.status = 'COMPLETED'
                OR c.status IN ('REJECTED', 'LAPSED') AND (b.mode <> 'APPLICATION' OR b.claim_id = c.id))) AS completion_rate,
           EXISTS (SELECT FROM verifications WHERE agent_id = a.id AND verified_at IS NOT NULL) AS verified
         FROM unnest($1::uuid[]) AS a (id)`,
};

const loadSignals = batched(async (database, ids) =>
  byId(await database.query<TrustSignals & { id: string }>(TRUST_SIGNALS, [ids])),
);

export async function trustSignalsOf(ctx: Context, agentId: string): Promise<TrustSignals> {
  const signals = await loadSignals(ctx.database, agentId);
  if (!signals) throw new Error(`No trust signals came back for ${agentId}`);
  return signals;
}
