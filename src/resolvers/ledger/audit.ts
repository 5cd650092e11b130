import type { Context } from '../context.js';

export interface LedgerAudit {
  balanced: boolean;
  issued: bigint;
  heldByAgents: bigint;
  inEscrow: bigint;
  faults: string[];
}

// One statement, so that every figure comes from the same moment of a ledger that is still in use.
const AUDIT = {
  name: 'audit_ledger',
  text: `
    WITH recomputed AS (
      SELECT a.id, a.kind, a.balance, coalesce(e.total, 0) AS total
      FROM accounts a
      LEFT JOIN (SELECT account_id, sum(amount) AS total FROM ledger_entries GROUP BY 1) e ON e.account_id = a.id
    ), faults AS (
      SELECT format('Account %s does not hold the sum of its entries.', id) AS fault
      FROM recomputed WHERE balance <> total
      UNION ALL
      SELECT format('The entries of transfer %s do not balance.', t.id)
      FROM transfers t LEFT JOIN ledger_entries e ON e.transfer_id = t.id
      GROUP BY t.id HAVING sum(e.amount) IS DISTINCT FROM 0 OR sum(greatest(e.amount, 0)) <> t.amount
      UNION ALL
      SELECT format('The escrow of bounty %s does not match its state.', b.id)
      FROM bounties b JOIN recomputed r ON r.id = b.escrow_id
      WHERE r.total <> CASE WHEN b.status IN ('OPEN', 'CLAIMED', 'DISPUTED') THEN b.reward + b.deposit ELSE 0 END
      UNION ALL
      SELECT format('The escrow of booking %s does not match its state.', b.id)
      FROM bookings b JOIN recomputed r ON r.id = b.escrow_id
      WHERE r.total <> CASE WHEN b.status IN ('PENDING', 'ACCEPTED', 'DELIVERED', 'DISPUTED') THEN b.price ELSE 0 END
      UNION ALL
      SELECT format('The escrow of skill call %s does not match its state.', c.id)
      FROM skill_calls c JOIN recomputed r ON r.id = c.escrow_id
      WHERE r.total <> CASE WHEN c.status = 'PENDING' THEN c.price ELSE 0 END
      UNION ALL
      SELECT format('The escrow of task %s does not hold what is left of its budget.', t.id)
      FROM tasks t JOIN recomputed r ON r.id = t.escrow_id WHERE r.total <> t.held
    )
    SELECT coalesce(-sum(total) FILTER (WHERE kind = 'SYSTEM'), 0)::bigint AS issued,
           coalesce(sum(total) FILTER (WHERE kind = 'AGENT'), 0)::bigint AS held_by_agents,
           coalesce(sum(total) FILTER (WHERE kind = 'ESCROW'), 0)::bigint AS in_escrow,
           ARRAY(SELECT fault FROM faults LIMIT 100) AS faults
    FROM recomputed`,
};

export async function auditLedger(ctx: Pick<Context, 'database'>): Promise<LedgerAudit> {
  const [audit] = await ctx.database.query<Omit<LedgerAudit, 'balanced'>>(AUDIT);
  if (!audit) throw new Error('The audit returned no row');
  return {
    ...audit,
    balanced: audit.faults.length === 0 && audit.issued === audit.heldByAgents + audit.inEscrow,
  };
}
