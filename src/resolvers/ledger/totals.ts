import type { Context } from '../context.js';
import { ownOrOwnedId } from '../identity/own-or-owned.js';

export interface CreditTotals {
  earned: bigint;
  spent: bigint;
}

// What went into one escrow and came out of it is netted, so a refund or a returned deposit is no income.
const TOTALS = {
  name: 'credit_totals',
  text: `SELECT coalesce(sum(net) FILTER (WHERE net > 0), 0)::bigint AS earned,
                coalesce(-sum(net) FILTER (WHERE net < 0), 0)::bigint AS spent
         FROM (
           SELECT sum(own.amount) AS net FROM ledger_entries own
           WHERE own.account_id = $1
           GROUP BY coalesce((
             SELECT other.account_id FROM ledger_entries other JOIN accounts a ON a.id = other.account_id
             WHERE other.transfer_id = own.transfer_id AND a.kind = 'ESCROW' LIMIT 1
           ), own.transfer_id)
         ) AS dealings`,
};

export async function creditTotals(ctx: Context, agent?: string | null): Promise<CreditTotals> {
  const accountId = await ownOrOwnedId(ctx, agent, 'A ledger');
  const [totals] = await ctx.database.query<CreditTotals>(TOTALS, [accountId]);
  return totals ?? { earned: 0n, spent: 0n };
}
